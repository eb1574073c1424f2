// Reads a pyramid of images, each half as wide and high as the one before. Twin:
// shading/Pyramid.java.
//
// A cell holds the bits of four floats as integers. Every WebGL 2 device can draw those, while
// float targets are optional, and half floats end at 65,504.

vec4 cell(highp usampler2D level, ivec2 at) {
  return uintBitsToFloat(texelFetch(level, clamp(at, ivec2(0), textureSize(level, 0) - 1), 0));
}

// The quadratic B-spline: a bell whose copies, a unit apart, add up to 1.
float spline(float x) {
  float outer = max(1.5 - abs(x), 0.0);
  return abs(x) < 0.5 ? 0.75 - x * x : 0.5 * outer * outer;
}

// A level, smoothly, at a place in its cells.
vec3 enlarged(highp usampler2D level, vec2 place) {
  vec3 sum = vec3(0.0);
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      ivec2 at = ivec2(place) + ivec2(x, y);
      vec2 away = vec2(at) + 0.5 - place;
      sum += spline(away.x) * spline(away.y) * cell(level, at).rgb;
    }
  }
  return sum;
}
