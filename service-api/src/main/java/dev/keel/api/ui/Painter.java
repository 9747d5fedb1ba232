package dev.keel.api.ui;

import dev.keel.api.draw.Canvas;

/**
 * Draws a {@linkplain Widgets#custom custom area}. It is called on the frame thread, after the draw
 * callbacks, and is not held beyond the frame. Keep it in a field, so that no frame allocates one.
 */
@FunctionalInterface
public interface Painter {
  /**
   * Draws from 0, 0 to width, height, and is clipped to that. It should leave the layer alone, and
   * must not call {@link Ui}.
   */
  void paint(Canvas canvas, float width, float height);
}
