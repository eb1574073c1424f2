// Blinn-Phong under one sun. Colors are linear light, and directions are unit vectors in world
// space. Twin: shading/Lighting.java.

uniform vec3 uToSun;
uniform vec3 uSun;          // the light on a surface that faces the sun
uniform vec3 uAmbientAbove; // the ambient light on a surface that faces up
uniform vec3 uAmbientBelow; // and on one that faces down
uniform float uSpecular;
uniform float uShininess;

// The share of the sun's light that falls on a surface.
float lambert(vec3 normal, vec3 toLight) {
  return max(dot(normal, toLight), 0.0);
}

// The highlight, from 0 to 1. A surface that faces away from the sun has none.
float blinn(vec3 normal, vec3 toEye, float shininess) {
  float alignment = dot(normal, normalize(uToSun + toEye));
  return dot(normal, uToSun) > 0.0 ? pow(max(alignment, 0.0), shininess) : 0.0;
}

// All that lighting takes from the directions: how much the surface faces up (x), Lambert's term
// (y) and Blinn's (z).
vec3 lightTerms(vec3 normal, vec3 toEye, float shininess) {
  return vec3(0.5 + 0.5 * normal.y, lambert(normal, uToSun), blinn(normal, toEye, shininess));
}

// The light that leaves a surface, given the shares of the sun (x) and of the ambient light (y)
// that reach it.
vec3 reflectedLight(vec3 albedo, vec3 terms, vec2 visible) {
  vec3 ambient = mix(uAmbientBelow, uAmbientAbove, terms.x) * visible.y;
  vec3 sun = uSun * visible.x;
  return albedo * (ambient + terms.y * sun) + uSpecular * terms.z * sun;
}
