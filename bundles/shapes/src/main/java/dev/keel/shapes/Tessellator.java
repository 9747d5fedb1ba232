package dev.keel.shapes;

import dev.keel.api.draw.Colors;
import dev.keel.api.shapes.Fill;
import dev.keel.api.shapes.Join;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.Stroke;
import org.joml.Matrix3x2d;
import org.joml.Vector4d;

/**
 * Turns a shape into triangles for one zoom: as rings if it is a box, or else from its contours.
 */
final class Tessellator {
  private final Zoom zoom = new Zoom();
  private final Sweep sweep = new Sweep();
  private final Tracer tracer = new Tracer(zoom, sweep);
  private final Feather feather = new Feather(zoom, sweep);
  private final Painter painter = new Painter();
  private final Box box = new Box();
  private final Coverage mesh = new Coverage();
  private final Contours area = new Contours();
  private final Contours inside = new Contours();
  private final Matrix3x2d place = new Matrix3x2d();
  private final Matrix3x2d toPixels = new Matrix3x2d();
  private final Vector4d bounds = new Vector4d();

  // How far outside the figure's edge the outline is drawn from and to, and where the fill ends.
  // An outline thinner than a pixel is drawn wider and fainter, and reaches over the fill.
  private double outlineFrom;
  private double outlineTo;
  private double fillTo;
  private double outlineFade;

  /**
   * Makes a shape's triangles.
   *
   * @param view from the coordinates that the shape is placed in to pixels
   */
  void draw(Shape shape, Matrix3x2d view, Sink sink) {
    if (!zoom.set(view.mul(Poses.orient(shape.pose(), place), toPixels))) {
      return;
    }
    double thinnest = shape.isSmooth() ? zoom.pixel() : 0;
    layOutline(shape.stroke(), thinnest);
    boolean rings = isBox(shape);
    if (rings && !Gradient.isNeededBy(shape.fill())) {
      bounds.set(box.left, box.top, box.left + box.width, box.top + box.height);
    } else if (tracer.trace(shape, thinnest)) {
      tracer.figure.bounds(bounds);
    } else {
      return;
    }
    Poses.pivot(shape.pose(), bounds, place);
    if (!isWanted(sink, outlineTo * Math.max(1, shape.stroke().miterLimit()))) {
      return;
    }
    if (rings) {
      coverBox(shape.fill().kind() == Fill.Kind.NONE ? 0 : 1);
      sink.take(painter.paint(mesh, shape, tracer.figure, bounds, place), shape.fill().texture());
    } else {
      drawFill(shape, sink);
      drawOutline(shape, sink);
    }
  }

  /** Makes the triangles of a white shadow, and returns false if it is no more than a soft edge. */
  boolean drawShadow(Shape shape, double blur, Matrix3x2d view, Sink sink) {
    Poses.orient(shape.pose(), place);
    if (!zoom.set(view) || !box.set(shape.figure()) || !Double.isFinite(blur)) {
      return true;
    } else if (blur < zoom.pixel() * 0.7) {
      return false;
    }
    bounds.set(0, 0, box.width, box.height);
    if (isWanted(sink, Shadows.reach(blur))) {
      mesh.clear();
      Shadows.cover(box, blur, zoom, mesh);
      sink.take(painter.plain(mesh, Colors.WHITE, place), null);
    }
    return true;
  }

  private void layOutline(Stroke stroke, double thinnest) {
    double thickness = Poses.thickness(stroke);
    double drawn = thickness == 0 ? 0 : Math.max(thickness, thinnest);
    outlineTo = drawn * Poses.outside(stroke);
    outlineFrom = outlineTo - drawn;
    fillTo = thickness * (Poses.outside(stroke) - 1);
    outlineFade = thickness == 0 ? 0 : thickness / drawn;
  }

  private boolean isBox(Shape shape) {
    return shape.isSmooth()
        && zoom.isEven()
        && shape.figure().holeCount() == 0
        && (outlineFade == 0 || shape.fill().texture() == null)
        && box.set(shape.figure())
        && box.allowsInset(-outlineFrom, zoom)
        && (outlineTo == 0
            || !box.hasSharpCorner()
            || (shape.stroke().join() == Join.MITER && shape.stroke().miterLimit() > Math.sqrt(2)));
  }

  private boolean isWanted(Sink sink, double margin) {
    double halfWidth = (bounds.z - bounds.x) / 2 + margin;
    double halfHeight = (bounds.w - bounds.y) / 2 + margin;
    double x = (bounds.x + bounds.z) / 2;
    double y = (bounds.y + bounds.w) / 2;
    double reachX = Math.abs(place.m00) * halfWidth + Math.abs(place.m10) * halfHeight;
    double reachY = Math.abs(place.m01) * halfWidth + Math.abs(place.m11) * halfHeight;
    return place.isFinite()
        && (!Double.isFinite(margin)
            || sink.wants(
                place.m00 * x + place.m10 * y + place.m20 - reachX,
                place.m01 * x + place.m11 * y + place.m21 - reachY,
                2 * reachX,
                2 * reachY));
  }

  /** Fill and outline are one surface here, so they mix exactly where they meet. */
  private void coverBox(double fill) {
    double soft = Zoom.HALF_EDGE * zoom.pixel();
    mesh.clear();
    box.beginRings(outlineTo + soft, zoom);
    box.ring(outlineFrom - soft, fill, 0, mesh);
    if (outlineFade > 0) {
      double under = fill * (fillTo - outlineFrom) / (outlineTo - outlineFrom);
      if (outlineTo - outlineFrom > zoom.pixel() * 1.001) {
        box.ring(outlineFrom + soft, under, outlineFade, mesh);
        box.ring(outlineTo - soft, under, outlineFade, mesh);
      } else {
        box.ring((outlineFrom + outlineTo) / 2, under, outlineFade, mesh);
      }
    }
    box.ring(outlineTo + soft, 0, 0, mesh);
  }

  private void drawFill(Shape shape, Sink sink) {
    if (shape.fill().kind() == Fill.Kind.NONE) {
      return;
    }
    // Two soft edges that meet let a little of the background through. The more opaque the outline,
    // the further the fill can reach under it unseen.
    double opacity = outlineFade * Colors.alpha(shape.stroke().color()) / 255;
    double room = shape.isSmooth() ? Math.min(zoom.pixel(), (outlineTo - outlineFrom) / 2) : 0;
    cover(shape, tracer.grown(fillTo + room * opacity * opacity * opacity, area), 1);
    sink.take(painter.paint(mesh, shape, tracer.figure, bounds, place), shape.fill().texture());
  }

  private void drawOutline(Shape shape, Sink sink) {
    if (outlineFade == 0) {
      return;
    }
    tracer.grown(outlineTo, area).append(tracer.grown(outlineFrom, inside), true);
    cover(shape, area, outlineFade);
    sink.take(painter.plain(mesh, shape.stroke().color(), place), null);
  }

  private void cover(Shape shape, Contours contours, double fade) {
    if (shape.isSmooth()) {
      feather.cover(contours, fade * tracer.fade, mesh);
    } else {
      feather.coverHard(contours, mesh);
    }
  }
}
