package dev.keel.api.image;

import dev.keel.api.state.Handle;
import java.util.Collections;
import java.util.List;

/**
 * A decoded image file with all its mips, faces, layers, slices and frames. Nobody changes its
 * bytes once it has been handed on, so any thread may read it, and a swap carries it by reference.
 */
public final class Image implements Handle {
  private final ImageLayout layout;
  private final byte[] bytes;
  private final String storedAs;
  private final boolean srgb;
  private final List<Integer> delays;
  private final int plays;

  /**
   * Wraps bytes without copying them.
   *
   * @param storedAs see {@link #storedAs}
   * @param srgb see {@link #isSrgb}
   */
  public Image(ImageLayout layout, byte[] bytes, String storedAs, boolean srgb) {
    this(layout, bytes, storedAs, srgb, Collections.nCopies(layout.frames(), 0), 0);
  }

  private Image(
      ImageLayout layout,
      byte[] bytes,
      String storedAs,
      boolean srgb,
      List<Integer> delays,
      int plays) {
    if (bytes.length != layout.bytes() || delays.size() != layout.frames()) {
      throw new IllegalArgumentException(
          bytes.length + " bytes and " + delays.size() + " delays do not fit " + layout);
    }
    this.layout = layout;
    this.bytes = bytes;
    this.storedAs = storedAs;
    this.srgb = srgb;
    this.delays = List.copyOf(delays);
    this.plays = plays;
  }

  /** The same image with an animation's {@link #delays} and {@link #plays}. */
  public Image timed(List<Integer> delays, int plays) {
    return new Image(layout, bytes, storedAs, srgb, delays, plays);
  }

  public ImageLayout layout() {
    return layout;
  }

  /** The storage itself, to be read only. */
  public byte[] bytes() {
    return bytes;
  }

  /** How the file held its pixels, for people: {@code 24bpp}, {@code BC7_UNORM_SRGB}. */
  public String storedAs() {
    return storedAs;
  }

  /** Whether the file declares its colours as sRGB, or is of a kind in which they usually are. */
  public boolean isSrgb() {
    return srgb;
  }

  /** For each frame, the milliseconds that the file asks to show it for, which may be 0. */
  public List<Integer> delays() {
    return delays;
  }

  /** How often the file asks for its animation to be played; 0 is for ever. */
  public int plays() {
    return plays;
  }

  @Override
  public String toString() {
    return "a " + layout.width() + "x" + layout.height() + " " + storedAs + " image";
  }
}
