// Looks each texel's brightness up in one row of a second texture.
#include <keel/fragment.glsl>

uniform sampler2D palettes;
uniform int row;

void main() {
  vec4 color = keelColor();
  float light = dot(color.rgb, vec3(0.3, 0.59, 0.11));
  int shades = textureSize(palettes, 0).x;
  fragment = texelFetch(palettes, ivec2(min(int(light * shades), shades - 1), row), 0) * color.a;
}
