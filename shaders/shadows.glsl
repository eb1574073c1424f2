// Tests points against the sun's shadow map. Twin: shading/Shadows.java.

#include "lighting.glsl"
#include "output.glsl"

uniform sampler2D uShadowMap;  // r: the depth of what the sun sees, from 0 to 1
uniform mat4 uMapFromOffset;   // to texels from the map's top left, and depth
uniform float uBias;           // in depth
uniform float uSlopeBias;      // in depth, for each unit of slope
uniform float uShadowFilter;   // the side of the square whose tests are averaged, in texels

// A surface that the light only grazes would otherwise need an endless bias.
const float STEEPEST_SLOPE = 10.0;

// The depth at a place in texels. Outside the map, nothing stands in the sun's way.
float storedDepth(vec2 place) {
  vec2 size = vec2(textureSize(uShadowMap, 0));
  bool inside = all(greaterThanEqual(place, vec2(0.0))) && all(lessThan(place, size));
  return inside ? texelFetch(uShadowMap, ivec2(place), 0).r : 1.0;
}

// How much of a texel's side lies within reach of a center.
float overlap(float texel, float center, float reach) {
  return min(texel + 1.0, center + reach) - max(texel, center - reach);
}

// The share of the sun that reaches a point: the mean of the tests around it. Averaging the depths
// instead would give a surface that is not there.
float sunlitShare(vec3 offset, vec3 normal) {
  vec3 inMap = (uMapFromOffset * vec4(offset, 1.0)).xyz;
  float cosine = clamp(dot(normal, uToSun), 0.001, 1.0);
  float slope = min(sqrt(1.0 - cosine * cosine) / cosine, STEEPEST_SLOPE);
  float depth = min(inMap.z - (uBias + uSlopeBias * slope), 1.0);

  float reach = max(uShadowFilter, 0.001) / 2.0;
  vec2 first = floor(inMap.xy - reach);
  ivec2 count = ivec2(ceil(inMap.xy + reach) - first);
  float lit = 0.0;
  float total = 0.0;
  for (int row = 0; row < count.y; row++) {
    for (int column = 0; column < count.x; column++) {
      vec2 texel = first + vec2(column, row);
      float weight = overlap(texel.x, inMap.x, reach) * overlap(texel.y, inMap.y, reach);
      lit += depth <= storedDepth(texel) ? weight : 0.0;
      total += weight;
    }
  }
  return total > 0.0 ? lit / total : 1.0;
}

// The map as a picture on the unit square, with v up: black is nearest to the sun.
vec3 mapShade(vec2 uv) {
  return decode(vec3(storedDepth(vec2(uv.x, 1.0 - uv.y) * vec2(textureSize(uShadowMap, 0)))));
}
