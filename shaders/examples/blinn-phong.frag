#version 300 es
// Runs once for each fragment, and gives its color.
precision highp float;

in vec3 vPosition, vNormal, vColor;
in vec2 vUv;
uniform vec3 uEye, uToLight, uLight, uAmbient, uColor;
uniform sampler2D uTexture;
uniform float uKnobA, uKnobB;
out vec4 color;

// From linear light to the sRGB of the screen.
vec3 encode(vec3 c) {
  vec3 curve = 1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055;
  return mix(12.92 * c, curve, step(0.0031308, c));
}

void main() {
  vec3 N = normalize(vNormal);
  if (!gl_FrontFacing) N = -N;
  vec3 V = normalize(uEye - vPosition);
  vec3 H = normalize(uToLight + V);

  float diffuse = max(dot(N, uToLight), 0.0);
  float shininess = exp2(10.0 * uKnobB);
  float specular = pow(max(dot(N, H), 0.0), shininess);
  if (diffuse == 0.0) specular = 0.0;

  vec3 texel = texture(uTexture, vUv).rgb;
  vec3 albedo = uColor * vColor * texel;
  vec3 light = albedo * (uAmbient + diffuse * uLight)
      + uKnobA * specular * uLight;
  color = vec4(encode(light), 1.0);
}
