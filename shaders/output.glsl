// From scene light, of any strength, to a display's 0..1. Twins: shading/Output.java and
// color/Srgb.java.

uniform float uExposure;

// Makes the sigmoid leave middle gray, 0.18, where it is.
const float SIGMOID_KNEE = 0.3479;

// The curve x^b / (k + x^b) with b = 1.5: it deepens the darks, and never quite reaches 1.
vec3 sigmoid(vec3 light) {
  vec3 raised = light * sqrt(light);
  return raised / (SIGMOID_KNEE + raised);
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

// Exposure, the tone curve and encoding. The framebuffer clips what is still above 1.
vec3 display(vec3 light) {
  light = max(EXPOSED ? light * uExposure : light, 0.0);
  if (SIGMOID) {
    light = sigmoid(light);
  }
  return SRGB ? encode(light) : light;
}
