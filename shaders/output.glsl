// From scene light, of any strength, to a display's 0..1. Twins: shading/Output.java and
// color/Srgb.java.

#include "pyramid.glsl"

uniform float uExposure;
uniform float uA;
uniform float uB;
uniform vec4 uPane;       // its top left corner in window space, and its size
uniform float uScattered; // the share of the glaring light that leaves its pixel
uniform vec2 uVeilCells;  // how many of the veil's cells the picture spans

// Makes the fixed sigmoid leave middle gray, 0.18, where it is.
const float SIGMOID_KNEE = 0.3479;

// A little over 1, so that rounding does not make white itself count as clipped.
const float WHITE = 1.0001;
const float BLACK = 0.001;

// The part of the exposed light that glares: all of it, or only what is clipped.
vec3 glaring(vec3 light, bool clippedOnly) {
  return clippedOnly ? light * vec3(greaterThan(light, vec3(WHITE))) : light;
}

// The curve x^b / (k + x^b) with b = 1.5: it deepens the darks, and never quite reaches 1.
vec3 sigmoid(vec3 light) {
  vec3 raised = light * sqrt(light);
  return raised / (SIGMOID_KNEE + raised);
}

// A curve that follows the picture: a sigmoid, or a line of slope b between logarithmic axes.
vec3 adapted(vec3 light, float mean) {
  // The limit keeps the power finite.
  vec3 raised = pow(min(light / mean * (SIGMOID ? uA : 1.0), 1e12), vec3(uB));
  return SIGMOID ? raised / (1.0 + raised) : uA * raised;
}

// Stripes over what a display cannot show: red if it is too bright, and blue if too dark.
vec3 marked(vec3 light, vec2 pixel) {
  float most = max(light.r, max(light.g, light.b));
  bool onStripe = int(pixel.x + pixel.y + 0.5) % 8 < 2;
  return !onStripe ? light : most > WHITE ? vec3(1, 0, 0) : most < BLACK ? vec3(0, 0.1, 1) : light;
}

// To sRGB. WebGL's canvas never encodes by itself, so the shader has to.
vec3 encode(vec3 linear) {
  vec3 curve = 1.055 * pow(linear, vec3(1.0 / 2.4)) - 0.055;
  return mix(curve, 12.92 * linear, lessThanEqual(linear, vec3(0.0031308)));
}

vec3 decode(vec3 encoded) {
  vec3 curve = pow((encoded + 0.055) / 1.055, vec3(2.4));
  return mix(curve, encoded / 12.92, lessThanEqual(encoded, vec3(0.04045)));
}

// Not ifs: a sampler that is declared needs a texture of its kind, even if it is never read.
#ifdef HAS_GLARE
uniform highp usampler2D uVeil;
#endif
#ifdef HAS_ADAPTED
uniform highp usampler2D uLogSum; // one cell: the sum of the logarithms, and their count
#endif

// Exposure, glare, the tone curve and encoding. The framebuffer clips what is still above 1.
vec3 display(vec3 light) {
  vec2 pixel = abs(gl_FragCoord.xy - uPane.xy); // from the top left of its pane
  light = max(EXPOSED ? light * uExposure : light, 0.0);
#ifdef HAS_GLARE
  vec3 veil = enlarged(uVeil, pixel / uPane.zw * uVeilCells);
  light += veil - uScattered * glaring(light, CLIPPED_ONLY);
#endif
#ifdef HAS_ADAPTED
  vec4 logSum = cell(uLogSum, ivec2(0));
  light = adapted(light, exp(logSum.r / logSum.a));
#endif
  if (SIGMOID && !ADAPTED) {
    light = sigmoid(light);
  }
  if (MARKED) {
    light = marked(light, pixel);
  }
  return SRGB ? encode(light) : light;
}
