// Shared by the other shaders. Save a change here, and all that include it reload.

// Whole numbers hash the same on every device, which fract(sin(x)) does not.
float hash(ivec2 cell) {
  uint h = uint(cell.x) * 0x9e3779b1u ^ uint(cell.y) * 0x85ebca77u;
  h = (h ^ h >> 15u) * 0x2c1b3c6du;
  h = (h ^ h >> 12u) * 0x297a2d39u;
  return float(h >> 8u) / 16777216.0;
}

float noise(vec2 at) {
  ivec2 cell = ivec2(floor(at));
  vec2 t = smoothstep(0.0, 1.0, fract(at));
  return mix(mix(hash(cell), hash(cell + ivec2(1, 0)), t.x),
             mix(hash(cell + ivec2(0, 1)), hash(cell + ivec2(1, 1)), t.x), t.y);
}

float clouds(vec2 at) {
  return 0.57 * noise(at) + 0.28 * noise(at * 2.1 + 7.0) + 0.15 * noise(at * 4.3 + 19.0);
}
