package dev.keel.render.soft;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Geometry;
import dev.keel.api.draw.Run;
import org.joml.Matrix3x2fc;

/** Where one triangle lies in the frame, with its corners from the top down. */
final class Triangle {
  final double[] x = new double[3];
  final double[] y = new double[3];
  final double[] u = new double[3];
  final double[] v = new double[3];

  /** As the API has them, tinted. */
  final int[] colors = new int[3];

  // Twice the area, and the slopes of the edges from corner 0 to 1, 1 to 2 and 0 to 2
  private double area;
  private double upperSlope;
  private double lowerSlope;
  private double longSlope;

  /** Takes the place of three indices of a run, and returns whether it can be drawn. */
  boolean place(Run run, int position) {
    Geometry geometry = run.geometry();
    Matrix3x2fc transform = run.transform();
    for (int corner = 0; corner < 3; corner++) {
      int vertex = geometry.index(position + corner);
      double listX = geometry.x(vertex);
      double listY = geometry.y(vertex);
      x[corner] = Quad.snap(transform.m00() * listX + transform.m10() * listY + transform.m20());
      y[corner] = Quad.snap(transform.m01() * listX + transform.m11() * listY + transform.m21());
      u[corner] = geometry.u(vertex);
      v[corner] = geometry.v(vertex);
      int color = geometry.color(vertex);
      colors[corner] = run.tint() == Colors.WHITE ? color : Colors.multiply(color, run.tint());
    }
    return arrange();
  }

  /** Takes the place of the first or the second half of a quad. */
  boolean place(Quad quad, int half, int color) {
    for (int corner = 0; corner < 3; corner++) {
      int from = corner == 0 ? 0 : corner + half;
      x[corner] = quad.x[from];
      y[corner] = quad.y[from];
      u[corner] = quad.u[from];
      v[corner] = quad.v[from];
      colors[corner] = color;
    }
    return arrange();
  }

  /**
   * Finds the pixels of a row, between its two edges there. Each edge is followed from its upper
   * end, so two triangles agree exactly about the edge between them.
   *
   * @param rowY where the row is tested, which lies between the top and bottom corners
   * @param shift how far right of its usual place each pixel is tested
   */
  boolean cross(double rowY, double shift, Run run, Span span) {
    double onLong = x[0] + (rowY - y[0]) * longSlope - shift;
    double onShort =
        (rowY <= y[1] ? x[0] + (rowY - y[0]) * upperSlope : x[1] + (rowY - y[1]) * lowerSlope)
            - shift;
    span.left = Math.max(run.clipLeft(), Quad.firstPixel(area > 0 ? onLong : onShort));
    span.right = Math.min(run.clipRight(), Quad.firstPixel(area > 0 ? onShort : onLong));
    return span.left < span.right;
  }

  /** How much a value with these three corners grows from a pixel to its right neighbour. */
  double stepRight(double first, double second, double third) {
    return ((second - first) * (y[2] - y[0]) - (third - first) * (y[1] - y[0])) / area;
  }

  /** The same to its lower neighbour. */
  double stepDown(double first, double second, double third) {
    return ((third - first) * (x[1] - x[0]) - (second - first) * (x[2] - x[0])) / area;
  }

  private boolean arrange() {
    order(0, 1);
    order(1, 2);
    order(0, 1);
    area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
    upperSlope = (x[1] - x[0]) / (y[1] - y[0]);
    lowerSlope = (x[2] - x[1]) / (y[2] - y[1]);
    longSlope = (x[2] - x[0]) / (y[2] - y[0]);
    return area != 0 && Double.isFinite(area + u[0] + u[1] + u[2] + v[0] + v[1] + v[2]);
  }

  private void order(int upper, int lower) {
    if (y[upper] > y[lower]) {
      swap(x, upper, lower);
      swap(y, upper, lower);
      swap(u, upper, lower);
      swap(v, upper, lower);
      int color = colors[upper];
      colors[upper] = colors[lower];
      colors[lower] = color;
    }
  }

  private static void swap(double[] values, int one, int other) {
    double value = values[one];
    values[one] = values[other];
    values[other] = value;
  }
}
