// The color of a triangle at a pixel. Twin: shading/FragmentShader.java.

#include "frame.glsl"
#include "ground.glsl"
#include "lamps.glsl"
#include "lighting.glsl"
#include "maps.glsl"
#include "outdoors.glsl"
#include "shadows.glsl"
#include "texturing.glsl"
#include "views.glsl"

in vec3 vPosition; // object space
in vec3 vOffset;   // from the eye, along the world's axes
in vec3 vNormal;   // world space; no longer of unit length
in vec3 vTerms;
in vec3 vFaceColor;
in vec3 vWeights;
in vec2 vClipZw;
in vec2 vUv;
in vec4 vTangent; // world space
in vec3 vColor;

uniform vec3 uColor; // linear
uniform vec3 uTint;  // linear
uniform float uDepthSteps;

// The unit normal in world space, before any bumps.
vec3 baseNormal() {
  return NORMAL_MAP ? mappedNormal(vPosition.xz) : unit(vNormal);
}

vec3 shadingNormal(vec3 normal) {
  if (BUMPS) {
    normal = bumpedNormal(vPosition.xz, normal);
  }
  if (RELIEF) {
    normal = reliefNormal(vUv, vTangent, normal);
  }
  return TWO_SIDED && !LIT_PER_VERTEX && !gl_FrontFacing ? -normal : normal;
}

// The albedo: the share of each color of light that the surface scatters.
vec3 surfaceColor(vec3 normal) {
  vec3 albedo = uColor;
  if (RANDOM_FACES) {
    albedo = SRGB ? decode(vFaceColor) : vFaceColor;
  } else if (GROUND) {
    albedo = groundColor(vPosition, normal);
  } else if (TEXTURED) {
    albedo *= mappedColor(vUv);
  } else if (VOLUME) {
    albedo = volumeColor(vPosition);
  } else if (VERTEX_COLORS) {
    albedo = vColor;
  } else if (SHADOW_DEPTHS) {
    albedo = mapShade(vUv);
  }
  return TINTED ? mix(albedo, uTint, 0.85) : albedo;
}

// The light that leaves a lit surface.
vec3 litColor(vec3 albedo, vec3 normal, vec2 visible) {
  vec3 toEye = towardEye(vOffset);
  vec3 terms = LIT_PER_VERTEX ? vTerms : lightTerms(normal, toEye);
  if (SHADOW_MAP) {
    visible.x *= sunlitShare(vOffset, normal);
  }
  vec3 light = reflectedLight(albedo, toEye, terms, visible);
  if (LAMPS) {
    light = addLamps(albedo, vOffset, normal, toEye, light);
  }
  return CUBE_MAP ? mirrored(albedo, normal, toEye, light) : light;
}

// The linear light that reaches the eye.
vec3 surfaceLight() {
  vec3 normal = baseNormal();
  vec3 light = surfaceColor(normal);
  vec2 visible = SHADOWS ? visibleLight(vPosition.xz) : vec2(1.0);
  if (LIT_PER_VERTEX || LIT_PER_PIXEL) {
    light = litColor(light, shadingNormal(normal), visible);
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
  store(color);

  // Not an if: a shader that so much as names gl_FragDepth has to set it, and loses the early test.
#ifdef HAS_ROUNDED_DEPTH
  // With antialiasing, gl_FragCoord.z may be that of any sample. This is the center's.
  float depth = 0.5 + 0.5 * vClipZw.x / vClipZw.y;
  gl_FragDepth = round(depth * uDepthSteps) / uDepthSteps;
#endif
}
