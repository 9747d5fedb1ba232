package dev.keel.shapes;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.Shapes;
import java.awt.geom.Path2D;
import java.util.Random;

/** The service, with a canvas the size of a {@link Picture}. */
final class Easel {
  final DrawList list = new DrawList();
  private final Canvas canvas = new Canvas(list);
  private long frame;
  final Shapes shapes = new ShapeService(() -> frame);

  Easel() {
    list.resize(Picture.SIZE, Picture.SIZE, Picture.SIZE, Picture.SIZE);
  }

  /** Starts a new frame. */
  Canvas canvas() {
    frame++;
    list.clear();
    return canvas.reset();
  }

  Picture picture() {
    return new Picture(list);
  }

  Picture draw(Shape shape) {
    shapes.draw(canvas(), shape);
    return picture();
  }

  /** Points anywhere, or on a lattice so coarse that they repeat and edges lie on each other. */
  static float[] scatter(Random random, int points) {
    boolean lattice = random.nextBoolean();
    float[] xy = new float[2 * points];
    for (int i = 0; i < xy.length; i++) {
      xy[i] = lattice ? 12 + 10 * random.nextInt(5) : random.nextFloat(10, 54);
    }
    return xy;
  }

  static Path2D path(float[] xy, boolean closed) {
    Path2D path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      // Java 2D would take a repeated point for a step to the right.
      if (xy[i] != xy[i - 2] || xy[i + 1] != xy[i - 1]) {
        path.lineTo(xy[i], xy[i + 1]);
      }
    }
    if (closed) {
      path.closePath();
    }
    return path;
  }
}
