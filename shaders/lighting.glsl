// Ambient light and one sun. Colors are linear light, and directions are unit vectors in world
// space. Twin: shading/Lighting.java.

#include "brdf.glsl"

uniform vec3 uToSun;
uniform vec3 uSun;          // the light on a surface that faces the sun
uniform vec3 uAmbientAbove; // the ambient light on a surface that faces up
uniform vec3 uAmbientBelow; // and on one that faces down
uniform float uSpecular;
uniform float uShininess;
uniform vec3 uToViewer; // against the lines of sight of a parallel view

// V at an offset from the eye.
vec3 towardEye(vec3 offset) {
  return PARALLEL ? uToViewer : -normalize(offset);
}

// The color that a highlight of strength 1 gives to white light.
vec3 highlightColor(vec3 albedo, vec3 toLight, vec3 toEye) {
  vec3 color = uSpecular * (METAL ? albedo : vec3(1.0));
  // The facets that mirror the light into the eye all face along H.
  return GGX ? schlick(color, alongHalfway(toEye, toLight, toEye)) : color;
}

// All that lighting takes from the directions: how much the surface faces up (x), Lambert's term
// (y) and the highlight (z).
vec3 lightTerms(vec3 normal, vec3 toEye) {
  vec3 toSun = uToSun;
  float up = 0.5 + 0.5 * normal.y;
  return vec3(up, lambert(normal, toSun), highlight(normal, toSun, toEye, uShininess));
}

// The light that leaves a surface, given the shares of the sun (x) and of the ambient light (y)
// that reach it.
vec3 reflectedLight(vec3 albedo, vec3 toEye, vec3 terms, vec2 visible) {
  vec3 ambient = EVEN_AMBIENT ? uAmbientAbove : mix(uAmbientBelow, uAmbientAbove, terms.x);
  vec3 sun = uSun * visible.x;
  float diffuse = METAL ? 0.0 : terms.y;
  vec3 specular = highlightColor(albedo, uToSun, toEye) * terms.z;
  return albedo * (ambient * visible.y + diffuse * sun) + specular * sun;
}
