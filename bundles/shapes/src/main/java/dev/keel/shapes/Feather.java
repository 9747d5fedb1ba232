package dev.keel.shapes;

import org.joml.Matrix3x2d;

/** Covers clean contours with triangles, of which those along the edge fade out over one pixel. */
final class Feather {
  /** The area in pixels below which a hole is left out. */
  private static final double LEAST_HOLE = 1;

  private final Zoom zoom;
  private final Sweep sweep;
  private final Wavefront wavefront = new Wavefront();
  private final Contours inner = new Contours();
  private final Contours outer = new Contours();
  private final Contours slit = new Contours();
  private final Contours rims = new Contours();
  private final Matrix3x2d toPixels = new Matrix3x2d();
  private final Matrix3x2d stretch = new Matrix3x2d();

  Feather(Zoom zoom, Sweep sweep) {
    this.zoom = zoom;
    this.sweep = sweep;
  }

  /** Covers them exactly, with hard edges. */
  void coverHard(Contours contours, Coverage mesh) {
    mesh.clear();
    fill(contours, mesh);
  }

  /** Covers them with soft edges, and nowhere more than {@code fade}. */
  void cover(Contours contours, double fade, Coverage mesh) {
    mesh.clear();
    inner.clear().append(contours, false);
    toPixels.set(zoom.across, 0, zoom.shear, zoom.down, 0, 0);
    move(inner.x, inner.y, inner.points(), toPixels);
    double strength = fade * widen(inner);
    outer.clear();
    rims.clear();
    for (int loop = 0; loop < inner.loops(); loop++) {
      if (!wavefront.spread(inner, loop, outer) && inner.area(loop) < -LEAST_HOLE) {
        slit.clear().append(inner, loop, true);
        wavefront.spread(slit, 0, rims);
      }
    }
    // A hole too narrow for two soft edges is the negative of a figure that thin.
    wavefront.soften(rims, slit, mesh);
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      mesh.fill[vertex] = 1 - mesh.fill[vertex];
    }
    wavefront.soften(outer, inner, mesh);
    fill(inner.append(rims, true), mesh);
    move(mesh.x, mesh.y, mesh.vertices, toPixels.invert());
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      mesh.fill[vertex] *= (float) strength;
    }
  }

  private void fill(Contours contours, Coverage mesh) {
    int firstVertex = mesh.vertices;
    for (int point = 0; point < contours.points(); point++) {
      mesh.vertex(contours.x[point], contours.y[point], 1, 0);
    }
    if (contours.isConvex() && contours.area(0) > 0) {
      mesh.convex(firstVertex, contours.points());
    } else if (contours.loops() > 0) {
      sweep.fill(contours, firstVertex, mesh);
    }
  }

  /**
   * Stretches what is less than a pixel along or across its longest edge, so that it cannot slip
   * between the centres of pixels, and returns how much fainter that must make it.
   */
  private double widen(Contours contours) {
    double[] x = contours.x;
    double[] y = contours.y;
    double longest = 0;
    double alongX = 1;
    double alongY = 0;
    for (int loop = 0; loop < contours.loops(); loop++) {
      for (int from = contours.end(loop) - 1, to = contours.start(loop);
          to < contours.end(loop);
          from = to++) {
        double dx = x[to] - x[from];
        double dy = y[to] - y[from];
        if (dx * dx + dy * dy > longest * longest) {
          longest = Math.sqrt(dx * dx + dy * dy);
          alongX = dx / longest;
          alongY = dy / longest;
        }
      }
    }
    return widen(contours, alongX, alongY) * widen(contours, -alongY, alongX);
  }

  private double widen(Contours contours, double dx, double dy) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int point = 0; point < contours.points() && !(most - least >= 1); point++) {
      double along = contours.x[point] * dx + contours.y[point] * dy;
      least = Math.min(least, along);
      most = Math.max(most, along);
    }
    double size = most - least;
    if (!(size > 0 && size < 1)) {
      return 1;
    }
    double more = 1 / size - 1;
    double shift = -more * (least + most) / 2;
    stretch.set(
        1 + more * dx * dx,
        more * dx * dy,
        more * dx * dy,
        1 + more * dy * dy,
        shift * dx,
        shift * dy);
    move(contours.x, contours.y, contours.points(), stretch);
    return size;
  }

  private static void move(double[] x, double[] y, int count, Matrix3x2d by) {
    for (int point = 0; point < count; point++) {
      double moved = by.m00 * x[point] + by.m10 * y[point] + by.m20;
      y[point] = by.m01 * x[point] + by.m11 * y[point] + by.m21;
      x[point] = moved;
    }
  }
}
