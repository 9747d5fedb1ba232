package dev.keel.e2e.render;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Geometry;
import dev.keel.api.draw.Run;

/** A triangle for the {@link ReferencePainter}, solved by barycentric weights. */
final class ReferenceTriangle {
  private final double[][] corners = new double[3][];

  /** For each corner: premultiplied red, green, blue and alpha, then u and v. */
  private final double[][] values = new double[3][];

  ReferenceTriangle(Run run, int position) {
    Geometry geometry = run.geometry();
    for (int i = 0; i < 3; i++) {
      int vertex = geometry.index(position + i);
      corners[i] = ReferencePainter.corner(run, geometry.x(vertex), geometry.y(vertex));
      double[] color =
          ReferenceTexture.premultiplied(Colors.multiply(geometry.color(vertex), run.tint()));
      values[i] =
          new double[] {
            color[0], color[1], color[2], color[3], geometry.u(vertex), geometry.v(vertex)
          };
    }
  }

  /** How many pixels a point lies inside the nearest edge; negative outside, and NaN if flat. */
  double depth(double x, double y) {
    double depth = area() == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      double[] from = corners[(i + 1) % 3];
      double[] to = corners[(i + 2) % 3];
      double length = Math.sqrt(Math.pow(to[0] - from[0], 2) + Math.pow(to[1] - from[1], 2));
      depth = Math.min(depth, weight(i, x, y) * Math.abs(area()) / length);
    }
    return depth;
  }

  double[] at(double x, double y) {
    double[] mixed = new double[6];
    for (int i = 0; i < 3; i++) {
      for (int value = 0; value < mixed.length; value++) {
        mixed[value] += weight(i, x, y) * values[i][value];
      }
    }
    return mixed;
  }

  double texelsPerPixel(int width, int height) {
    double[] here = at(0, 0);
    double[] right = at(1, 0);
    double[] below = at(0, 1);
    return Math.max(
        Math.hypot((right[4] - here[4]) * width, (right[5] - here[5]) * height),
        Math.hypot((below[4] - here[4]) * width, (below[5] - here[5]) * height));
  }

  private double weight(int corner, double x, double y) {
    return turn(corners[(corner + 1) % 3], corners[(corner + 2) % 3], x, y) / area();
  }

  private double area() {
    return turn(corners[0], corners[1], corners[2][0], corners[2][1]);
  }

  private static double turn(double[] from, double[] to, double x, double y) {
    return (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
  }
}
