// Sand, grass, rock and snow, by height and slope. The four textures are sRGB, so looking them up
// gives linear albedo. Twin: shading/GroundShader.java.

#include "maps.glsl"

uniform sampler2D uSand;
uniform sampler2D uGrass;
uniform sampler2D uRock;
uniform sampler2D uSnow;
uniform sampler2D uNoise; // four smooth random channels
uniform vec4 uNoisePlace;
uniform float uShore;  // the object-space height at which land begins
uniform float uSummit; // and that of the highest ground

const vec3 DRY_GRASS = vec3(1.9, 1.25, 0.9);
const vec3 FOREST = vec3(0.3, 0.46, 0.42);

// The albedo at an object-space (x, z) and height. Every texture lies at its own angle and scale,
// and two of them vary the rest, so no repeat lines up with another.
vec3 groundColor(vec2 plan, float y, vec3 normal) {
  vec2 uv = place(uNoisePlace, plan);
  vec4 broad = texture(uNoise, turn(uv, 3.0, 1.0)) - 0.5;
  vec4 fine = texture(uNoise, turn(uv, 11.0, -17.0)) - 0.5;
  float height = (y - uShore) / (uSummit - uShore);
  float steepness = 1.0 - normal.y;

  float dry = smoothstep(-0.1, 0.45, broad.y + 0.5 * fine.y + 0.7 * height - 0.1);
  float wooded = smoothstep(0.0, 0.16, broad.z + 0.6 * fine.z + 0.2 - 2.2 * abs(height - 0.14));
  vec3 color = texture(uGrass, turn(uv, 53.0, 22.0)).rgb;
  color = mix(color, color * DRY_GRASS, dry);
  color = mix(color, color * FOREST, wooded);

  float sand = 1.0 - smoothstep(0.006, 0.022, height + 0.025 * fine.x);
  color = mix(color, texture(uSand, turn(uv, 41.0, -60.0)).rgb, sand);

  float rock = smoothstep(0.27, 0.37, steepness + 0.36 * height + 0.16 * fine.x + 0.1 * broad.w - 0.05);
  color = mix(color, texture(uRock, turn(uv, 19.0, 30.0)).rgb * (1.0 + 0.7 * broad.x + 0.5 * fine.w), rock);

  float snow = smoothstep(0.36, 0.42, height - 0.62 * steepness + 0.2 * broad.w + 0.14 * fine.y);
  return mix(color, texture(uSnow, turn(uv, 29.0, -8.0)).rgb, snow);
}
