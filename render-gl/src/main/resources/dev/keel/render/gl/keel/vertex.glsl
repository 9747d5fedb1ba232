// For vertex shaders, which end with keelVertex(position).
#ifndef KEEL_VERTEX
#define KEEL_VERTEX
#include <keel/frame.glsl>

layout(location = 0) in vec2 keelPosition; // in the canvas's coordinates
layout(location = 1) in vec2 keelUv;
layout(location = 2) in uvec2 keelColorAndStyle;

uniform vec4 keelToClipSpace; // from pixels: scale in xy, shift in zw
uniform mat3x2 keelTransform; // from the canvas's coordinates to pixels
uniform vec4 keelMeshTint;
uniform int keelMeshStyle;
uniform bool keelRounds; // false where the vertices are in pixels, and rounded already

out vec2 uv;
out vec2 keelPixel;
#if KEEL_SHADES
out vec4 tint;
#else
flat out vec4 tint;
#endif
flat out float keelAmount;
flat out int keelUnit;
flat out uint keelStyle;

// Puts the vertex at a point of the canvas, and sets all that keel/fragment.glsl takes in.
void keelVertex(vec2 position) {
  vec4 color = vec4(keelColorAndStyle.xxxx >> uvec4(24u, 16u, 8u, 0u) & 255u) / 255.0;
  uint style = keelColorAndStyle.y;
  vec2 pixel = position;
#if KEEL_PLACES
  color *= keelMeshTint;
  style |= uint(keelMeshStyle);
  pixel = keelTransform * vec3(position, 1.0);
  if (keelRounds) pixel = (roundEven(pixel * 128.0) - 0.5) / 128.0;
#endif
#if KEEL_SHADES
  color.rgb *= (style & KEEL_PREMULTIPLIED) != 0u ? 1.0 : color.a;
#else
  color.rgb *= color.a;
#endif
  // With premultiplied colours, an alpha of 0 turns ordinary blending into addition.
  tint = vec4(color.rgb, (style & KEEL_ADDITIVE) != 0u ? 0.0 : color.a);
  keelAmount = uintBitsToFloat(style >> 16u << 15u);
  keelUnit = int(style & 15u) - 1;
  keelStyle = style;
  uv = keelUv;
  keelPixel = pixel;
  gl_Position = vec4(pixel * keelToClipSpace.xy + keelToClipSpace.zw, 0.0, 1.0);
}

#endif
