#version 300 es
// Runs once for each vertex, and says where it goes.

in vec3 aPosition;
in vec3 aNormal;
in vec2 aUv;
in vec3 aColor;

uniform mat4 uModel, uView, uProjection;
uniform mat3 uNormalMatrix;

// The fragment shader gets these, interpolated.
out vec3 vPosition; // world space
out vec3 vNormal;   // world space
out vec2 vUv;
out vec3 vColor;

void main() {
  vec4 world = uModel * vec4(aPosition, 1.0);
  vec3 normal = normalize(uNormalMatrix * aNormal);

  vPosition = world.xyz;
  vNormal = normal;
  vUv = aUv;
  vColor = aColor;
  gl_Position = uProjection * uView * world;
}
