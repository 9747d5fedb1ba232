package starter;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Geometry;
import dev.keel.api.draw.Run;
import org.joml.Vector2f;

/** One triangle of a run, in pixels. Shapes and widgets are made of these. */
final class Triangle {
  // The pixels that it may cover; right and bottom are exclusive
  final int left;
  final int top;
  final int right;
  final int bottom;

  private final Geometry geometry;
  private final int tint;
  private final int[] vertices = new int[3];
  private final Vector2f[] corners = new Vector2f[3];

  /** Each corner's share in the point that was tested last. */
  private final float[] shares = new float[3];

  Triangle(Run run, int firstIndex) {
    geometry = run.geometry();
    tint = run.tint();
    for (int i = 0; i < 3; i++) {
      vertices[i] = geometry.index(firstIndex + i);
      corners[i] = new Vector2f(geometry.x(vertices[i]), geometry.y(vertices[i]));
      run.transform().transformPosition(corners[i]);
    }
    Vector2f least = new Vector2f(corners[0]).min(corners[1]).min(corners[2]);
    Vector2f most = new Vector2f(corners[0]).max(corners[1]).max(corners[2]);
    left = Math.max(run.clipLeft(), (int) least.x);
    top = Math.max(run.clipTop(), (int) least.y);
    right = Math.min(run.clipRight(), (int) (most.x + 1));
    bottom = Math.min(run.clipBottom(), (int) (most.y + 1));
  }

  /** Tests a point. Of two triangles that share an edge, only one covers a point on it. */
  boolean covers(float x, float y) {
    double area = side(corners[0], corners[1], corners[2].x, corners[2].y);
    for (int i = 0; i < 3; i++) {
      Vector2f from = corners[(i + 1) % 3];
      Vector2f to = corners[(i + 2) % 3];
      shares[i] = (float) (side(from, to, x, y) / area);
      boolean ownsEdge = (from.y == to.y ? to.x - from.x : from.y - to.y) * area > 0;
      if (!(shares[i] > 0 || (shares[i] == 0 && ownsEdge))) {
        return false;
      }
    }
    return true;
  }

  float u() {
    return mix(geometry.u(vertices[0]), geometry.u(vertices[1]), geometry.u(vertices[2]));
  }

  float v() {
    return mix(geometry.v(vertices[0]), geometry.v(vertices[1]), geometry.v(vertices[2]));
  }

  /** A corner counts for as much as its alpha, so the colour of a clear one never shows. */
  int color() {
    float red = 0;
    float green = 0;
    float blue = 0;
    float alpha = 0;
    for (int i = 0; i < 3; i++) {
      int color = Colors.multiply(geometry.color(vertices[i]), tint);
      float weight = shares[i] * Colors.alpha(color);
      red += weight * Colors.red(color) / 255;
      green += weight * Colors.green(color) / 255;
      blue += weight * Colors.blue(color) / 255;
      alpha += weight;
    }
    return Colors.rgba(red / alpha, green / alpha, blue / alpha, alpha / 255);
  }

  private float mix(float first, float second, float third) {
    return shares[0] * first + shares[1] * second + shares[2] * third;
  }

  private static double side(Vector2f from, Vector2f to, double x, double y) {
    return (from.x - x) * (to.y - y) - (from.y - y) * (to.x - x);
  }
}
