#version 330 core

layout(location = 0) in vec2 position; // in pixels from the top left corner
layout(location = 1) in vec2 texturePoint;
layout(location = 2) in uvec2 colorAndStyle; // 0xRRGGBBAA, and the bits that Style.java describes

uniform vec4 toClipSpace; // scale in xy, shift in zw

out vec2 uv;
flat out vec4 tint;
flat out float level;
flat out int unit;
flat out uint texels;

void main() {
  vec4 color = vec4(colorAndStyle.xxxx >> uvec4(24u, 16u, 8u, 0u) & 255u) / 255.0;
  uint style = colorAndStyle.y;
  bool additive = (style & 0x10000u) != 0u;

  // With premultiplied colours, an alpha of 0 turns ordinary blending into addition.
  tint = vec4(color.rgb * color.a, additive ? 0.0 : color.a);
  level = float(style >> 8u & 255u) / 16.0;
  unit = int(style & 255u) - 1;
  texels = style >> 17u;
  uv = texturePoint;
  gl_Position = vec4(position * toClipSpace.xy + toClipSpace.zw, 0.0, 1.0);
}
