package dev.keel.render.gl.flat;

import dev.keel.api.draw.Colors;

/** A textured quad or triangle that can be cut to a rectangle, one side after the other. */
final class Polygon {
  /** A cut adds one corner to a convex shape, and up to half as many again to a twisted sliver. */
  static final int MOST_CORNERS = 20;

  private static final int X = 0;
  private static final int Y = 1;
  private static final int U = 2;
  private static final int V = 3;

  /** Red, green, blue and alpha, premultiplied, from 0 to 255. Quads have no use for them. */
  private static final int COLOR = 4;

  private static final int STRIDE = 8;

  private double[] corners = new double[MOST_CORNERS * STRIDE];
  private double[] spare = new double[MOST_CORNERS * STRIDE];
  private int count;

  void clear() {
    count = 0;
  }

  void add(double x, double y, double u, double v) {
    int at = count++ * STRIDE;
    corners[at + X] = x;
    corners[at + Y] = y;
    corners[at + U] = u;
    corners[at + V] = v;
  }

  /** Gives the corner that was added last a colour with straight alpha. */
  void colorLast(int color) {
    int at = (count - 1) * STRIDE + COLOR;
    double alpha = Colors.alpha(color) / 255.0;
    corners[at] = Colors.red(color) * alpha;
    corners[at + 1] = Colors.green(color) * alpha;
    corners[at + 2] = Colors.blue(color) * alpha;
    corners[at + 3] = Colors.alpha(color);
  }

  double x(int corner) {
    return corners[corner * STRIDE + X];
  }

  double y(int corner) {
    return corners[corner * STRIDE + Y];
  }

  /** Cuts off what is outside a rectangle, and returns whether a finite shape is left. */
  boolean clip(double left, double top, double right, double bottom) {
    boolean inside = true;
    double sum = 0;
    for (int at = 0; at < count * STRIDE; at += STRIDE) {
      double x = corners[at + X];
      double y = corners[at + Y];
      inside &= x >= left && x <= right && y >= top && y <= bottom;
      sum += x + y + corners[at + U] + corners[at + V];
    }
    if (!Double.isFinite(sum)) {
      return false;
    }
    if (!inside) {
      cut(X, left, 1);
      cut(X, right, -1);
      cut(Y, top, 1);
      cut(Y, bottom, -1);
      // The cuts at top and bottom can round a corner of an enormous quad back out at the side.
      for (int at = X; at < count * STRIDE; at += STRIDE) {
        corners[at] = Math.max(left, Math.min(right, corners[at]));
      }
    }
    return count >= 3;
  }

  /** Adds the shape as a fan of quads, the last of which may be a triangle. */
  void emit(Vertices vertices, int color, int style) {
    for (int corner = 1; corner + 1 < count; corner += 2) {
      emitCorner(vertices, 0, color, style);
      emitCorner(vertices, corner, color, style);
      emitCorner(vertices, corner + 1, color, style);
      emitCorner(vertices, Math.min(corner + 2, count - 1), color, style);
    }
  }

  /** Adds the shape as a fan of triangles, in the colours of its corners. */
  void emitColored(Vertices vertices, int style) {
    int first = vertices.count();
    for (int corner = 0; corner < count; corner++) {
      int color = 0;
      for (int at = corner * STRIDE + COLOR; at < (corner + 1) * STRIDE; at++) {
        color = color << 8 | (int) (corners[at] + 0.5);
      }
      emitCorner(vertices, corner, color, style | Style.PREMULTIPLIED);
      if (corner >= 2) {
        vertices.triangle(first, first + corner - 1, first + corner);
      }
    }
  }

  private void emitCorner(Vertices vertices, int corner, int color, int style) {
    int at = corner * STRIDE;
    vertices.add(
        (float) corners[at + X],
        (float) corners[at + Y],
        (float) corners[at + U],
        (float) corners[at + V],
        color,
        style);
  }

  /** Keeps the part that lies on one side of a line: above {@code limit} if side is 1. */
  private void cut(int axis, double limit, int side) {
    int kept = 0;
    int end = count * STRIDE;
    for (int from = end - STRIDE, to = 0; to < end; from = to, to += STRIDE) {
      boolean fromInside = (corners[from + axis] - limit) * side >= 0;
      boolean toInside = (corners[to + axis] - limit) * side >= 0;
      if (fromInside != toInside) {
        // Always from the inner end, so that two quads cut their common edge at the same point.
        cross(fromInside ? from : to, fromInside ? to : from, axis, limit, kept++ * STRIDE);
      }
      if (toInside) {
        System.arraycopy(corners, to, spare, kept++ * STRIDE, STRIDE);
      }
    }
    double[] result = spare;
    spare = corners;
    corners = result;
    count = kept;
  }

  private void cross(int inner, int outer, int axis, double limit, int into) {
    double share =
        (limit - corners[inner + axis]) / (corners[outer + axis] - corners[inner + axis]);
    for (int field = 0; field < STRIDE; field++) {
      double start = corners[inner + field];
      spare[into + field] = start + (corners[outer + field] - start) * share;
    }
    spare[into + axis] = limit;
  }
}
