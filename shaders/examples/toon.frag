#version 300 es
// A cartoon: a few flat tones, and an outline in ink.
precision highp float;

in vec3 vPosition, vNormal;
uniform vec3 uEye, uToLight, uColor;
uniform float uKnobA, uKnobB;
out vec4 color;

void main() {
  vec3 N = normalize(vNormal);
  vec3 V = normalize(uEye - vPosition);
  vec3 H = normalize(uToLight + V);

  float diffuse = max(dot(N, uToLight), 0.0);
  float tones = 1.0 + floor(5.0 * uKnobB);
  float tone = ceil(diffuse * tones) / tones;
  vec3 light = uColor * mix(0.2, 1.0, tone);
  if (dot(N, H) > 0.985) light = vec3(1.0);

  // At the outline, the surface turns away from the eye.
  if (dot(N, V) < 0.7 * uKnobA) light = vec3(0.005);

  // Nearly the sRGB of the screen.
  color = vec4(pow(light, vec3(1.0 / 2.2)), 1.0);
}
