#version 300 es
// A wave travels up the shape: switch Play on.
// Only vertices move, so a cube merely leans.

in vec3 aPosition;
in vec3 aNormal;
in vec2 aUv;
in vec3 aColor;

uniform mat4 uModel, uView, uProjection;
uniform mat3 uNormalMatrix;
uniform float uTime, uKnobA, uKnobB;

// The fragment shader gets these, interpolated.
out vec3 vPosition; // world space
out vec3 vNormal;   // world space
out vec2 vUv;
out vec3 vColor;

void main() {
  vec4 world = uModel * vec4(aPosition, 1.0);
  vec3 normal = normalize(uNormalMatrix * aNormal);

  float height = 0.3 * uKnobA;
  float frequency = 12.0 * uKnobB;
  float phase = frequency * world.y - 3.1416 * uTime;
  world.x += height * sin(phase);
  // That is a shear. Normals take its inverse transpose.
  normal.y -= height * frequency * cos(phase) * normal.x;

  vPosition = world.xyz;
  vNormal = normal;
  vUv = aUv;
  vColor = aColor;
  gl_Position = uProjection * uView * world;
}
