// Blinn-Phong under one sun. Colors are linear light, and directions are unit vectors in world
// space. Twin: shading/Lighting.java.

uniform vec3 uToSun;
uniform vec3 uSun;          // the light on a surface that faces the sun
uniform vec3 uAmbientAbove; // the ambient light on a surface that faces up
uniform vec3 uAmbientBelow; // and on one that faces down
uniform float uSpecular;
uniform float uShininess;
uniform vec3 uToViewer; // against the lines of sight of a parallel view

// Normalizes. A zero vector, such as a flattened shape can have for a normal, stays zero.
vec3 unit(vec3 vector) {
  return vector * inversesqrt(max(dot(vector, vector), 1e-30));
}

// V at an offset from the eye.
vec3 towardEye(vec3 offset) {
  return PARALLEL ? uToViewer : -normalize(offset);
}

// The share of a light that falls on a surface.
float lambert(vec3 normal, vec3 toLight) {
  return max(dot(normal, toLight), 0.0);
}

// The highlight, from 0 to 1. A surface that faces away from the light has none.
float blinn(vec3 normal, vec3 toLight, vec3 toEye, float shininess) {
  float alignment = max(dot(normal, unit(toLight + toEye)), 0.0);
  return float(dot(normal, toLight) > 0.0) * pow(alignment, shininess);
}

// All that lighting takes from the directions: how much the surface faces up (x), Lambert's term
// (y) and Blinn's (z).
vec3 lightTerms(vec3 normal, vec3 toEye, float shininess) {
  vec3 toSun = uToSun;
  return vec3(0.5 + 0.5 * normal.y, lambert(normal, toSun), blinn(normal, toSun, toEye, shininess));
}

// The light that leaves a surface, given the shares of the sun (x) and of the ambient light (y)
// that reach it.
vec3 reflectedLight(vec3 albedo, vec3 terms, vec2 visible) {
  vec3 ambient = EVEN_AMBIENT ? uAmbientAbove : mix(uAmbientBelow, uAmbientAbove, terms.x);
  vec3 sun = uSun * visible.x;
  return albedo * (ambient * visible.y + terms.y * sun) + uSpecular * terms.z * sun;
}
