package dev.keel.shapes;

import org.joml.Vector4d;

/**
 * Points as pairs of whole numbers in a long, on which every test of side is exact. Longs compare
 * as the sweep meets their points: from the top down, and in a row from left to right.
 */
final class Grid {
  private double left;
  private double top;
  private double scale;

  /** Spans bounds with at most so many bits each way. */
  void span(Vector4d bounds, int bits) {
    double size = Math.max(bounds.z - bounds.x, bounds.w - bounds.y);
    scale = Math.scalb(1.0, bits - 1 - Math.getExponent(size));
    left = Math.floor(bounds.x * scale);
    top = Math.floor(bounds.y * scale);
  }

  long snap(double x, double y) {
    return point(Math.round(x * scale - left), Math.round(y * scale - top));
  }

  double realX(long point) {
    return (x(point) + left) / scale;
  }

  double realY(long point) {
    return (y(point) + top) / scale;
  }

  static long point(long x, long y) {
    return y << 32 | x;
  }

  static long x(long point) {
    return (int) point;
  }

  static long y(long point) {
    return point >> 32;
  }

  /** Positive if going from a through b to c turns clockwise, and 0 if they are in line. */
  static long turn(long a, long b, long c) {
    return (x(b) - x(a)) * (y(c) - y(a)) - (y(b) - y(a)) * (x(c) - x(a));
  }
}
