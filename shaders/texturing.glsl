// Textures that are read at a uv, a point or a direction. A lookup in an sRGB texture gives linear
// light. Twin: shading/Texturing.java.

#include "brdf.glsl"
#include "maps.glsl"

uniform sampler2D uTexture;
uniform vec4 uTexturePlace;
uniform highp sampler3D uVolume;
uniform highp samplerCube uCube;
uniform float uMirror;     // the share of the light that comes from the cube map
uniform sampler2D uRelief; // rgb: a normal in tangent space; a: a height
uniform vec4 uReliefPlace;
uniform float uReliefStrength;
uniform float uDisplacement; // from height 0 to height 1, in object space

vec3 mappedColor(vec2 uv) {
  return texture(uTexture, place(uTexturePlace, uv)).rgb;
}

// The color at an object-space position, of a volume that fills the cube from -1 to 1.
vec3 volumeColor(vec3 position) {
  return texture(uVolume, 0.5 * position + 0.5).rgb;
}

// The light that comes from a direction.
vec3 cubeColor(vec3 direction) {
  return texture(uCube, direction).rgb;
}

// Blends the surroundings, as the surface mirrors them, into the light that leaves it.
vec3 mirrored(vec3 albedo, vec3 normal, vec3 toEye, vec3 light) {
  vec3 seen = cubeColor(reflect(-toEye, normal));
  return mix(light, METAL ? seen * albedo : seen, uMirror);
}

// Turns a unit normal into the relief's, by way of the frame of T, B and N. The tangent's w is 1, or
// -1 where the texture is mirrored.
vec3 reliefNormal(vec2 uv, vec4 tangent, vec3 normal) {
  // Interpolation leaves the tangent no longer square to the normal.
  vec3 t = unit(tangent.xyz - dot(tangent.xyz, normal) * normal);
  vec3 b = cross(normal, t) * tangent.w;
  vec3 bent = unpackSigned(texture(uRelief, place(uReliefPlace, uv))).xyz;
  return unit(mat3(t, b, normal) * vec3(uReliefStrength * bent.xy, bent.z));
}

// How far the relief lifts a vertex. It has no neighbors, and so no mipmap level but 0.
//
// A GPU's own filter may weigh texels in steps of 1/256, which would show as a shift of the outline.
// So this reads the four at their centers, and blends them itself.
float displacement(vec2 uv) {
  vec2 size = vec2(textureSize(uRelief, 0));
  vec2 texel = place(uReliefPlace, uv) * size - 0.5;
  vec2 share = fract(texel);
  float height = 0.0;
  for (int corner = 0; corner < 4; corner++) {
    vec2 toward = vec2(corner & 1, corner >> 1);
    vec2 weight = mix(1.0 - share, share, toward);
    height += weight.x * weight.y * textureLod(uRelief, (floor(texel) + toward + 0.5) / size, 0.0).a;
  }
  return uDisplacement * (height - 0.5);
}
