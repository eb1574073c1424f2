// Takes a vertex to clip space, and may light it. Twin: shading/VertexShader.java.
//
// Names in capitals, like LIT_PER_VERTEX, are constants that webgl/Feature.java puts at the top of
// each shader. The compiler drops the branches that they rule out.

#include "lighting.glsl"
#include "texturing.glsl"
#include "views.glsl"

layout(location = 0) in vec3 aPosition; // object space
layout(location = 1) in vec3 aNormal;   // object space
layout(location = 2) in vec3 aLitPoint; // the position, or under flat shading the face's center
layout(location = 3) in vec2 aUv;
layout(location = 4) in vec4 aTangent; // object space; w is -1 where the texture is mirrored
layout(location = 5) in vec3 aColor;   // linear

// An offset is a point minus the eye, along the world's axes. Far from the origin, it is still
// precise in 32 bits where a world position is not.
uniform mat4 uOffsetFromObject;
uniform mat4 uClipFromOffset;
uniform mat3 uNormalMatrix; // as a rule, the inverse transpose of the model matrix
uniform int uFirstTriangle;

out vec3 vPosition; // object space
out vec3 vOffset;
out vec3 vNormal;    // world space
out vec3 vTerms;     // from lightTerms()
out vec3 vFaceColor; // 0..1, as stored in the frame
out vec3 vWeights;   // 1 for this corner of the triangle, 0 for the other two
out vec2 vClipZw;
out vec2 vUv;
out vec4 vTangent; // world space
out vec3 vColor;

void main() {
  vec3 position = DISPLACED ? aPosition + displacement(aUv) * aNormal : aPosition;
  vPosition = position;
  vOffset = (uOffsetFromObject * vec4(position, 1.0)).xyz;
  gl_Position = uClipFromOffset * vec4(vOffset, 1.0);
  if (ROUNDED_DEPTH) {
    vClipZw = gl_Position.zw;
  }

  vec3 normal = unit(uNormalMatrix * aNormal);
  if (LIT_PER_VERTEX) {
    vec3 toEye = towardEye((uOffsetFromObject * vec4(aLitPoint, 1.0)).xyz);
    // A vertex does not know which way its triangles face, so it goes by its normal.
    normal = TWO_SIDED && dot(normal, toEye) < 0.0 ? -normal : normal;
    vTerms = lightTerms(normal, toEye);
  }
  vNormal = normal;

  if (TEXTURED || RELIEF || SHADOW_DEPTHS) {
    vUv = aUv;
  }
  if (RELIEF) {
    vTangent = vec4(mat3(uOffsetFromObject) * aTangent.xyz, aTangent.w);
  }
  if (VERTEX_COLORS) {
    vColor = aColor;
  }

  // Where these are used, every triangle has three vertices of its own: see geometry/Corners.java.
  int triangle = uFirstTriangle + gl_VertexID / 3;
  if (VIEW_TRIANGLES) {
    vFaceColor = triangleColor(triangle);
  } else if (RANDOM_FACES) {
    vFaceColor = faceColor(triangle);
  }
  if (VIEW_WIREFRAME) {
    vWeights = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  }
}
