package dev.keel.shapes;

import java.util.Arrays;

/** Triangles that have no colours yet: each vertex says how much fill and outline cover it. */
final class Coverage {
  double[] x = new double[64];
  double[] y = new double[64];
  float[] fill = new float[64];
  float[] outline = new float[64];

  /** Whatever it is being {@link #slice sliced} by. */
  double[] value = new double[64];

  int vertices;
  int[] corners = new int[192];
  int cornerCount;

  void clear() {
    vertices = 0;
    cornerCount = 0;
  }

  int vertex(double atX, double atY, double fillShare, double outlineShare) {
    if (vertices == x.length) {
      x = Arrays.copyOf(x, 2 * vertices);
      y = Arrays.copyOf(y, 2 * vertices);
      fill = Arrays.copyOf(fill, 2 * vertices);
      outline = Arrays.copyOf(outline, 2 * vertices);
      value = Arrays.copyOf(value, 2 * vertices);
    }
    x[vertices] = atX;
    y[vertices] = atY;
    fill[vertices] = (float) fillShare;
    outline[vertices] = (float) outlineShare;
    return vertices++;
  }

  /** Adds a triangle, unless two of its corners are one point. */
  void triangle(int a, int b, int c) {
    if (coincide(a, b) || coincide(b, c) || coincide(c, a)) {
      return;
    }
    if (cornerCount == corners.length) {
      corners = Arrays.copyOf(corners, 2 * cornerCount);
    }
    corners[cornerCount++] = a;
    corners[cornerCount++] = b;
    corners[cornerCount++] = c;
  }

  void quad(int a, int b, int c, int d) {
    triangle(a, b, c);
    triangle(a, c, d);
  }

  /**
   * Fills a convex loop of consecutive vertices by cutting off every other corner, again and again.
   * A fan would be all long slivers, which cost every renderer more.
   */
  void convex(int first, int count) {
    for (int step = 1; step < count - 1; step *= 2) {
      for (int at = 0; at + step < count; at += 2 * step) {
        triangle(
            first + at, first + at + step, at + 2 * step < count ? first + at + 2 * step : first);
      }
    }
  }

  /** Cuts the triangles, so that none has a {@link #value} on both sides of a level. */
  void slice(double level) {
    int end = cornerCount;
    int kept = 0;
    for (int at = 0; at < end; at += 3) {
      int a = corners[at];
      int b = corners[at + 1];
      int c = corners[at + 2];
      if (straddles(a, b, level)) {
        cut(a, b, c, level);
      } else if (straddles(b, c, level)) {
        cut(b, c, a, level);
      } else if (straddles(c, a, level)) {
        cut(c, a, b, level);
      } else {
        corners[kept++] = a;
        corners[kept++] = b;
        corners[kept++] = c;
      }
    }
    System.arraycopy(corners, end, corners, kept, cornerCount - end);
    cornerCount -= end - kept;
  }

  private void cut(int a, int b, int c, double level) {
    int ab = between(a, b, level);
    if (straddles(b, c, level)) {
      int bc = between(b, c, level);
      triangle(ab, b, bc);
      quad(a, ab, bc, c);
    } else if (straddles(c, a, level)) {
      int ca = between(c, a, level);
      triangle(a, ab, ca);
      quad(ab, b, c, ca);
    } else {
      quad(ab, b, c, a);
    }
  }

  private boolean straddles(int a, int b, double level) {
    return (value[a] - level) * (value[b] - level) < 0
        && Math.min(Math.abs(value[a] - level), Math.abs(value[b] - level)) > 1e-9;
  }

  /** Always from the lower value, so that both triangles at an edge find the very same point. */
  private int between(int a, int b, double level) {
    int low = value[a] < value[b] ? a : b;
    int high = a + b - low;
    double share = (level - value[low]) / (value[high] - value[low]);
    int vertex =
        vertex(
            x[low] + (x[high] - x[low]) * share,
            y[low] + (y[high] - y[low]) * share,
            fill[low] + (fill[high] - fill[low]) * share,
            outline[low] + (outline[high] - outline[low]) * share);
    value[vertex] = level;
    return vertex;
  }

  private boolean coincide(int a, int b) {
    return x[a] == x[b] && y[a] == y[b];
  }
}
