// Where a fragment goes: to the display's frame, or as it is to a frame of light. Twin:
// shading/FragmentShader.java.

#include "output.glsl"

#ifdef HAS_LIGHT_FRAME
out uvec4 frameColor;
#else
out vec4 frameColor;
#endif

void store(vec3 color) {
#ifdef HAS_LIGHT_FRAME
  frameColor = floatBitsToUint(vec4(color, 1.0));
#else
  frameColor = vec4(color, 1.0);
#endif
}
