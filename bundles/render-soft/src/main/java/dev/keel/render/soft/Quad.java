package dev.keel.render.soft;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Run;
import org.joml.Matrix3x2fc;

/** Where one quad of the list lies in the frame, by the coverage rule of {@link DrawList}. */
final class Quad {
  /** How far right of and below its centre a pixel is tested. */
  static final double BIAS = 0.5 / DrawList.SUBPIXELS;

  // The corners in pixels and in the texture, going round from the origin along the across side
  final double[] x = new double[4];
  final double[] y = new double[4];
  final double[] u = new double[4];
  final double[] v = new double[4];

  /** Whether u changes with x only, and v with y only. */
  boolean upright;

  // The pixels within its bounds and its clip; right and bottom are exclusive
  int left;
  int top;
  int right;
  int bottom;

  /** The first pixel that is tested at or after a snapped position. */
  static int firstPixel(double position) {
    return (int) Math.ceil(position - (0.5 + BIAS));
  }

  /**
   * Takes the place of a quad, and returns whether any of it may show.
   *
   * @param reach how far from their centres pixels are tested, if the quad is turned
   */
  boolean place(DrawList list, Run run, int index, double reach) {
    Matrix3x2fc transform = run.transform();
    float originX = list.x(index);
    float originY = list.y(index);
    float endX = originX + list.acrossX(index);
    float endY = originY + list.acrossY(index);
    float downX = list.downX(index);
    float downY = list.downY(index);
    upright =
        transform.m01() == 0 && transform.m10() == 0 && list.acrossY(index) == 0 && downX == 0;
    u[0] = u[3] = list.u0(index);
    u[1] = u[2] = list.u1(index);
    v[0] = v[1] = list.v0(index);
    v[2] = v[3] = list.v1(index);
    setCorner(0, transform, originX, originY);
    setCorner(2, transform, endX + downX, endY + downY);
    if (upright) {
      x[1] = x[2];
      y[1] = y[0];
      x[3] = x[0];
      y[3] = y[2];
    } else {
      setCorner(1, transform, endX, endY);
      setCorner(3, transform, originX + downX, originY + downY);
    }
    double margin = upright ? 0 : reach;
    left = Math.max(run.clipLeft(), firstPixel(least(x) - margin));
    top = Math.max(run.clipTop(), firstPixel(least(y) - margin));
    right = Math.min(run.clipRight(), firstPixel(most(x) + margin));
    bottom = Math.min(run.clipBottom(), firstPixel(most(y) + margin));
    return left < right && top < bottom && Double.isFinite(sum(x) + sum(y) + sum(u) + sum(v));
  }

  /** How much it shrinks a texture, along the side where that is most. */
  double texelsPerPixel(Level level) {
    return Math.max(
        Math.abs(u[1] - u[0]) * level.width / distanceTo(1),
        Math.abs(v[3] - v[0]) * level.height / distanceTo(3));
  }

  private double distanceTo(int corner) {
    double width = x[corner] - x[0];
    double height = y[corner] - y[0];
    return Math.sqrt(width * width + height * height);
  }

  private void setCorner(int corner, Matrix3x2fc transform, double listX, double listY) {
    x[corner] = snap(transform.m00() * listX + transform.m10() * listY + transform.m20());
    y[corner] = snap(transform.m01() * listX + transform.m11() * listY + transform.m21());
  }

  static double snap(double pixels) {
    return Math.rint(pixels * DrawList.SUBPIXELS) / DrawList.SUBPIXELS;
  }

  private static double least(double[] four) {
    return Math.min(Math.min(four[0], four[1]), Math.min(four[2], four[3]));
  }

  private static double most(double[] four) {
    return Math.max(Math.max(four[0], four[1]), Math.max(four[2], four[3]));
  }

  private static double sum(double[] four) {
    return (four[0] + four[1]) + (four[2] + four[3]);
  }
}
