// A rippled plane that mirrors the sky and tints what is below. Colors are linear light, and
// directions are unit vectors in world space. Twin: shading/WaterShader.java.

#include "lighting.glsl"
#include "maps.glsl"
#include "sight.glsl"
#include "sky.glsl"

uniform float uWaterLevel;
uniform float uEyeHeight;
uniform sampler2D uRipples; // ba: slopes along u and v
uniform vec4 uRipplesPlace; // from the eye's offset (x, z) to texture coordinates

// The share of light that water reflects head-on, from its refractive index of 1.33.
const float HEAD_ON_REFLECTANCE = 0.02;
const vec3 DEEP_ALBEDO = vec3(0.004, 0.03, 0.058);
const vec3 SHALLOW_TINT = vec3(0.2, 0.72, 0.75);

// How far a ray runs to the surface. Level and rising ones get a great distance.
float distanceToWater(vec3 ray) {
  return (uEyeHeight - uWaterLevel + rayStart().y) / max(-ray.y, 0.0001);
}

vec3 addRipples(vec2 uv, float a, float b, vec3 normal) {
  return tiltBySlope(unpackSigned(texture(uRipples, turn(uv, a, b))).zw, a, b, 0.07, normal);
}

vec3 rippleNormal(vec3 ray) {
  vec2 uv = place(uRipplesPlace, rayStart().xz + ray.xz * distanceToWater(ray));
  return normalize(addRipples(uv, 79.0, -61.0, addRipples(uv, 23.0, 8.0, vec3(0.0, 1.0, 0.0))));
}

// Turns the light from the sea bed into the light from the surface above it. The depth runs from 0
// at the shore to 1 where the bed can no longer be seen.
vec3 flooded(vec3 ray, float depth, float sunVisible, vec3 light) {
  float sun = mix(sunVisible, 1.0, smoothstep(0.6, 1.0, depth));
  float shallow = (1.0 - depth) * (1.0 - depth);
  light = mix(light, light * SHALLOW_TINT, smoothstep(0.0, 0.12, depth));
  vec3 daylight = uAmbientAbove + sun * max(uToSun.y, 0.0) * uSun;
  light = mix(daylight * DEEP_ALBEDO, light, shallow * shallow);

  vec3 normal = rippleNormal(ray);
  // Reflections fade out at the shore, which would otherwise be a hard line.
  float wet = smoothstep(0.0, 0.04, depth);
  vec3 fresnel = schlick(vec3(HEAD_ON_REFLECTANCE), -dot(ray, normal));
  light = mix(light, clearSky(reflect(ray, normal)), wet * fresnel);
  return light + 0.6 * wet * sun * blinn(normal, uToSun, -ray, 300.0) * uSun;
}
