// The veil of glare at one level: this level's Gaussian, and all the wider ones. Twin:
// shading/Pyramid.java.

#include "pyramid.glsl"

uniform highp usampler2D uLevel;
uniform highp usampler2D uWider;
uniform float uWeight;
uniform bool uHasWider;

out uvec4 bits;

void main() {
  vec4 own = cell(uLevel, ivec2(gl_FragCoord.xy));
  vec3 wider = uHasWider ? enlarged(uWider, gl_FragCoord.xy / 2.0) : vec3(0.0);
  bits = floatBitsToUint(vec4(uWeight * own.rgb / own.a + wider, 1.0));
}
