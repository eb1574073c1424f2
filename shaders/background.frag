// The color of a pixel that no triangle covers. Twin: shading/FragmentShader.java.

#include "frame.glsl"
#include "outdoors.glsl"

#ifdef HAS_PICTURE
uniform highp usampler2D uPicture;

// The mean of a picture over this pixel, or over one of its own if those are larger. Picking
// single ones could miss the sun.
vec3 pictureLight() {
  vec2 scale = vec2(textureSize(uPicture, 0)) / uPane.zw;
  vec2 side = max(scale, 1.0);
  vec2 from = abs(gl_FragCoord.xy - uPane.xy) * scale - side / 2.0;
  vec2 to = from + side;
  vec3 sum = vec3(0.0);
  for (float y = floor(from.y); y < to.y; y++) {
    for (float x = floor(from.x); x < to.x; x++) {
      vec2 overlap = (min(vec2(x, y) + 1.0, to) - max(vec2(x, y), from)) / side;
      sum += overlap.x * overlap.y * cell(uPicture, ivec2(x, y)).rgb;
    }
  }
  return sum;
}
#endif

void main() {
#ifdef HAS_PICTURE
  store(display(pictureLight()));
#else
  store(display(background()));
#endif
}
