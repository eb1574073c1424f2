// The share of a light that a surface sends toward the eye. Each model gives π · BRDF · cos θ, so
// that white paper facing the light has 1. Directions are unit vectors that point away from the
// surface. Twin: shading/Brdf.java.

// Normalizes. A zero vector, such as a flattened shape can have for a normal, stays zero.
vec3 unit(vec3 vector) {
  return vector * inversesqrt(max(dot(vector, vector), 1e-30));
}

// The diffuse term: the share of a light that falls on a surface.
float lambert(vec3 normal, vec3 toLight) {
  return max(dot(normal, toLight), 0.0);
}

// The dot product with H, which lies halfway between L and V.
float alongHalfway(vec3 direction, vec3 toLight, vec3 toEye) {
  return dot(direction, unit(toLight + toEye));
}

// Phong's highlight, from R·V. A surface that faces away from the light has none.
float phong(vec3 normal, vec3 toLight, vec3 toEye, float shininess) {
  float alignment = max(dot(reflect(-toLight, normal), toEye), 0.0);
  return float(dot(normal, toLight) > 0.0) * pow(alignment, shininess);
}

// Blinn's, from N·H.
float blinn(vec3 normal, vec3 toLight, vec3 toEye, float shininess) {
  float alignment = max(alongHalfway(normal, toLight, toEye), 0.0);
  return float(dot(normal, toLight) > 0.0) * pow(alignment, shininess);
}

// The share of facets that others do not hide from a direction, over twice its cosine.
float smith(float cosine, float roughnessSquared) {
  return 1.0 / (cosine + sqrt(mix(cosine * cosine, 1.0, roughnessSquared)));
}

// Pi times GGX's D: how much facet area faces a direction, at this cosine to the normal.
float facets(float cosine, float roughnessSquared) {
  float spread = cosine * cosine * (roughnessSquared - 1.0) + 1.0;
  return roughnessSquared / (spread * spread);
}

// The highlight of GGX micro-facets with Smith's shadowing, before Fresnel's factor.
float ggx(vec3 normal, vec3 toLight, vec3 toEye, float roughness) {
  float squared = roughness * roughness;
  float alignment = clamp(alongHalfway(normal, toLight, toEye), 0.0, 1.0);
  float lit = lambert(normal, toLight);
  float unhidden = smith(lit, squared) * smith(lambert(normal, toEye), squared);
  return facets(alignment, squared) * unhidden * lit;
}

// The GGX roughness whose peak is as sharp as Blinn's (Walter and others, 2007).
float roughness(float shininess) {
  return sqrt(2.0 / (shininess + 2.0));
}

// Schlick's approximation of Fresnel's law: the share that is reflected, not let in.
vec3 schlick(vec3 headOn, float cosine) {
  float grazing = 1.0 - clamp(cosine, 0.0, 1.0);
  float squared = grazing * grazing;
  return headOn + (1.0 - headOn) * squared * squared * grazing;
}

// The highlight of the material's model.
float highlight(vec3 normal, vec3 toLight, vec3 toEye, float shininess) {
  return GGX ? ggx(normal, toLight, toEye, roughness(shininess))
      : PHONG_HIGHLIGHT ? phong(normal, toLight, toEye, shininess)
      : blinn(normal, toLight, toEye, shininess);
}
