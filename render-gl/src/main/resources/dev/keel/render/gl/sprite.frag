#version 330 core

// The renderer defines UNITS as 1 or 8. With 1 the compiler folds the choice of texture away.
uniform sampler2D textures[UNITS];

in vec2 uv;
flat in vec4 tint; // premultiplied, like the textures
flat in float level;
flat in int unit; // negative for a plain colour

out vec4 fragment;

// GLSL 3.30 indexes an array of samplers by constants only.
#define TEXEL(n) textureLod(textures[n % UNITS], uv, level)

vec4 texel() {
  if (UNITS == 1) return TEXEL(0);
  if (unit < 4) {
    if (unit < 2) return unit == 0 ? TEXEL(0) : TEXEL(1);
    return unit == 2 ? TEXEL(2) : TEXEL(3);
  }
  if (unit < 6) return unit == 4 ? TEXEL(4) : TEXEL(5);
  return unit == 6 ? TEXEL(6) : TEXEL(7);
}

void main() {
  fragment = unit < 0 ? tint : tint * texel();
}
