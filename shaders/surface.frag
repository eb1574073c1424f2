// The color of a triangle at a pixel. Twin: shading/FragmentShader.java.

#include "ground.glsl"
#include "lighting.glsl"
#include "maps.glsl"
#include "outdoors.glsl"
#include "output.glsl"
#include "views.glsl"

in vec3 vPosition; // object space
in vec3 vOffset;   // from the eye, along the world's axes
in vec3 vNormal;   // world space; no longer of unit length
in vec3 vTerms;
in vec3 vFaceColor;
in vec3 vWeights;
in vec2 vClipZw;

uniform vec3 uColor; // linear
uniform vec3 uTint;  // linear
uniform float uDepthSteps;

out vec4 frameColor;

// The unit normal in world space, before any bumps.
vec3 baseNormal() {
  return NORMAL_MAP ? mappedNormal(vPosition.xz) : unit(vNormal);
}

vec3 shadingNormal(vec3 normal) {
  return BUMPS ? bumpedNormal(vPosition.xz, normal) : normal;
}

// The albedo: the share of each color of light that the surface scatters.
vec3 surfaceColor(vec3 normal) {
  vec3 albedo = uColor;
  if (RANDOM_FACES) {
    albedo = SRGB ? decode(vFaceColor) : vFaceColor;
  } else if (GROUND) {
    albedo = groundColor(vPosition, normal);
  }
  return TINTED ? mix(albedo, uTint, 0.85) : albedo;
}

// The linear light that reaches the eye.
vec3 surfaceLight() {
  vec3 normal = baseNormal();
  vec3 light = surfaceColor(normal);
  vec2 visible = SHADOWS ? visibleLight(vPosition.xz) : vec2(1.0);
  if (LIT_PER_VERTEX) {
    light = reflectedLight(light, vTerms, visible);
  } else if (LIT_PER_PIXEL) {
    vec3 terms = lightTerms(shadingNormal(normal), towardEye(vOffset), uShininess);
    light = reflectedLight(light, terms, visible);
  }
  return WATER || HAZE ? seenFromEye(vOffset, visible.x, light) : light;
}

void main() {
  vec3 color;
  if (VIEW_DEPTH) {
    // A perspective projection leaves the depth in front of the eye in w, and this holds 1/w.
    // A parallel one has it in z.
    color = vec3(depthShade(PARALLEL ? mix(uNear, uFar, gl_FragCoord.z) : 1.0 / gl_FragCoord.w));
  } else if (VIEW_NORMALS) {
    color = normalColor(shadingNormal(baseNormal()));
  } else if (VIEW_WIREFRAME) {
    color = wireColor(vWeights, dFdx(vWeights), dFdy(vWeights), TINTED ? uTint : PAPER);
  } else if (VIEW_TRIANGLES) {
    color = vFaceColor;
  } else {
    color = display(surfaceLight());
  }
  frameColor = vec4(color, 1.0);

  // Not an if: a shader that so much as names gl_FragDepth has to set it, and loses the early test.
#ifdef HAS_ROUNDED_DEPTH
  // With antialiasing, gl_FragCoord.z may be that of any sample. This is the center's.
  float depth = 0.5 + 0.5 * vClipZw.x / vClipZw.y;
  gl_FragDepth = round(depth * uDepthSteps) / uDepthSteps;
#endif
}
