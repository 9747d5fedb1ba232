package dev.keel.api.draw;

import dev.keel.api.UsageException;
import java.util.Objects;
import org.joml.Vector2f;

/**
 * A virtual resolution: a game draws as if the window always had this size, and {@link
 * Canvas#viewport} fits that into the real one. Drawing still uses every pixel of the window.
 *
 * <p>It is a value: any thread may use it, and swaps and saves copy it.
 *
 * @param barColor the colour of the window outside the picture; with an alpha of 0 the background
 *     shows there, and any other alpha counts as opaque
 */
public record Viewport(int width, int height, Fit fit, int barColor) {
  /** What to do in a window of another shape. */
  public enum Fit {
    /** As large as fits, centred between bars. */
    LETTERBOX,
    /** The same, but a unit is a whole number of pixels unless the window is too small for one. */
    WHOLE_PIXELS,
    /**
     * As large as fits, from the top left. The canvas is wider or higher instead of having bars.
     */
    EXPAND,
    /** Fills the window, centred, and loses what overhangs. */
    CROP,
    /** Fills the window, distorted. */
    STRETCH
  }

  public Viewport {
    if (width < 1 || height < 1) {
      throw new UsageException("a viewport cannot be " + width + "x" + height);
    }
    Objects.requireNonNull(fit, "fit");
  }

  /** This size between black bars. */
  public static Viewport letterbox(int width, int height) {
    return of(width, height, Fit.LETTERBOX);
  }

  /** This size, with black bars if it needs any. */
  public static Viewport of(int width, int height, Fit fit) {
    return new Viewport(width, height, fit, Colors.BLACK);
  }

  /** The same with other bars. */
  public Viewport withBars(int color) {
    return new Viewport(width, height, fit, color);
  }

  /**
   * Moves {@code point}, such as the mouse's position, from window units to the viewport's. Over a
   * bar it comes out below 0 or beyond the size.
   *
   * @param frame {@link dev.keel.api.PluginContext#drawList}, which knows the window's size
   */
  public Vector2f toVirtual(DrawList frame, Vector2f point) {
    int across = frame.pixelWidth();
    int down = frame.pixelHeight();
    return point.set(
        (point.x * across / frame.width() - left(across, down)) / scaleX(across, down),
        (point.y * down / frame.height() - top(across, down)) / scaleY(across, down));
  }

  /** The reverse of {@link #toVirtual}. */
  public Vector2f toWindow(DrawList frame, Vector2f point) {
    int across = frame.pixelWidth();
    int down = frame.pixelHeight();
    return point.set(
        (point.x * scaleX(across, down) + left(across, down)) * frame.width() / across,
        (point.y * scaleY(across, down) + top(across, down)) * frame.height() / down);
  }

  // Where it lies in a frame of so many pixels. Its corner is always that of a pixel.

  float scaleX(int across, int down) {
    return fit == Fit.STRETCH ? (float) across / width : scale(across, down);
  }

  float scaleY(int across, int down) {
    return fit == Fit.STRETCH ? (float) down / height : scale(across, down);
  }

  int left(int across, int down) {
    return margin(across - width * scaleX(across, down));
  }

  int top(int across, int down) {
    return margin(down - height * scaleY(across, down));
  }

  private int margin(float spare) {
    return fit == Fit.EXPAND ? 0 : Math.round(spare) / 2;
  }

  private float scale(int across, int down) {
    float wide = (float) across / width;
    float high = (float) down / height;
    float scale = fit == Fit.CROP ? Math.max(wide, high) : Math.min(wide, high);
    return fit == Fit.WHOLE_PIXELS && scale > 1 ? (float) Math.floor(scale) : scale;
  }
}
