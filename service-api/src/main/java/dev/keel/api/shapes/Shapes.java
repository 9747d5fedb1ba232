package dev.keel.api.shapes;

import dev.keel.api.draw.Canvas;
import org.joml.Vector4f;

/**
 * Draws shapes and lines with smooth edges, at any zoom and alike on every renderer.
 *
 * <p>The short calls draw in the canvas's colour. For outlines, textures, gradients and the rest,
 * describe a {@link Shape}, which the canvas's colour then tints. Whatever is thinner than a pixel
 * fades instead of breaking up. A shape with a negative size, or a number that is not finite, is
 * left out. After warm-up no call allocates.
 *
 * <p>Frame thread only. The service has no state, so a swap loses nothing.
 */
public interface Shapes {
  /** Fills a rectangle. Unlike {@link Canvas#rect}, it is smooth when turned or between pixels. */
  default void rect(Canvas canvas, float x, float y, float width, float height) {
    roundedRect(canvas, x, y, width, height, 0);
  }

  /** Fills a rectangle with round corners. A radius too large for it is reduced. */
  void roundedRect(Canvas canvas, float x, float y, float width, float height, float radius);

  /** Draws a border just inside the edge of a rectangle with round corners. */
  void border(
      Canvas canvas, float x, float y, float width, float height, float radius, float thickness);

  /**
   * Draws a blurred rectangle with round corners, as a shadow or a glow.
   *
   * @param blur as in CSS: it fades from about this far inside its edge to as far outside
   */
  void shadow(Canvas canvas, float x, float y, float width, float height, float radius, float blur);

  /** Fills a circle about x, y. */
  default void circle(Canvas canvas, float x, float y, float radius) {
    roundedRect(canvas, x - radius, y - radius, 2 * radius, 2 * radius, radius);
  }

  /** Draws a border just inside the edge of a circle about x, y. */
  default void ring(Canvas canvas, float x, float y, float radius, float thickness) {
    border(canvas, x - radius, y - radius, 2 * radius, 2 * radius, radius, thickness);
  }

  /** Fills a triangle. */
  void triangle(Canvas canvas, float x1, float y1, float x2, float y2, float x3, float y3);

  /** Fills a {@linkplain Shape#polygon polygon} of the first {@code points} pairs of x and y. */
  void polygon(Canvas canvas, float[] xy, int points);

  /** Draws a line that ends flat at its two points. */
  void line(Canvas canvas, float x1, float y1, float x2, float y2, float thickness);

  /** Draws a line through the first {@code points} pairs of x and y, with round joins and ends. */
  void polyline(Canvas canvas, float[] xy, int points, float thickness);

  /** Draws a shape as it is now. */
  void draw(Canvas canvas, Shape shape);

  /** Draws all shapes of a buffer, committing it first if it or the zoom has changed. */
  void draw(Canvas canvas, ShapeBuffer buffer);

  /**
   * Turns a buffer's shapes into triangles ahead of their use, as a loading screen might.
   *
   * @param pixelScale the {@link Canvas#pixelScale} at which it will be drawn
   */
  void commit(ShapeBuffer buffer, float pixelScale);

  /**
   * Finds the upright rectangle round a shape as it is placed, outline included.
   *
   * @param dest receives left, top, right and bottom; all at the shape's position if it is empty
   */
  Vector4f bounds(Shape shape, Vector4f dest);

  /** Like {@link #bounds}, in the shape's own coordinates: before anchor, origin and transform. */
  Vector4f localBounds(Shape shape, Vector4f dest);

  /** Whether a point lies on a placed shape's outline or, unless it has no fill, inside that. */
  boolean contains(Shape shape, float x, float y);
}
