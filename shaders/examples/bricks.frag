#version 300 es
// A pattern needs no image: it is a function of uv.
precision highp float;

in vec3 vNormal;
in vec2 vUv;
uniform vec3 uToLight, uLight, uAmbient, uColor;
uniform float uKnobA, uKnobB;
out vec4 color;

void main() {
  vec2 wall = vUv * ceil(16.0 * uKnobB) * vec2(3.0, 1.0);
  wall.x += 0.5 * floor(wall.y); // each row is shifted

  // How far it is to the brick's nearest edge.
  vec2 edge = 0.5 - abs(fract(wall) - 0.5);
  float brick = step(0.15 * uKnobA, min(edge.x, edge.y));

  vec3 N = normalize(vNormal);
  float diffuse = max(dot(N, uToLight), 0.0);
  vec3 albedo = mix(vec3(0.8), uColor, brick);
  vec3 light = albedo * (uAmbient + diffuse * uLight);
  // Nearly the sRGB of the screen.
  color = vec4(pow(light, vec3(1.0 / 2.2)), 1.0);
}
