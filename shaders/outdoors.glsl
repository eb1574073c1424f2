// What water and air do to light on its way to the eye. Twin: shading/Outdoors.java.
//
// Both sides of each choice are worked out before one is picked: a texture lookup needs the
// neighboring pixels to have made the same lookup, to find its mipmap level.

#include "sight.glsl"
#include "sky.glsl"
#include "texturing.glsl"
#include "water.glsl"

// Changes the light that leaves a surface, at an offset from the eye, into what arrives.
vec3 seenFromEye(vec3 offset, float sunVisible, vec3 light) {
  vec3 ray = lineOfSight();
  float range = PARALLEL ? dot(offset - rayStart(), ray) : length(offset);
  float height = max(uEyeHeight + offset.y, 0.0);
  if (WATER) {
    float depth = max(1.0 - height / max(uWaterLevel, 1e-9), 0.0);
    vec3 surface = flooded(ray, depth, sunVisible, light);
    if (height < uWaterLevel) {
      light = surface;
      range = distanceToWater(ray);
      height = uWaterLevel;
    }
  }
  return HAZE ? hazed(ray, range, height, light) : light;
}

// The light at a pixel that no triangle covers: the open sea, or the sky.
vec3 background() {
  vec3 ray = lineOfSight();
  vec3 light = CUBE_MAP ? cubeColor(ray) : fullSky(ray);
  if (WATER) {
    vec3 sea = flooded(ray, 1.0, 1.0, vec3(0.0));
    if (HAZE) {
      sea = hazed(ray, distanceToWater(ray), uWaterLevel, sea);
    }
    light = ray.y < 0.0 ? sea : light;
  }
  return light;
}
