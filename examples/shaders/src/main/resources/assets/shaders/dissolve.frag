// Burns a sprite away, texel by texel.
#include <keel/fragment.glsl>
#include "noise.glsl"

uniform float amount;
uniform vec3 ember = vec3(1.0, 0.42, 0.08);

void main() {
  vec4 color = keelColor();
  vec2 texel = floor(uv * keelTextureSize);
  float left = clouds(texel * 0.23) + (texel.y / keelTextureSize.y - 0.5) * 0.5 - amount;
  float heat = smoothstep(0.14, 0.0, left);
  // Colours are premultiplied, so the glow is scaled by the alpha too.
  color.rgb = mix(color.rgb, (ember + heat * heat * 0.45) * color.a, min(heat * 2.0, 1.0));
  fragment = color * step(0.0, left);
}
