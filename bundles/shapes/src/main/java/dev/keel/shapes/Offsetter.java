package dev.keel.shapes;

import dev.keel.api.shapes.Cap;
import dev.keel.api.shapes.Join;
import dev.keel.api.shapes.Stroke;

/**
 * Traces alongside edges at a distance, with joins and caps. What it traces overlaps itself in
 * tight places, but winds positively round just the right area, which a {@link Sweep} then finds.
 */
final class Offsetter {
  private final Zoom zoom;
  private Join join = Join.MITER;
  private Cap cap = Cap.BUTT;
  private double miterLimit;

  /** How near a bevel may come to its corner. Any nearer, the soft edges there would overlap. */
  private double leastBevel;

  Offsetter(Zoom zoom) {
    this.zoom = zoom;
  }

  void use(Stroke stroke) {
    join = stroke.join();
    cap = stroke.cap();
    miterLimit = stroke.miterLimit();
  }

  /** Traces round clean contours: outside them, or inside if the distance is negative. */
  void grow(Contours contours, double distance, Contours into) {
    leastBevel = 1.6 * zoom.pixel();
    for (int loop = 0; loop < contours.loops(); loop++) {
      int first = contours.start(loop);
      int end = contours.end(loop);
      for (int a = end - 2, b = end - 1, c = first; c < end; a = b, b = c++) {
        corner(contours, a, b, c, distance, into);
      }
      into.close();
    }
  }

  /** Traces round a line through the points of a path, of which no two in a row are equal. */
  void line(Contours path, boolean closed, double half, Contours into) {
    leastBevel = half < zoom.pixel() ? zoom.pixel() / 2 : 0;
    int last = corners(path, closed) - 1;
    if (last == 0) {
      cap(path.x[0], path.y[0], 1, 0, half, into);
      cap(path.x[0], path.y[0], -1, 0, half, into);
    } else if (closed) {
      for (int at = 0; at <= last; at++) {
        corner(path, at == 0 ? last : at - 1, at, at == last ? 0 : at + 1, half, into);
      }
      into.close();
      for (int at = last; at >= 0; at--) {
        corner(path, at == last ? 0 : at + 1, at, at == 0 ? last : at - 1, half, into);
      }
    } else if (last > 0) {
      for (int at = 1; at < last; at++) {
        corner(path, at - 1, at, at + 1, half, into);
      }
      end(path, last - 1, last, half, into);
      for (int at = last - 1; at > 0; at--) {
        corner(path, at + 1, at, at - 1, half, into);
      }
      end(path, 1, 0, half, into);
    }
    into.close();
  }

  /** The points of a path, without a last one that only closes it. */
  static int corners(Contours path, boolean closed) {
    int last = path.points() - 1;
    boolean repeats = last > 0 && path.x[0] == path.x[last] && path.y[0] == path.y[last];
    return closed && repeats ? last : last + 1;
  }

  /** Traces round the end of a line that heads along dx, dy, from its left side to its right. */
  void cap(double x, double y, double dx, double dy, double half, Contours into) {
    if (cap == Cap.BUTT) {
      into.add(x + dy * half, y - dx * half);
      into.add(x - dy * half, y + dx * half);
    } else {
      int steps = cap == Cap.SQUARE ? 2 : 2 * zoom.steps(half, Math.PI / 2);
      round(x, y, dy * half, -dx * half, Math.PI, steps, into);
    }
  }

  void end(Contours path, int from, int to, double half, Contours into) {
    double dx = path.x[to] - path.x[from];
    double dy = path.y[to] - path.y[from];
    double length = Math.sqrt(dx * dx + dy * dy);
    cap(path.x[to], path.y[to], dx / length, dy / length, half, into);
  }

  /** Traces the join at b, on the left of a line from a to c. */
  void corner(Contours path, int a, int b, int c, double distance, Contours into) {
    double x = path.x[b];
    double y = path.y[b];
    double inX = x - path.x[a];
    double inY = y - path.y[a];
    double outX = path.x[c] - x;
    double outY = path.y[c] - y;
    double inLength = Math.sqrt(inX * inX + inY * inY);
    double outLength = Math.sqrt(outX * outX + outY * outY);
    inX /= inLength;
    inY /= inLength;
    outX /= outLength;
    outY /= outLength;
    double cos = Math.max(-1, Math.min(1, inX * outX + inY * outY));
    double sin = inX * outY - inY * outX;
    double size = Math.abs(distance);
    double halfCos = Math.sqrt((1 + cos) / 2);
    double halfSin = Math.sqrt((1 - cos) / 2);
    boolean inner = sin * distance < 0 && cos > -1 + 1e-12;
    boolean pointed =
        inner
            ? 2 * size * halfSin <= Math.min(inLength, outLength) * halfCos
            : (join == Join.MITER && halfCos * miterLimit >= 1 && halfCos > 1e-4)
                || size * (1 - halfCos) < zoom.pixel() / 32 * halfCos;
    if (pointed) {
      into.add(x + (inY + outY) * distance / (1 + cos), y - (inX + outX) * distance / (1 + cos));
    } else if (inner) {
      // The two sides cross beyond their ends. By way of the corner, nothing is left out.
      into.add(x + inY * distance, y - inX * distance);
      into.add(x, y);
      into.add(x + outY * distance, y - outX * distance);
    } else if (join == Join.ROUND) {
      double angle = Math.copySign(Math.acos(cos), distance);
      round(x, y, inY * distance, -inX * distance, angle, zoom.steps(size, angle), into);
    } else {
      double cut = Math.max(size * halfCos, Math.min(size / halfCos, leastBevel));
      double beyond = (cut - size * halfCos) / halfSin;
      into.add(x + inY * distance + inX * beyond, y - inX * distance + inY * beyond);
      into.add(x + outY * distance - outX * beyond, y - outX * distance - outY * beyond);
    }
  }

  /** Traces tangents of an arc and not its chords, so that no line is thinner at a bend. */
  private static void round(
      double x, double y, double armX, double armY, double angle, int steps, Contours into) {
    double cos = Math.cos(angle / steps);
    double sin = Math.sin(angle / steps);
    double tan = sin / (1 + cos);
    for (int step = 0; step < steps; step++) {
      into.add(x + armX - armY * tan, y + armY + armX * tan);
      double turned = armX * cos - armY * sin;
      armY = armX * sin + armY * cos;
      armX = turned;
    }
  }
}
