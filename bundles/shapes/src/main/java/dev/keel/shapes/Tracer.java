package dev.keel.shapes;

import dev.keel.api.shapes.Figure;
import dev.keel.api.shapes.Shape;
import dev.keel.shapes.Sweep.Rule;
import org.joml.Vector4d;

/** Turns a shape's figure, and the two edges of its outline, into clean contours. */
final class Tracer {
  private static final double TURN = 2 * Math.PI;

  private final Zoom zoom;
  private final Sweep sweep;
  private final Offsetter offsetter;
  private final Bands bands;
  private final Wavefront wavefront = new Wavefront();
  private final Vector4d bounds = new Vector4d();
  private final Box box = new Box();
  private final Contours path = new Contours();
  private final Contours traced = new Contours();

  /** The figure that was traced last. */
  final Contours figure = new Contours();

  /** How much fainter it must be, for having been made thicker than it is. */
  double fade;

  Tracer(Zoom zoom, Sweep sweep) {
    this.zoom = zoom;
    this.sweep = sweep;
    offsetter = new Offsetter(zoom);
    bands = new Bands(offsetter, sweep);
  }

  /**
   * Traces a figure, and returns whether it has any area.
   *
   * @param thinnest the least thickness to give a line
   */
  boolean trace(Shape shape, double thinnest) {
    Figure source = shape.figure();
    offsetter.use(shape.stroke());
    fade = 1;
    traced.clear();
    figure.clear();
    if (!isFinite(source)) {
      return false;
    }
    traceRaw(source, thinnest);
    boolean closed = source.kind() == Figure.Kind.LOOP;
    if (!(closed || source.kind() == Figure.Kind.LINE) || traced.isConvex()) {
      boolean odd = source.kind() == Figure.Kind.POLYGON && source.isEvenOdd();
      clean(traced, odd ? Rule.ODD : Rule.NONZERO, figure);
    } else if (!sweep.cleanIfEasy(traced, Rule.NONZERO, figure)) {
      double half = half(source.number(0), thinnest);
      figure.append(
          bands.along(path, 0, Offsetter.corners(path, closed), closed, half, half), false);
    }
    if (figure.loops() > 0 && source.holeCount() > 0) {
      for (int hole = 0; hole < source.holeCount(); hole++) {
        addPoints(source, source.holeStart(hole), source.holeStart(hole + 1), path.clear()).close();
        figure.append(clean(path, Rule.NONZERO, traced), true);
      }
      sweep.clean(figure, Rule.POSITIVE, figure);
    }
    return figure.loops() > 0;
  }

  /** Stores the figure with its edge moved outwards, or inwards if the distance is negative. */
  Contours grown(double distance, Contours dest) {
    if (distance == 0) {
      return dest.clear().append(figure, false);
    }
    // Moved in beyond its centre, every step of a curve would cross every other.
    figure.bounds(bounds);
    boolean convex = figure.isConvex();
    if (-2 * distance >= Math.min(bounds.z - bounds.x, bounds.w - bounds.y)) {
      return dest.clear();
    } else if (distance < 0 && convex) {
      return wavefront.shrink(figure, -distance, dest);
    }
    offsetter.grow(figure, distance, dest.clear());
    return convex || sweep.cleanIfEasy(dest, Rule.POSITIVE, dest)
        ? dest
        : grownByBands(distance, dest);
  }

  /** Adds a band along each loop to the figure, or takes one away. */
  private Contours grownByBands(double distance, Contours dest) {
    // A band that ended on the very edge would leave slivers there.
    double overlap = Math.min(Math.abs(distance), zoom.pixel() / 16);
    double outwards = Math.max(distance, overlap);
    double inwards = Math.max(-distance, overlap);
    dest.clear().append(figure, false);
    for (int loop = 0; loop < figure.loops(); loop++) {
      dest.append(
          bands.along(figure, figure.start(loop), figure.end(loop), true, outwards, inwards),
          distance < 0);
    }
    return sweep.clean(dest, Rule.POSITIVE, dest);
  }

  private Contours clean(Contours contours, Rule rule, Contours dest) {
    return contours.isConvex()
        ? dest.clear().append(contours, contours.area(0) < 0)
        : sweep.clean(contours, rule, dest);
  }

  private void traceRaw(Figure source, double thinnest) {
    double first = source.number(0);
    double second = source.number(1);
    double third = source.number(2);
    switch (source.kind()) {
      case BOX -> {
        if (box.set(source)) {
          box.trace(zoom, traced);
        }
      }
      case ELLIPSE -> ellipse(first, second);
      case STAR -> star(2 * (int) first, second, third);
      case REGULAR -> star((int) first, second, second);
      case PIE -> pie(first, second, third);
      case ARC -> arc(first, second, third, half(source.number(3), thinnest));
      case POLYGON -> addPoints(source, 0, source.holeStart(0), traced);
      case LINE, LOOP -> {
        if (first > 0) {
          addPoints(source, 0, source.holeStart(0), path.clear());
          offsetter.line(path, source.kind() == Figure.Kind.LOOP, half(first, thinnest), traced);
        }
      }
    }
    traced.close();
  }

  private double half(double thickness, double thinnest) {
    if (thickness > 0 && thickness < thinnest) {
      fade = thickness / thinnest;
      return thinnest / 2;
    }
    return thickness / 2;
  }

  private void ellipse(double radiusX, double radiusY) {
    int steps = 4 * zoom.steps(Math.max(radiusX, radiusY), TURN / 4);
    for (int step = 0; radiusX > 0 && radiusY > 0 && step < steps; step++) {
      traced.add(radiusX * Math.cos(TURN * step / steps), radiusY * Math.sin(TURN * step / steps));
    }
  }

  private void star(int corners, double even, double odd) {
    for (int corner = 0;
        even > 0 && odd >= 0 && corner < Math.min(corners, Figure.MAX_POINTS);
        corner++) {
      double radius = corner % 2 == 0 ? even : odd;
      double angle = TURN * corner / corners;
      traced.add(radius * Math.sin(angle), -radius * Math.cos(angle));
    }
  }

  private void pie(double radius, double start, double angle) {
    if (Math.abs(angle) >= (float) TURN - 1e-5) {
      ellipse(radius, radius);
    } else if (radius > 0 && angle != 0) {
      traced.add(0, 0);
      curve(radius, start, angle);
    }
  }

  private void arc(double radius, double start, double angle, double half) {
    if (radius < 0 || half <= 0) {
      return;
    }
    // Both sides take the same steps, which brings them a little closer than their radii are.
    double size = Math.min(TURN, Math.abs(angle));
    int steps = zoom.steps(radius + half, size);
    double reach = half / Math.cos(size / steps / 2);
    double outer = radius + reach;
    double inner = Math.max(0, radius - reach);
    double from = angle < 0 ? start + angle : start;
    if (size >= (float) TURN - 1e-5) {
      curve(outer, 0, TURN * (steps - 1) / steps, steps - 1);
      traced.close();
      curve(inner, TURN * (steps - 1) / steps, -TURN * (steps - 1) / steps, steps - 1);
      return;
    }
    double to = from + size;
    curve(outer, from, size, steps);
    offsetter.cap(
        radius * Math.cos(to),
        radius * Math.sin(to),
        -Math.sin(to),
        Math.cos(to),
        Math.min(reach, radius),
        traced);
    curve(inner, to, -size, steps);
    offsetter.cap(
        radius * Math.cos(from),
        radius * Math.sin(from),
        Math.sin(from),
        -Math.cos(from),
        Math.min(reach, radius),
        traced);
  }

  private void curve(double radius, double start, double angle) {
    curve(radius, start, angle, zoom.steps(radius, angle));
  }

  private void curve(double radius, double start, double angle, int steps) {
    for (int step = 0; step <= steps; step++) {
      double at = start + angle * step / steps;
      traced.add(radius * Math.cos(at), radius * Math.sin(at));
    }
  }

  private static Contours addPoints(Figure source, int from, int to, Contours into) {
    for (int point = from; point < to; point++) {
      into.add(source.x(point), source.y(point));
    }
    return into;
  }

  /** An infinite radius of a box's corner is only the largest that fits. */
  private static boolean isFinite(Figure source) {
    double sum = 0;
    for (int index = 0; source.kind() != Figure.Kind.BOX && index < 4; index++) {
      sum += source.number(index);
    }
    for (int point = 0; point < source.holeStart(source.holeCount()); point++) {
      sum += (double) source.x(point) + source.y(point);
    }
    return Double.isFinite(sum);
  }
}
