#version 300 es
// To debug a shader, show its numbers as colors.
precision highp float;

in vec3 vNormal;
in vec2 vUv;
out vec4 color;

void main() {
  vec3 N = normalize(vNormal);
  // Red is x, green is y and blue is z, from -1 to 1.
  color = vec4(0.5 + 0.5 * N, 1.0);
  // color = vec4(vUv, 0.0, 1.0);
}
