// The line of sight through a pixel, in world space. Twin: shading/PixelRay.java.

uniform mat3 uRayFromPixel;
uniform mat3 uStartFromPixel;

// Its direction, a unit vector.
vec3 lineOfSight() {
  return normalize(uRayFromPixel * vec3(gl_FragCoord.xy, 1.0));
}

// Where it starts, as an offset from the eye. Parallel lines start all over the eye's plane.
vec3 rayStart() {
  return PARALLEL ? uStartFromPixel * vec3(gl_FragCoord.xy, 1.0) : vec3(0.0);
}
