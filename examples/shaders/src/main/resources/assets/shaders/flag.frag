#include <keel/fragment.glsl>

in float slope;

void main() {
  vec4 emblem = keelTexel((uv - 0.5) * vec2(1.75, 1.2) + 0.5);
  vec3 cloth = abs(uv.y - 0.5) > 0.41 ? vec3(1.0, 0.8, 0.3) : vec3(0.8, 0.16, 0.28);
  fragment = vec4((emblem.rgb + cloth * (1.0 - emblem.a)) * (0.84 + 0.2 * slope), 1.0);
}
