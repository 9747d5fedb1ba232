package dev.keel.text.raster;

import java.util.Arrays;

/** The pixels of one glyph, top row first. Its storage is reused. */
public final class GlyphImage {
  /** The longest side of an image with one byte of alpha to a pixel. */
  public static final int MAX_SIDE = 1022;

  /** The longest side of a colour image. */
  public static final int MAX_COLOR_SIDE = 510;

  public int width;
  public int height;

  /** From the glyph's origin to the top left corner, in pixels with y downwards. */
  public int left;

  public int top;

  /** How many times smaller it was made than asked for. */
  public float reduction = 1;

  /** Whether it is RGBA and not alpha alone. Colours are premultiplied until it is finished. */
  public boolean color;

  public byte[] bytes = {};

  public boolean isEmpty() {
    return width == 0 || height == 0;
  }

  public int channels() {
    return color ? 4 : 1;
  }

  /** Makes it clear. */
  void reset(int left, int top, int width, int height, boolean color) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    this.color = color;
    int length = width * height * channels();
    if (bytes.length < length) {
      bytes = new byte[Math.max(length, 2 * bytes.length)];
    } else {
      Arrays.fill(bytes, 0, length, (byte) 0);
    }
  }

  /** Whether no pixel shows. */
  boolean isClear() {
    int step = channels();
    for (int at = step - 1; at < width * height * step; at += step) {
      if (bytes[at] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Turns premultiplied BGRA, as both libraries make it, into straight RGBA. */
  void straighten() {
    for (int at = 0; at < width * height * 4; at += 4) {
      int alpha = bytes[at + 3] & 0xff;
      byte blue = bytes[at];
      bytes[at] = divide(bytes[at + 2], alpha);
      bytes[at + 1] = divide(bytes[at + 1], alpha);
      bytes[at + 2] = divide(blue, alpha);
    }
  }

  private static byte divide(byte channel, int alpha) {
    return alpha == 0 ? 0 : (byte) Math.min(255, ((channel & 0xff) * 255 + alpha / 2) / alpha);
  }
}
