// Sand, grass, rock and snow, by height and slope. Grass and rock are sRGB textures, so a lookup
// gives linear albedo. Twin: shading/GroundShader.java.

#include "maps.glsl"

uniform sampler2D uGrass;
uniform sampler2D uRock;
uniform sampler2D uNoise; // four smooth random channels
uniform vec4 uNoisePlace;
uniform float uShore;  // the object-space height at which land begins
uniform float uSummit; // and that of the highest ground

const vec3 DRY_GRASS = vec3(1.75, 1.15, 1.2);
const vec3 FOREST = vec3(0.4, 0.55, 0.55);
const vec3 SAND = vec3(0.45, 0.38, 0.24);
const vec3 SNOW = vec3(0.8, 0.83, 0.88);

// The albedo at an object-space position. Every texture lies at its own angle and scale, and noise
// at two more scales varies the rest, so no repeat lines up with another.
vec3 groundColor(vec3 position, vec3 normal) {
  vec2 above = place(uNoisePlace, position.xz);
  // Rock is steep, so from above its texture would be drawn out into streaks.
  vec2 side = place(uNoisePlace, vec2(position.x + position.z, 2.0 * position.y));
  vec4 broad = texture(uNoise, turn(above, 3.0, 1.0)) - 0.5;
  vec4 fine = texture(uNoise, turn(above, 11.0, -17.0)) - 0.5;
  // 0 at the shore and 1 at the summit.
  float height = (position.y - uShore) / (uSummit - uShore);
  float steepness = 1.0 - normal.y;

  // Each of these numbers was chosen by eye.
  float dry = smoothstep(0.0, 0.55, 0.7 * height + broad.y + 0.5 * fine.y);
  float wooded = smoothstep(-0.2, 0.0, 0.6 * (broad.z + fine.z) - 2.2 * abs(height - 0.14));
  float sand = 1.0 - smoothstep(0.006, 0.022, height + 0.08 * steepness + 0.025 * fine.x);
  float rock = smoothstep(0.26, 0.34, steepness + 0.6 * height * abs(height) + 0.2 * fine.x);
  float snow = smoothstep(0.4, 0.44, height - 0.45 * steepness + 0.2 * (broad.w + fine.y));

  vec3 color = texture(uGrass, turn(above, 53.0, 22.0)).rgb;
  float grain = color.g;
  color = mix(color, color * DRY_GRASS, dry);
  color = mix(color, color * FOREST, wooded);
  color = mix(color, SAND * (0.75 + 2.0 * grain), sand);
  vec3 stone = texture(uRock, turn(side, 37.0, 9.0)).rgb * (1.0 + broad.x + 0.5 * fine.w);
  color = mix(color, stone, rock);
  return mix(color, SNOW * (0.9 + grain), snow);
}
