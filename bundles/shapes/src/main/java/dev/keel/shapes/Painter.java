package dev.keel.shapes;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Triangles;
import dev.keel.api.shapes.Fill;
import dev.keel.api.shapes.Shape;
import org.joml.Matrix3x2d;
import org.joml.Vector4d;
import org.joml.Vector4f;

/** Gives covered triangles their colours, their texture and their place. */
final class Painter {
  private final Gradient gradient = new Gradient();
  private final Triangles triangles = new Triangles();
  private final Vector4f sum = new Vector4f();

  /** Paints the share of fill in one colour. The result is used again by the next call. */
  Triangles plain(Coverage mesh, int color, Matrix3x2d place) {
    triangles.clear();
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      add(mesh, vertex, place, 0, 0, faded(color, mesh.fill[vertex]));
    }
    return connect(mesh);
  }

  /**
   * Paints the shares of fill and of outline as a shape says.
   *
   * @param figure read only if the shape has a gradient
   */
  Triangles paint(Coverage mesh, Shape shape, Contours figure, Vector4d bounds, Matrix3x2d place) {
    Fill fill = shape.fill();
    boolean graded = Gradient.isNeededBy(fill);
    if (graded) {
      gradient.fit(shape, figure, bounds, mesh);
    }
    Texture texture = fill.texture();
    double left = texture == null ? 0 : (double) fill.textureX() / texture.width();
    double top = texture == null ? 0 : (double) fill.textureY() / texture.height();
    double across =
        texture == null ? 0 : fill.textureWidth() / (texture.width() * (bounds.z - bounds.x));
    double down =
        texture == null ? 0 : fill.textureHeight() / (texture.height() * (bounds.w - bounds.y));
    triangles.clear();
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      double u = left + (mesh.x[vertex] - bounds.x) * across;
      double v = top + (mesh.y[vertex] - bounds.y) * down;
      add(mesh, vertex, place, (float) u, (float) v, colorAt(mesh, vertex, shape, graded));
    }
    return connect(mesh);
  }

  private int colorAt(Coverage mesh, int vertex, Shape shape, boolean graded) {
    float fill = mesh.fill[vertex];
    float outline = mesh.outline[vertex];
    if (fill == 0 && outline > 0) {
      return faded(shape.stroke().color(), outline);
    } else if (outline == 0 && !graded) {
      return faded(shape.fill().color(0), fill);
    }
    Gradient.add(shape.stroke().color(), outline, sum.zero());
    if (graded) {
      gradient.addColor(shape.fill(), mesh.x[vertex], mesh.y[vertex], fill, sum);
    } else {
      Gradient.add(shape.fill().color(0), fill, sum);
    }
    return sum.w > 0 ? Colors.rgba(sum.x / sum.w, sum.y / sum.w, sum.z / sum.w, sum.w / 255) : 0;
  }

  private void add(Coverage mesh, int vertex, Matrix3x2d place, float u, float v, int color) {
    double x = mesh.x[vertex];
    double y = mesh.y[vertex];
    triangles.vertex(
        (float) (place.m00 * x + place.m10 * y + place.m20),
        (float) (place.m01 * x + place.m11 * y + place.m21),
        u,
        v,
        color);
  }

  private Triangles connect(Coverage mesh) {
    int[] corners = mesh.corners;
    for (int at = 0; at < mesh.cornerCount; at += 3) {
      triangles.triangle(corners[at], corners[at + 1], corners[at + 2]);
    }
    return triangles;
  }

  private static int faded(int color, float share) {
    return (color & 0xffffff00) | (int) (Colors.alpha(color) * share + 0.5f);
  }
}
