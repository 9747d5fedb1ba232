package dev.keel.render.soft;

/**
 * The part of one row of pixels that a quad or a triangle covers, and its way through the texture.
 */
final class Span {
  // The pixels; right is exclusive
  int left;
  int right;

  // The point of the texture at the first pixel, and the step to the next
  double u;
  double v;
  double uStep;
  double vStep;

  /**
   * Crosses a row with the quad's edges. Each edge is followed from its upper end, so two quads
   * agree exactly about the edge between them, and leave neither gap nor overlap.
   *
   * @return whether any pixel is covered
   */
  boolean cross(Quad quad, int row) {
    double y = row + 0.5 + Quad.BIAS;
    double leftX = Double.POSITIVE_INFINITY;
    double rightX = Double.NEGATIVE_INFINITY;
    double rightU = 0;
    double rightV = 0;
    for (int from = 3, to = 0; to < 4; from = to++) {
      boolean fromAbove = quad.y[from] < y;
      boolean toAbove = quad.y[to] < y;
      if (fromAbove == toAbove) {
        continue;
      }
      int upper = fromAbove ? from : to;
      int lower = fromAbove ? to : from;
      double share = (y - quad.y[upper]) / (quad.y[lower] - quad.y[upper]);
      double x = between(quad.x, upper, lower, share);
      if (x < leftX) {
        leftX = x;
        u = between(quad.u, upper, lower, share);
        v = between(quad.v, upper, lower, share);
      }
      if (x > rightX) {
        rightX = x;
        rightU = between(quad.u, upper, lower, share);
        rightV = between(quad.v, upper, lower, share);
      }
    }
    left = Math.max(quad.left, Quad.firstPixel(leftX));
    right = Math.min(quad.right, Quad.firstPixel(rightX));
    if (left >= right) {
      return false;
    }
    double perPixel = 1 / (rightX - leftX);
    double inset = left + 0.5 + Quad.BIAS - leftX;
    uStep = (rightU - u) * perPixel;
    vStep = (rightV - v) * perPixel;
    u += inset * uStep;
    v += inset * vStep;
    return true;
  }

  private static double between(double[] values, int from, int to, double share) {
    return values[from] + (values[to] - values[from]) * share;
  }
}
