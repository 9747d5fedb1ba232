package dev.keel.shapes;

import dev.keel.api.shapes.Pose;
import dev.keel.api.shapes.Stroke;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2fc;
import org.joml.Vector4d;

/** Where a shape's parts lie, which drawing and measuring must agree on. */
final class Poses {
  private Poses() {}

  /** Stores how a shape is scaled and turned. */
  static Matrix3x2d orient(Pose pose, Matrix3x2d dest) {
    double cos = pose.rotation() == 0 ? 1 : Math.cos(pose.rotation());
    double sin = pose.rotation() == 0 ? 0 : Math.sin(pose.rotation());
    double ax = cos * pose.scaleX();
    double ay = sin * pose.scaleX();
    double dx = -sin * pose.scaleY();
    double dy = cos * pose.scaleY();
    Matrix3x2fc own = pose.transform();
    return dest.set(
        ax * own.m00() + dx * own.m01(),
        ay * own.m00() + dy * own.m01(),
        ax * own.m10() + dx * own.m11(),
        ay * own.m10() + dy * own.m11(),
        ax * own.m20() + dx * own.m21() + pose.x(),
        ay * own.m20() + dy * own.m21() + pose.y());
  }

  /** Completes what {@link #orient} stored, once the figure's bounds are known. */
  static Matrix3x2d pivot(Pose pose, Vector4d bounds, Matrix3x2d place) {
    double x = pose.isAnchored() ? bounds.x + (bounds.z - bounds.x) * pose.anchorX() : 0;
    double y = pose.isAnchored() ? bounds.y + (bounds.w - bounds.y) * pose.anchorY() : 0;
    return place.translate(-x - pose.originX(), -y - pose.originY());
  }

  /** The thickness of the outline, or 0 if it has none that can be drawn. */
  static double thickness(Stroke stroke) {
    return stroke.thickness() > 0 && Float.isFinite(stroke.thickness()) ? stroke.thickness() : 0;
  }

  /** The share of the outline's thickness that lies outside the figure. */
  static double outside(Stroke stroke) {
    return switch (stroke.placement()) {
      case INSIDE -> 0;
      case CENTERED -> 0.5;
      case OUTSIDE -> 1;
    };
  }
}
