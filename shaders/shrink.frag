// One level of a pyramid from the one before. Alpha is the area of the picture that a cell stands
// for, which differs along the edges. Twin: shading/Pyramid.java.

#include "output.glsl"

uniform highp usampler2D uFiner;
uniform int uSource; // 0: a level; else light, for 1: its logarithm, 2: glare, 3: clipped glare

out uvec4 bits;

float logLuminance(vec3 light) {
  return log(dot(light, vec3(0.2126, 0.7152, 0.0722)) + 1e-6);
}

// How much a finer cell gives to a coarser one: just what enlarging takes from there, so that no
// light is lost or made. The outermost cells also get the shares of those beyond them.
float share(int finer, int coarser, int last) {
  float away = 0.5 * float(finer) - 0.25 - float(coarser);
  return spline(away)
      + (coarser == 0 ? spline(away + 1.0) : 0.0)
      + (coarser == last ? spline(away - 1.0) : 0.0);
}

void main() {
  ivec2 at = ivec2(gl_FragCoord.xy);
  ivec2 last = textureSize(uFiner, 0) - 1;
  ivec2 from = max(2 * at - 2, 0);
  ivec2 to = min(2 * at + 3, last);
  vec4 sum = vec4(0.0);
  for (int y = from.y; y <= to.y; y++) {
    vec4 row = vec4(0.0);
    for (int x = from.x; x <= to.x; x++) {
      vec4 value = cell(uFiner, ivec2(x, y));
      if (uSource == 1) {
        value = vec4(logLuminance(value.rgb), 0.0, 0.0, 1.0);
      } else if (uSource > 1) {
        value = vec4(glaring(value.rgb * uExposure, uSource == 3), 1.0);
      }
      row += share(x, at.x, last.x / 2) * value;
    }
    sum += share(y, at.y, last.y / 2) * row;
  }
  bits = floatBitsToUint(sum / 4.0);
}
