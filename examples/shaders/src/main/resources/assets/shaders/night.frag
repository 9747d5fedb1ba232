// A whole landscape on one rectangle. The game sets no uniform, so the defaults hold.
#include <keel/fragment.glsl>
#include "noise.glsl"

uniform vec3 lowGlow = vec3(0.15, 0.95, 0.60);
uniform vec3 highGlow = vec3(0.55, 0.25, 0.95);
uniform float horizon = 0.46;

vec3 sky(vec2 at) {
  vec3 color = mix(vec3(0.02, 0.03, 0.10), vec3(0.07, 0.15, 0.26), at.y / horizon);

  vec2 grid = at * 70.0;
  float star = smoothstep(0.975, 1.0, hash(ivec2(floor(grid))));
  color += star * smoothstep(0.22, 0.0, length(fract(grid) - 0.5));

  float hem = 0.15 + 0.20 * noise(vec2(at.x * 1.7 + keelTime * 0.07, 3.0));
  float rise = hem - at.y;
  float rays = 0.35 + clouds(vec2(at.x * 11.0 + rise * 5.0, keelTime * 0.35));
  float curtain = smoothstep(-0.035, 0.015, rise) * exp(-max(rise, 0.0) * 8.0);
  color += 0.72 * mix(lowGlow, highGlow, smoothstep(0.0, 0.2, rise)) * curtain * rays;

  float ridge = horizon - 0.13 * pow(clouds(vec2(at.x * 4.0, 9.0)), 1.5);
  return mix(color, vec3(0.015, 0.03, 0.06), smoothstep(-0.0015, 0.0015, at.y - ridge));
}

void main() {
  vec2 at = vec2(uv.x * keelFrameSize.x / keelFrameSize.y, uv.y);
  float depth = max(at.y - horizon, 0.0);
  float ripple = noise(vec2(at.x * 9.0, at.y * 130.0 - keelTime * 1.5)) - 0.5;
  // The lake mirrors the sky, a little drawn out.
  vec3 color = sky(vec2(at.x + ripple * depth * 0.12, min(at.y, horizon) - depth * 0.8));
  fragment = vec4(depth > 0.0 ? color * vec3(0.42, 0.5, 0.6) : color, 1.0);
}
