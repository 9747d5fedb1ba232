package dev.keel.render.gl.flat;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Run;
import org.joml.Matrix3x2fc;

/**
 * Turns quads into vertices in pixels, following the coverage rule of {@link DrawList}.
 *
 * <p>Devices disagree about a pixel whose centre lies on an edge, and about coordinates far outside
 * the frame. Neither reaches them: an upright quad becomes a rectangle of whole pixels, any other
 * is moved off the centres, and both are cut to their clip here.
 */
final class Tessellator {
  /** The most quads that {@link #emit} makes of one. */
  static final int MOST_PIECES = Polygon.MOST_CORNERS / 2 - 1;

  /** How far right of and below its centre a pixel is tested. */
  private static final double BIAS = 0.5 / DrawList.SUBPIXELS;

  private final Vertices vertices;
  private final Polygon polygon = new Polygon();

  // The run
  private double m00;
  private double m01;
  private double m10;
  private double m11;
  private double m20;
  private double m21;
  private double clipLeft;
  private double clipTop;
  private double clipRight;
  private double clipBottom;

  // The quad that was placed last: the origin, and the two sides from there, in pixels
  private boolean upright;
  private double originX;
  private double originY;
  private double acrossX;
  private double acrossY;
  private double downX;
  private double downY;
  private float u0;
  private float v0;
  private float u1;
  private float v1;

  // Its pixels, if it is upright
  private double left;
  private double top;
  private double right;
  private double bottom;

  Tessellator(Vertices vertices) {
    this.vertices = vertices;
  }

  /** Takes the transform and the clip for the quads that follow. */
  void begin(Run run) {
    Matrix3x2fc transform = run.transform();
    m00 = transform.m00();
    m01 = transform.m01();
    m10 = transform.m10();
    m11 = transform.m11();
    m20 = transform.m20();
    m21 = transform.m21();
    clipLeft = run.clipLeft();
    clipTop = run.clipTop();
    clipRight = run.clipRight();
    clipBottom = run.clipBottom();
  }

  /** Works out where a quad lies, and returns whether any of it may show. */
  boolean place(DrawList list, int quad) {
    u0 = list.u0(quad);
    v0 = list.v0(quad);
    u1 = list.u1(quad);
    v1 = list.v1(quad);
    upright = m01 == 0 && m10 == 0 && list.acrossY(quad) == 0 && list.downX(quad) == 0;
    return upright ? placeUpright(list, quad) : placeTurned(list, quad);
  }

  /** How much the placed quad shrinks a texture of this size, along the side that shrinks most. */
  double texelsPerPixel(int width, int height) {
    return Math.max(
        Math.abs((double) u1 - u0) * width / Math.sqrt(acrossX * acrossX + acrossY * acrossY),
        Math.abs((double) v1 - v0) * height / Math.sqrt(downX * downX + downY * downY));
  }

  /**
   * Adds the vertices of the placed quad.
   *
   * @param filtered false if the nearest texel is taken, so that ties between texels must be broken
   */
  void emit(int color, int style, boolean filtered) {
    if (upright) {
      emitUpright(color, style, filtered ? 0 : BIAS);
    } else {
      polygon.emit(vertices, color, style);
    }
  }

  /** Adds a quad's corners as they were recorded, if they are finite. */
  void emitUnplaced(DrawList list, int quad, int style) {
    float x = list.x(quad);
    float y = list.y(quad);
    float endX = x + list.acrossX(quad);
    float endY = y + list.acrossY(quad);
    float farX = endX + list.downX(quad);
    float farY = endY + list.downY(quad);
    if (Float.isFinite(farX) && Float.isFinite(farY)) {
      int color = list.color(quad);
      vertices.add(x, y, list.u0(quad), list.v0(quad), color, style);
      vertices.add(endX, endY, list.u1(quad), list.v0(quad), color, style);
      vertices.add(farX, farY, list.u1(quad), list.v1(quad), color, style);
      vertices.add(
          x + list.downX(quad), y + list.downY(quad), list.u0(quad), list.v1(quad), color, style);
    }
  }

  /** Rounds a position in pixels, and moves it so that no pixel's centre lies on it. */
  static double offCentre(double pixels) {
    return snap(pixels) - BIAS;
  }

  private boolean placeUpright(DrawList list, int quad) {
    float x = list.x(quad);
    float y = list.y(quad);
    double x0 = snap(m00 * x + m20);
    double y0 = snap(m11 * y + m21);
    double x1 = snap(m00 * (x + list.acrossX(quad)) + m20);
    double y1 = snap(m11 * (y + list.downY(quad)) + m21);
    originX = x0;
    originY = y0;
    acrossX = x1 - x0;
    acrossY = 0;
    downX = 0;
    downY = y1 - y0;
    left = atLeast(clipLeft, Math.ceil((x0 < x1 ? x0 : x1) - 0.5));
    top = atLeast(clipTop, Math.ceil((y0 < y1 ? y0 : y1) - 0.5));
    right = atMost(clipRight, Math.ceil((x0 < x1 ? x1 : x0) - 0.5));
    bottom = atMost(clipBottom, Math.ceil((y0 < y1 ? y1 : y0) - 0.5));
    return left < right && top < bottom && Double.isFinite(acrossX + downY + u0 + v0 + u1 + v1);
  }

  private void emitUpright(int color, int style, double bias) {
    double uPerPixel = ((double) u1 - u0) / acrossX;
    double vPerPixel = ((double) v1 - v0) / downY;
    float uLeft = (float) (u0 + (left + bias - originX) * uPerPixel);
    float uRight = (float) (u0 + (right + bias - originX) * uPerPixel);
    float vTop = (float) (v0 + (top + bias - originY) * vPerPixel);
    float vBottom = (float) (v0 + (bottom + bias - originY) * vPerPixel);
    vertices.add((float) left, (float) top, uLeft, vTop, color, style);
    vertices.add((float) right, (float) top, uRight, vTop, color, style);
    vertices.add((float) right, (float) bottom, uRight, vBottom, color, style);
    vertices.add((float) left, (float) bottom, uLeft, vBottom, color, style);
  }

  private boolean placeTurned(DrawList list, int quad) {
    float x = list.x(quad);
    float y = list.y(quad);
    float endX = x + list.acrossX(quad);
    float endY = y + list.acrossY(quad);
    polygon.clear();
    addCorner(x, y, u0, v0);
    addCorner(endX, endY, u1, v0);
    addCorner(endX + list.downX(quad), endY + list.downY(quad), u1, v1);
    addCorner(x + list.downX(quad), y + list.downY(quad), u0, v1);
    acrossX = polygon.x(1) - polygon.x(0);
    acrossY = polygon.y(1) - polygon.y(0);
    downX = polygon.x(3) - polygon.x(0);
    downY = polygon.y(3) - polygon.y(0);
    return polygon.clip(clipLeft, clipTop, clipRight, clipBottom);
  }

  private void addCorner(float x, float y, float u, float v) {
    polygon.add(offCentre(m00 * x + m10 * y + m20), offCentre(m01 * x + m11 * y + m21), u, v);
  }

  private static double snap(double pixels) {
    return Math.rint(pixels * DrawList.SUBPIXELS) / DrawList.SUBPIXELS;
  }

  // Math.min and Math.max take several instructions to order NaN and -0.0, which need no order
  // here.

  private static double atLeast(double least, double value) {
    return value < least ? least : value;
  }

  private static double atMost(double most, double value) {
    return value > most ? most : value;
  }
}
