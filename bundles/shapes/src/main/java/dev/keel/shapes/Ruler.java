package dev.keel.shapes;

import dev.keel.api.shapes.Figure;
import dev.keel.api.shapes.Fill;
import dev.keel.api.shapes.Shape;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.joml.Vector4d;
import org.joml.Vector4f;

/** Measures shapes as they are described, whatever the zoom. */
final class Ruler {
  /** Curves are followed as closely as if the shape were drawn this many pixels across. */
  private static final double SIZE = 1024;

  private final Zoom zoom = new Zoom();
  private final Tracer tracer = new Tracer(zoom, new Sweep());
  private final Contours contours = new Contours();
  private final Matrix3x2d place = new Matrix3x2d();
  private final Vector4d bounds = new Vector4d();
  private final Vector2d point = new Vector2d();

  Vector4f bounds(Shape shape, boolean placed, Vector4f dest) {
    if (!trace(shape)) {
      float x = placed ? shape.pose().x() : 0;
      float y = placed ? shape.pose().y() : 0;
      return dest.set(x, y, x, y);
    }
    tracer.grown(outerEdge(shape), contours);
    for (int at = 0; placed && at < contours.points(); at++) {
      place.transformPosition(point.set(contours.x[at], contours.y[at]));
      contours.x[at] = point.x;
      contours.y[at] = point.y;
    }
    return dest.set(contours.bounds(bounds));
  }

  boolean contains(Shape shape, double x, double y) {
    if (!trace(shape) || !place.invert().transformPosition(point.set(x, y)).isFinite()) {
      return false;
    }
    double innerEdge = outerEdge(shape) - Poses.thickness(shape.stroke());
    return isWithin(outerEdge(shape))
        && (shape.fill().kind() != Fill.Kind.NONE || !isWithin(innerEdge));
  }

  private boolean isWithin(double edge) {
    return tracer.grown(edge, contours).winding(point.x, point.y) > 0;
  }

  /** Traces it finely enough for its size. */
  private boolean trace(Shape shape) {
    double size = sizeOf(shape);
    zoom.set(SIZE / size);
    if (!(size > 0) || !tracer.trace(shape, 0)) {
      return false;
    }
    Poses.pivot(shape.pose(), tracer.figure.bounds(bounds), Poses.orient(shape.pose(), place));
    return true;
  }

  /** A line is not traced roughly for this, as all its joins would then be spikes. */
  private double sizeOf(Shape shape) {
    Figure figure = shape.figure();
    contours.clear();
    for (int at = 0; at < figure.holeStart(0); at++) {
      contours.add(figure.x(at), figure.y(at));
    }
    double thickness = 0;
    if (contours.points() > 0) {
      contours.bounds(bounds);
      thickness = figure.kind() == Figure.Kind.POLYGON ? 0 : figure.number(0);
    } else {
      zoom.set(1e-30);
      tracer.trace(shape, 0);
      tracer.figure.bounds(bounds);
    }
    return Math.max(bounds.z - bounds.x, bounds.w - bounds.y) + thickness;
  }

  private static double outerEdge(Shape shape) {
    return Poses.thickness(shape.stroke()) * Poses.outside(shape.stroke());
  }
}
