package dev.keel.window;

import dev.keel.api.draw.DrawList;

/** Sizes the frame after the window's framebuffer. */
final class FrameSize {
  private FrameSize() {}

  /**
   * Resizes the frame, unless the framebuffer is empty, as that of a minimised window is on
   * Windows.
   *
   * @return whether the size in pixels changed
   */
  static boolean follow(DrawList frame, int pixelWidth, int pixelHeight, float scale) {
    if (pixelWidth < 1 || pixelHeight < 1) {
      return false;
    }
    boolean changed = pixelWidth != frame.pixelWidth() || pixelHeight != frame.pixelHeight();
    frame.resize(
        Desktop.scaled(pixelWidth, 1.0 / scale),
        Desktop.scaled(pixelHeight, 1.0 / scale),
        pixelWidth,
        pixelHeight);
    return changed;
  }
}
