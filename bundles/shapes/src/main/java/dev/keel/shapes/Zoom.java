package dev.keel.shapes;

import org.joml.Matrix3x2d;

/**
 * How a shape's units become pixels, leaving out any turning, mirroring and moving, which make no
 * difference to its triangles: {@code (across * x + shear * y, down * y)}.
 */
final class Zoom {
  /**
   * Half the width of a soft edge, in pixels. Being just short of a half, it leaves an edge between
   * two pixels perfectly sharp on any renderer, and the two sides of a hairline apart.
   */
  static final double HALF_EDGE = 31.0 / 64;

  /** The pixels by which a curve may miss its true course. */
  private static final double TOLERANCE = 0.05;

  private static final int MOST_STEPS_IN_A_TURN = 4096;

  double across;
  double shear;
  double down;

  /** Returns whether anything can be seen through it. */
  boolean set(Matrix3x2d toPixels) {
    across = Math.sqrt(toPixels.m00 * toPixels.m00 + toPixels.m01 * toPixels.m01);
    shear = (toPixels.m00 * toPixels.m10 + toPixels.m01 * toPixels.m11) / across;
    down = Math.abs(toPixels.determinant()) / across;
    return across > 0 && down > 0 && Double.isFinite(across + shear + down);
  }

  void set(double scale) {
    across = scale;
    shear = 0;
    down = scale;
  }

  /** Whether it scales all directions nearly alike. */
  boolean isEven() {
    return Math.abs(across - down) + Math.abs(shear) < 0.02 * across;
  }

  /** The units in a pixel, on average. */
  double pixel() {
    return 1 / Math.sqrt(across * down);
  }

  /** The straight steps that follow an arc closely enough. */
  int steps(double radius, double angle) {
    double pixels = radius * (Math.max(across, down) + Math.abs(shear));
    double perRadian =
        Math.min(Math.sqrt(pixels / (8 * TOLERANCE)), MOST_STEPS_IN_A_TURN / (2 * Math.PI));
    return (int) Math.max(1, Math.ceil(Math.abs(angle) * Math.max(perRadian, 1.25)));
  }
}
