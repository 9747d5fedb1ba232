#version 330 core

// The renderer defines UNITS as 1 or 8. With 1 the compiler folds the choice of texture away.
uniform sampler2D textures[UNITS];

in vec2 uv;
flat in vec4 tint; // premultiplied, like the textures
flat in float level;
flat in int unit; // negative for a plain colour
flat in uint texels; // the bits of Style.java from STRAIGHT up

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

// CONVERTS is 1 only for batches with a compressed texture, which holds what its file does.
vec4 premultiplied(vec4 stored) {
#if CONVERTS
  if ((texels & 1u) != 0u) return vec4(stored.rgb * stored.a, stored.a);
  if ((texels & 2u) != 0u) {
    vec3 light = clamp(stored.rgb, 0.0, 1.0);
    vec3 curve = 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055;
    return vec4(mix(curve, 12.92 * light, lessThan(light, vec3(0.0031308))), 1.0);
  }
  if ((texels & 4u) != 0u) {
    vec3 moved = stored.rgb * 0.5 + 0.5;
    return vec4(moved.rg, (texels & 8u) != 0u ? 0.0 : moved.b, 1.0);
  }
#endif
  return stored;
}

void main() {
  fragment = unit < 0 ? tint : tint * premultiplied(texel());
}
