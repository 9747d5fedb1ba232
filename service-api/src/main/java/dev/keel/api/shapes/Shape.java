package dev.keel.api.shapes;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.state.Verifiable;
import java.util.Objects;
import org.joml.Matrix3x2fc;
import org.jspecify.annotations.Nullable;

/**
 * A figure with its fill, outline and place, for {@link Shapes#draw}:
 *
 * <pre>{@code
 * Shape badge = new Shape().star(5, 40, 18).fill(0xffcc33ff).outline(0x402000ff, 3).at(100, 80);
 * }</pre>
 *
 * <p>A new one is an empty figure at 0, 0, filled with white, with no outline. Each call changes
 * one thing and leaves the rest, so one object can describe many shapes in turn without allocating.
 * Arrays are copied. Angles are radians, clockwise from the right.
 *
 * <p>Any one thread may use it at a time. Swaps and saves copy it.
 */
public final class Shape implements Verifiable {
  private static final Shape DEFAULTS = new Shape();

  private final Figure figure = new Figure();
  private final Fill fill = new Fill();
  private final Stroke stroke = new Stroke();
  private final Pose pose = new Pose();
  private boolean smooth = true;

  /** Makes it as new. */
  public Shape reset() {
    return set(DEFAULTS);
  }

  /** Makes it a copy of another. */
  public Shape set(Shape other) {
    if (other != this) {
      figure.set(other.figure);
      fill.set(other.fill);
      stroke.set(other.stroke);
      pose.set(other.pose);
      smooth = other.smooth;
    }
    return this;
  }

  // Figures. Each replaces the last, with its holes.

  /** A rectangle with its top left corner at 0, 0. */
  public Shape rect(float width, float height) {
    return roundedRect(width, height, 0);
  }

  /** A rectangle with round corners, whose bounds start at 0, 0. */
  public Shape roundedRect(float width, float height, float radius) {
    return roundedRect(width, height, radius, radius, radius, radius);
  }

  /** The same with a radius for each corner. If they do not fit, all shrink alike. */
  public Shape roundedRect(
      float width,
      float height,
      float topLeft,
      float topRight,
      float bottomRight,
      float bottomLeft) {
    figure.set(Figure.Kind.BOX, width, height, topLeft, topRight);
    figure.setNumber(4, bottomRight);
    figure.setNumber(5, bottomLeft);
    return this;
  }

  /** A circle about 0, 0. */
  public Shape circle(float radius) {
    return ellipse(radius, radius);
  }

  /** An ellipse about 0, 0. */
  public Shape ellipse(float radiusX, float radiusY) {
    figure.set(Figure.Kind.ELLIPSE, radiusX, radiusY, 0, 0);
    return this;
  }

  /** A star about 0, 0 with a tip at the top, and notches at {@code innerRadius}. */
  public Shape star(int tips, float radius, float innerRadius) {
    figure.set(Figure.Kind.STAR, within("tips of a star", tips, 2), radius, innerRadius, 0);
    return this;
  }

  /** A convex polygon with equal sides about 0, 0, with a corner at the top. */
  public Shape regularPolygon(int sides, float radius) {
    figure.set(Figure.Kind.REGULAR, within("sides of a polygon", sides, 3), radius, 0, 0);
    return this;
  }

  /** A slice of a circle about 0, 0. The sweep may be negative, or a whole turn. */
  public Shape pie(float radius, float start, float sweep) {
    figure.set(Figure.Kind.PIE, radius, start, sweep, 0);
    return this;
  }

  /** A line along part of a circle about 0, 0. The radius is that of the line's middle. */
  public Shape arc(float radius, float start, float sweep, float thickness) {
    figure.set(Figure.Kind.ARC, radius, start, sweep, thickness);
    return this;
  }

  /** A triangle. */
  public Shape triangle(float x1, float y1, float x2, float y2, float x3, float y3) {
    figure.set(Figure.Kind.POLYGON, 0, 0, 0, 0);
    figure.addPoint(x1, y1);
    figure.addPoint(x2, y2);
    figure.addPoint(x3, y3);
    return this;
  }

  /**
   * A polygon of pairs of x and y. It may be concave, go round either way, repeat points and cross
   * itself. All that it circles is filled once, unless it is {@link #evenOdd}.
   */
  public Shape polygon(float... xy) {
    return polygon(xy, pairs(xy));
  }

  /** A polygon of the first {@code points} pairs. */
  public Shape polygon(float[] xy, int points) {
    figure.set(Figure.Kind.POLYGON, 0, xy, points);
    return this;
  }

  /** A straight line. Like any figure it has the fill's colour, and can have an outline. */
  public Shape line(float x1, float y1, float x2, float y2, float thickness) {
    figure.set(Figure.Kind.LINE, thickness, 0, 0, 0);
    figure.addPoint(x1, y1);
    figure.addPoint(x2, y2);
    return this;
  }

  /** A line through the first {@code points} pairs. Where it meets itself, it is drawn once. */
  public Shape polyline(float[] xy, int points, float thickness) {
    figure.set(Figure.Kind.LINE, thickness, xy, points);
    return this;
  }

  /** A {@link #polyline} that returns to its first point. */
  public Shape loop(float[] xy, int points, float thickness) {
    figure.set(Figure.Kind.LOOP, thickness, xy, points);
    return this;
  }

  /** Cuts a polygon out of the figure. Holes may overlap each other and the figure's edge. */
  public Shape hole(float... xy) {
    return hole(xy, pairs(xy));
  }

  /** Cuts out a polygon of the first {@code points} pairs. */
  public Shape hole(float[] xy, int points) {
    figure.addHole(xy, points);
    return this;
  }

  /**
   * Sets whether a polygon is empty where it circles an even number of times, as in a pentagram.
   */
  public Shape evenOdd(boolean evenOdd) {
    figure.evenOdd = evenOdd;
    return this;
  }

  // Fills. Each replaces the last, and multiplies the texture.

  /** Fills it with one colour. */
  public Shape fill(int color) {
    fill.set(Fill.Kind.SOLID, 1, color, 0, 0, 0);
    return this;
  }

  /** Leaves only the outline. */
  public Shape noFill() {
    fill.set(Fill.Kind.NONE, 1, 0, 0, 0, 0);
    return this;
  }

  /** Shades it from one end to the other, in a direction: 0 is to the right, π/2 downwards. */
  public Shape linearGradient(float angle, int from, int to) {
    fill.set(Fill.Kind.LINEAR, 2, from, to, 0, 0);
    fill.angle = angle;
    return this;
  }

  /** The same through evenly spaced colours. */
  public Shape linearGradient(float angle, int[] colors) {
    fill.set(Fill.Kind.LINEAR, colors, colors.length);
    fill.angle = angle;
    return this;
  }

  /** Shades it from its middle to its farthest point. The middle of a round figure is 0, 0. */
  public Shape radialGradient(int inner, int outer) {
    fill.set(Fill.Kind.RADIAL, 2, inner, outer, 0, 0);
    return this;
  }

  /** The same through evenly spaced colours. */
  public Shape radialGradient(int[] colors) {
    fill.set(Fill.Kind.RADIAL, colors, colors.length);
    return this;
  }

  /**
   * Shades it bilinearly between the corners of its bounds, as the square of a colour picker is.
   */
  public Shape cornerGradient(int topLeft, int topRight, int bottomRight, int bottomLeft) {
    fill.set(Fill.Kind.CORNERS, 4, topLeft, topRight, bottomRight, bottomLeft);
    return this;
  }

  /** Stretches the whole of a texture, or none, over the figure's bounds. */
  public Shape texture(@Nullable Texture texture) {
    fill.texture = texture;
    fill.whole = true;
    return this;
  }

  /** Stretches a sprite over the figure's bounds. */
  public Shape sprite(Sprite sprite) {
    texture(sprite.texture());
    return sprite.whole()
        ? this
        : textureRect(sprite.x(), sprite.y(), sprite.width(), sprite.height());
  }

  /** Shows these texels of the texture. If it repeats, a rectangle larger than it tiles it. */
  public Shape textureRect(float x, float y, float width, float height) {
    fill.whole = false;
    fill.textureX = x;
    fill.textureY = y;
    fill.textureWidth = width;
    fill.textureHeight = height;
    return this;
  }

  // Outlines, corners and ends

  /** Gives it an outline inside its edge. A thickness of 0 takes it away. */
  public Shape outline(int color, float thickness) {
    return outline(color, thickness, Placement.INSIDE);
  }

  /** Gives it an outline, which is scaled with it. */
  public Shape outline(int color, float thickness, Placement placement) {
    stroke.placement = Objects.requireNonNull(placement, "placement");
    stroke.color = color;
    stroke.thickness = thickness;
    return this;
  }

  /** Sets the corners of a line and of the outline. They are {@link Join#MITER} unless set. */
  public Shape join(Join join) {
    stroke.join = Objects.requireNonNull(join, "join");
    return this;
  }

  /** Sets the ends of a line or an arc. They are {@link Cap#BUTT} unless set. */
  public Shape cap(Cap cap) {
    stroke.cap = Objects.requireNonNull(cap, "cap");
    return this;
  }

  /** Sets how long a pointed corner may be, in thicknesses, as in SVG. It is 4 unless set. */
  public Shape miterLimit(float limit) {
    stroke.miterLimit = limit;
    return this;
  }

  /** With false its edges are hard, so that shapes which share an edge leave no faint seam. */
  public Shape smooth(boolean smooth) {
    this.smooth = smooth;
    return this;
  }

  // The place

  /** Puts its pivot here. The pivot is the figure's 0, 0 unless it has an anchor or an origin. */
  public Shape at(float x, float y) {
    pose.x = x;
    pose.y = y;
    return this;
  }

  /**
   * Puts the pivot at a share of the figure's bounds: 0, 0 is the top left, 0.5, 0.5 the middle.
   */
  public Shape anchor(float x, float y) {
    pose.anchored = true;
    pose.anchorX = x;
    pose.anchorY = y;
    return this;
  }

  /** Moves the pivot by this much in the figure's units, from the anchor or else from 0, 0. */
  public Shape origin(float x, float y) {
    pose.originX = x;
    pose.originY = y;
    return this;
  }

  /** Turns it about its pivot. */
  public Shape rotation(float angle) {
    pose.rotation = angle;
    return this;
  }

  /** Enlarges it about its pivot. */
  public Shape scale(float scale) {
    return scale(scale, scale);
  }

  /** Stretches it about its pivot. A negative scale mirrors it. */
  public Shape scale(float scaleX, float scaleY) {
    pose.scaleX = scaleX;
    pose.scaleY = scaleY;
    return this;
  }

  /** Applies any transform, such as a shear, about its pivot and before scale and rotation. */
  public Shape transform(Matrix3x2fc transform) {
    pose.transform.set(transform);
    return this;
  }

  // What has been set

  public Figure figure() {
    return figure;
  }

  public Fill fill() {
    return fill;
  }

  public Stroke stroke() {
    return stroke;
  }

  public Pose pose() {
    return pose;
  }

  public boolean isSmooth() {
    return smooth;
  }

  @Override
  public void verify() {
    // Copying reads every field, and checks every count.
    new Shape().set(this);
  }

  private static int pairs(float[] xy) {
    if (xy.length % 2 != 0) {
      throw new UsageException(xy.length + " numbers are not pairs of x and y");
    }
    return xy.length / 2;
  }

  private static int within(String what, int count, int least) {
    int most = Figure.MAX_POINTS / 2;
    if (count < least || count > most) {
      throw new UsageException("the " + what + " are " + least + " to " + most + ", not " + count);
    }
    return count;
  }
}
