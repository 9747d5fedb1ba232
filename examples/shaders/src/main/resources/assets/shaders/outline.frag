// Colours the clear texels that touch the sprite.
#include <keel/fragment.glsl>

uniform vec4 line = vec4(1.0);

void main() {
  vec3 one = vec3(1.0 / keelTextureSize, 0.0);
  float beside = keelTexel(uv + one.xz).a + keelTexel(uv - one.xz).a
      + keelTexel(uv + one.zy).a + keelTexel(uv - one.zy).a;
  vec4 color = keelColor();
  fragment = color + (1.0 - color.a) * min(beside, 1.0) * vec4(line.rgb, 1.0) * line.a;
}
