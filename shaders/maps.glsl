// Textures that say what the mesh is too coarse to. They are laid on from above, so each takes a
// plan: an object-space (x, z). Twin: shading/Maps.java.

uniform sampler2D uNormalMap;  // rgb: the world-space normal
uniform sampler2D uBumps;      // rg: slopes along u and v
uniform sampler2D uHorizonMap; // r: how high the horizon is toward the sun; g: how open the sky is
uniform vec4 uNormalMapPlace;
uniform vec4 uBumpsPlace;
uniform vec4 uHorizonMapPlace;
uniform float uSunElevation; // as a share of a right angle, like the horizon

// Half the angle over which the sun sinks behind a ridge, as a share of a right angle.
const float PENUMBRA = 0.03;

// From texture channels to -1..1. Code 128 is exactly zero, so flat ground is exactly flat.
vec4 unpackSigned(vec4 channels) {
  return channels * (255.0 / 127.0) - 128.0 / 127.0;
}

// The texture coordinates of a map, whose scale is in xy and whose shift is in zw.
vec2 place(vec4 map, vec2 plan) {
  return plan * map.xy + map.zw;
}

// Turns and scales so that (1, 0) becomes (a, b). With whole a and b, a repeating texture still
// repeats with period 1, but its rows no longer follow the axes.
vec2 turn(vec2 uv, float a, float b) {
  return mat2(a, b, -b, a) * uv;
}

// Leans a normal away from a slope that was read from a texture turned by (a, b).
vec3 tiltBySlope(vec2 slope, float a, float b, float strength, vec3 normal) {
  vec2 tilt = turn(slope, a, -b) * (strength / length(vec2(a, b)));
  return normal - vec3(tilt.x, 0.0, tilt.y);
}

// The unit normal of the full terrain, however few triangles stand for it here.
vec3 mappedNormal(vec2 plan) {
  return normalize(unpackSigned(texture(uNormalMap, place(uNormalMapPlace, plan))).xyz);
}

vec3 tilt(vec2 uv, float a, float b, float strength, vec3 normal) {
  return tiltBySlope(unpackSigned(texture(uBumps, turn(uv, a, b))).xy, a, b, strength, normal);
}

// Tilts a unit normal by small slopes at two scales, more so on steep ground.
vec3 bumpedNormal(vec2 plan, vec3 normal) {
  float strength = mix(0.25, 0.9, smoothstep(0.08, 0.3, 1.0 - normal.y));
  vec2 uv = place(uBumpsPlace, plan);
  normal = tilt(uv, 13.0, 4.0, strength, normal);
  normal = tilt(uv, 37.0, -51.0, 0.7 * strength, normal);
  return normalize(normal);
}

// The shares of the sun (x) and of the sky (y) that the terrain around leaves visible.
vec2 visibleLight(vec2 plan) {
  vec4 texel = texture(uHorizonMap, place(uHorizonMapPlace, plan));
  return vec2(smoothstep(-PENUMBRA, PENUMBRA, uSunElevation - texel.r), texel.g);
}
