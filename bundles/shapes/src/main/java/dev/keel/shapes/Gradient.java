package dev.keel.shapes;

import dev.keel.api.draw.Colors;
import dev.keel.api.shapes.Figure;
import dev.keel.api.shapes.Fill;
import dev.keel.api.shapes.Shape;
import org.joml.Vector4d;
import org.joml.Vector4f;

/**
 * The colours of a fill across its figure. A renderer mixes colours linearly within a triangle, so
 * the triangles are first cut wherever the gradient is not linear.
 */
final class Gradient {
  /** Cuts through the middle of a radial gradient. Between two, it is out by half a percent. */
  private static final int DIAMETERS = 16;

  /** The levels of 255 by which a gradient between corners may be out. */
  private static final double TOLERANCE = 1;

  private final Vector4f twist = new Vector4f();

  // The position in the gradient is (x - startX) * scaleX and the same for y, summed if it is
  // linear
  private double startX;
  private double startY;
  private double scaleX;
  private double scaleY;

  static boolean isNeededBy(Fill fill) {
    return fill.kind() != Fill.Kind.SOLID && fill.kind() != Fill.Kind.NONE;
  }

  /** Lays a shape's gradient over its figure, and cuts its triangles to suit. */
  void fit(Shape shape, Contours figure, Vector4d bounds, Coverage mesh) {
    Fill fill = shape.fill();
    if (fill.kind() == Fill.Kind.CORNERS) {
      fitCorners(fill, bounds, mesh);
      return;
    }
    if (fill.kind() == Fill.Kind.LINEAR) {
      fitLinear(fill, figure);
    } else {
      fitRadial(shape, figure, bounds, mesh);
    }
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      mesh.value[vertex] = position(fill, mesh.x[vertex], mesh.y[vertex]);
    }
    for (int stop = 1; stop < fill.colorCount() - 1; stop++) {
      mesh.slice((double) stop / (fill.colorCount() - 1));
    }
  }

  /** Adds a share of the colour at a point to a premultiplied sum. */
  void addColor(Fill fill, double x, double y, float share, Vector4f sum) {
    if (fill.kind() == Fill.Kind.CORNERS) {
      float right = limit((x - startX) * scaleX);
      float down = limit((y - startY) * scaleY);
      add(fill.color(0), share * (1 - right) * (1 - down), sum);
      add(fill.color(1), share * right * (1 - down), sum);
      add(fill.color(2), share * right * down, sum);
      add(fill.color(3), share * (1 - right) * down, sum);
    } else {
      float position = limit(position(fill, x, y)) * (fill.colorCount() - 1);
      int stop = Math.min((int) position, fill.colorCount() - 2);
      add(fill.color(stop), share * (stop + 1 - position), sum);
      add(fill.color(stop + 1), share * (position - stop), sum);
    }
  }

  /** Adds a share of a colour to a sum of premultiplied channels, from 0 to 255. */
  static void add(int color, float share, Vector4f sum) {
    float alpha = Colors.alpha(color) * share;
    float scale = alpha / 255;
    sum.add(
        Colors.red(color) * scale, Colors.green(color) * scale, Colors.blue(color) * scale, alpha);
  }

  private double position(Fill fill, double x, double y) {
    double across = (x - startX) * scaleX;
    double down = (y - startY) * scaleY;
    return fill.kind() == Fill.Kind.LINEAR
        ? across + down
        : Math.sqrt(across * across + down * down);
  }

  private void fitLinear(Fill fill, Contours figure) {
    double cos = Math.cos(fill.angle());
    double sin = Math.sin(fill.angle());
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int point = 0; point < figure.points(); point++) {
      double along = figure.x[point] * cos + figure.y[point] * sin;
      least = Math.min(least, along);
      most = Math.max(most, along);
    }
    startX = least * cos;
    startY = least * sin;
    scaleX = cos / (most - least);
    scaleY = sin / (most - least);
  }

  private void fitRadial(Shape shape, Contours figure, Vector4d bounds, Coverage mesh) {
    Figure.Kind kind = shape.figure().kind();
    boolean round =
        switch (kind) {
          case ELLIPSE, STAR, REGULAR, PIE, ARC -> true;
          case BOX, POLYGON, LINE, LOOP -> false;
        };
    startX = round ? 0 : (bounds.x + bounds.z) / 2;
    startY = round ? 0 : (bounds.y + bounds.w) / 2;
    scaleX = 1;
    scaleY = kind == Figure.Kind.ELLIPSE ? shape.figure().number(0) / shape.figure().number(1) : 1;
    double farthest = 0;
    for (int point = 0; point < figure.points(); point++) {
      farthest = Math.max(farthest, position(shape.fill(), figure.x[point], figure.y[point]));
    }
    scaleX /= farthest;
    scaleY /= farthest;
    for (int diameter = 0; diameter < DIAMETERS; diameter++) {
      double angle = Math.PI * diameter / DIAMETERS;
      measure(mesh, Math.cos(angle), Math.sin(angle));
      mesh.slice(0);
    }
  }

  private void fitCorners(Fill fill, Vector4d bounds, Coverage mesh) {
    startX = bounds.x;
    startY = bounds.y;
    scaleX = 1 / (bounds.z - bounds.x);
    scaleY = 1 / (bounds.w - bounds.y);
    twist.zero();
    for (int corner = 0; corner < 4; corner++) {
      add(fill.color(corner), corner % 2 == 0 ? 1 : -1, twist);
    }
    // A triangle of one cell is out by at most a quarter of that cell's twist.
    int cells =
        (int) Math.ceil(Math.sqrt(Math.abs(twist.get(twist.maxComponent())) / 4 / TOLERANCE));
    for (int axis = 0; axis < 2; axis++) {
      measure(mesh, 1 - axis, axis);
      for (int cell = 1; cell < cells; cell++) {
        mesh.slice((double) cell / cells);
      }
    }
  }

  private void measure(Coverage mesh, double across, double down) {
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      mesh.value[vertex] =
          (mesh.x[vertex] - startX) * scaleX * across + (mesh.y[vertex] - startY) * scaleY * down;
    }
  }

  private static float limit(double position) {
    return position > 0 ? (float) Math.min(1, position) : 0;
  }
}
