// Sky, sun, clouds and haze. Colors are linear light, and directions are unit vectors in world
// space. Twin: shading/SkyShader.java.

#include "lighting.glsl"
#include "maps.glsl"

uniform vec3 uZenith;
uniform vec3 uHorizon;
uniform vec3 uGlow; // the light that the air scatters forward, around the sun
uniform float uSunDisc;
uniform sampler2D uClouds;
uniform float uHazeDensity;   // the share of light lost over one unit, at y = 0
uniform float uHazeThickness; // the height over which the density falls to 1/e
uniform float uHazeHorizon;   // the distance over the ground at which nothing is left

// The light of the air alone: paler toward the horizon, and brighter toward the sun.
vec3 clearSky(vec3 direction) {
  float up = max(direction.y, 0.0);
  float lowness = 0.09 / (0.09 + up) * (1.0 - up);
  float halo = 0.06 / (1.06 - dot(direction, uToSun));
  return mix(uZenith, uHorizon, lowness) + halo * mix(0.35, 1.0, lowness) * uGlow;
}

// Where a ray meets a layer of cloud that curves down to the horizon.
vec2 cloudLayer(vec3 direction) {
  return direction.xz * (0.16 / (max(direction.y, 0.0) + 0.14));
}

// The sky with the sun's disc and the clouds.
vec3 fullSky(vec3 direction) {
  vec3 light = clearSky(direction);
  if (CLOUDS) {
    float fromSun = distance(direction, uToSun);
    float disc = uSunDisc * (1.0 - smoothstep(0.01, 0.02, fromSun));
    float aureole = 0.0004 / (0.0004 + fromSun * fromSun);
    light += (disc + aureole) * uSun;

    vec2 uv = cloudLayer(direction);
    float density = 0.75 * texture(uClouds, uv).r + 0.25 * texture(uClouds, turn(uv, 4.0, 3.0)).g;
    float cover = smoothstep(0.52, 0.72, density) * smoothstep(0.03, 0.2, direction.y);
    // Thick clouds let less sun through to their undersides.
    float sunlit = mix(0.42, 0.16, smoothstep(0.6, 0.85, density));
    light = mix(light, 0.7 * uHorizon + sunlit * uSun, cover);
  }
  return light;
}

// The mean of exp(-h) along a line between two heights.
float meanDensity(float from, float to) {
  // The small addition keeps a level line from dividing zero by zero.
  float climb = abs(to - from) + 0.01;
  return exp(-min(from, to)) * (1.0 - exp(-climb)) / climb;
}

// Fades the light from a point, so far away and at height y, into that of the air.
vec3 hazed(vec3 direction, float range, float y, vec3 light) {
  // A parallel view may reach behind the eye, where it has no air.
  range = PARALLEL ? max(range, 0.0) : range;
  vec2 heights = max(vec2(y, y - range * direction.y), 0.0) / uHazeThickness;
  float density = uHazeDensity * meanDensity(heights.x, heights.y);
  float overGround = range * length(direction.xz);
  float clear = exp(-density * range) * (1.0 - smoothstep(0.6, 1.0, overGround / uHazeHorizon));
  return mix(clearSky(direction), light, clear);
}
