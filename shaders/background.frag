// The color of a pixel that no triangle covers. Twin: shading/FragmentShader.java.

#include "outdoors.glsl"
#include "output.glsl"

out vec4 frameColor;

void main() {
  frameColor = vec4(display(background()), 1.0);
}
