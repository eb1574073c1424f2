// Pictures of the pipeline's data. They are not light, so they pass through no exposure and no
// encoding. Twins: shading/Views.java and base/Hash.java.

uniform int uSeed;
uniform float uNear;
uniform float uMiddle;
uniform float uFar;

const vec3 PAPER = vec3(0.96, 0.96, 0.94);
const vec3 INK = vec3(0.1, 0.16, 0.26);

// 32 well-mixed bits. The shifts and multipliers are Chris Wellons's "lowbias32".
uint hash(uint bits) {
  bits = (bits ^ bits >> 16) * 0x7feb352du;
  bits = (bits ^ bits >> 15) * 0x846ca68bu;
  return bits ^ bits >> 16;
}

// Where red, green and blue are in 0xRRGGBB.
const uvec3 RGB_SHIFTS = uvec3(16, 8, 0);

// A different color for each triangle: multiplying by an odd number shuffles the 24-bit numbers
// without merging any two.
vec3 triangleColor(int triangle) {
  uint rgb = uint(triangle + 1) * 0x9e3779u;
  return vec3(uvec3(rgb) >> RGB_SHIFTS & 0xffu) / 255.0;
}

// A random color for a triangle.
vec3 faceColor(int triangle) {
  uint rgb = hash(hash(uint(uSeed)) + uint(triangle));
  return vec3(uvec3(rgb) >> RGB_SHIFTS & 0xffu) / 255.0;
}

// Black at the near plane and white at the far one, on a curve that is about half way at the depth
// uMiddle. The depth buffer's own values would be almost white everywhere.
float depthShade(float viewDepth) {
  return (viewDepth - uNear) / (uFar - uNear) * (uFar + uMiddle) / (viewDepth + uMiddle);
}

// Maps each coordinate of a unit normal from -1..1 to 0..1.
vec3 normalColor(vec3 normal) {
  return 0.5 * normal + 0.5;
}

// Ink within a pixel of the triangle's edges, on paper.
vec3 wireColor(vec3 weights, vec3 weightsPerX, vec3 weightsPerY, vec3 tint) {
  // A weight is 0 on the opposite edge, so weight over its gradient is the distance from there.
  vec3 pixels = weights / sqrt(weightsPerX * weightsPerX + weightsPerY * weightsPerY);
  float pixelsToEdge = clamp(min(pixels.x, min(pixels.y, pixels.z)), 0.0, 1.0);
  return mix(mix(PAPER, tint, 0.6), INK, 0.85 * (1.0 - pixelsToEdge));
}
