package dev.keel.api.window;

import dev.keel.api.UsageException;

/**
 * A resolution and refresh rate of a monitor. It is a value: any thread may use it, across swaps.
 *
 * @param width in pixels, from 1 to {@link Window#MAX_SIZE}
 * @param height in pixels, from 1 to {@link Window#MAX_SIZE}
 * @param refreshRate in hertz, or 0 for unknown or any
 */
public record VideoMode(int width, int height, int refreshRate) {
  /** Throws {@link UsageException} for a number that is out of range. */
  public VideoMode {
    if (Math.min(width, height) < 1 || Math.max(width, height) > Window.MAX_SIZE) {
      throw new UsageException(
          "a video mode cannot be "
              + width
              + "x"
              + height
              + ": each side must be from 1 to "
              + Window.MAX_SIZE);
    }
    if (refreshRate < 0) {
      throw new UsageException("a refresh rate cannot be " + refreshRate + ": use 0 for any");
    }
  }

  /** A form for menus, such as {@code 1920x1080 at 60 Hz}. */
  @Override
  public String toString() {
    return width + "x" + height + (refreshRate == 0 ? "" : " at " + refreshRate + " Hz");
  }
}
