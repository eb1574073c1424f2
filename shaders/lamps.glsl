// What the lights beside the sun add, in linear light. Twin: shading/Lamps.java.

#include "lighting.glsl"

struct Lamp {
  vec4 place;   // with w = 1 an offset from the eye, and with w = 0 the direction toward it
  vec3 color;
  vec3 falloff; // constant, linear and quadratic
};

uniform Lamp uLamps[8];
uniform int uLampCount;

// The share of a point lamp's light that is left at a distance.
float attenuation(vec3 falloff, float range) {
  return 1.0 / max(dot(falloff, vec3(1.0, range, range * range)), 1e-6);
}

// Adds every lamp's diffuse and specular light, for a point at an offset from the eye.
vec3 addLamps(vec3 albedo, vec3 offset, vec3 normal, vec3 toEye, vec3 light) {
  for (int i = 0; i < uLampCount; i++) {
    Lamp lamp = uLamps[i];
    vec3 toLamp = lamp.place.xyz - lamp.place.w * offset;
    vec3 toLight = unit(toLamp);
    vec3 arriving = lamp.color;
    if (lamp.place.w > 0.0) {
      arriving *= attenuation(lamp.falloff, length(toLamp));
    }
    vec3 diffuse = METAL ? vec3(0.0) : albedo * lambert(normal, toLight);
    float shine = highlight(normal, toLight, toEye, uShininess);
    light += arriving * (diffuse + shine * highlightColor(albedo, toLight, toEye));
  }
  return light;
}
