// Waves a grid of vertices that never changes.
#include <keel/vertex.glsl>

uniform float wind = 10.0;

out float slope;

void main() {
  float phase = keelUv.x * 8.0 + keelUv.y * 1.8 - keelTime * 4.0;
  slope = cos(phase) * min(keelUv.x * 4.0, 1.0);
  keelVertex(keelPosition + vec2(0.0, sin(phase) * wind * keelUv.x));
}
