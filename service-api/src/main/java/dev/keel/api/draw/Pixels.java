package dev.keel.api.draw;

import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An image in memory, top row first. Any one thread may use it at a time. A swap copies it. */
public final class Pixels {
  /** The greatest width and height. */
  public static final int MAX_SIZE = 16_384;

  private final int width;
  private final int height;
  private final PixelFormat format;
  private final byte[] bytes;

  /** Creates a transparent image. */
  public Pixels(int width, int height, PixelFormat format) {
    this(width, height, format, null);
  }

  private Pixels(int width, int height, PixelFormat format, byte @Nullable [] bytes) {
    if (width < 1 || height < 1 || width > MAX_SIZE || height > MAX_SIZE) {
      throw new IllegalArgumentException(
          "an image cannot be " + width + "x" + height + ": each side is 1 to " + MAX_SIZE);
    }
    this.width = width;
    this.height = height;
    this.format = format;
    int length = width * height * format.bytes();
    if (bytes != null && bytes.length != length) {
      throw new IllegalArgumentException(bytes.length + " bytes do not fit " + this);
    }
    this.bytes = bytes == null ? new byte[length] : bytes;
  }

  /** Uses an array as the {@link #bytes} of an image, without copying it. */
  public static Pixels wrap(int width, int height, PixelFormat format, byte[] bytes) {
    return new Pixels(width, height, format, bytes);
  }

  /** Creates an RGBA image from a function of x and y that returns {@linkplain Colors colours}. */
  public static Pixels generate(int width, int height, IntBinaryOperator color) {
    Pixels pixels = new Pixels(width, height, PixelFormat.RGBA);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        pixels.set(x, y, color.applyAsInt(x, y));
      }
    }
    return pixels;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public PixelFormat format() {
    return format;
  }

  /** The storage itself, row after row with no padding. */
  public byte[] bytes() {
    return bytes;
  }

  /** The {@linkplain Colors colour} of one pixel. */
  public int get(int x, int y) {
    int at = offset(x, y);
    if (format == PixelFormat.ALPHA) {
      return 0xffffff00 | (bytes[at] & 0xff);
    }
    return bytes[at] << 24
        | (bytes[at + 1] & 0xff) << 16
        | (bytes[at + 2] & 0xff) << 8
        | (bytes[at + 3] & 0xff);
  }

  /** Sets one pixel. An {@link PixelFormat#ALPHA} image takes only the colour's alpha. */
  public void set(int x, int y, int color) {
    int at = offset(x, y);
    if (format == PixelFormat.ALPHA) {
      bytes[at] = (byte) color;
      return;
    }
    bytes[at] = (byte) (color >>> 24);
    bytes[at + 1] = (byte) (color >>> 16);
    bytes[at + 2] = (byte) (color >>> 8);
    bytes[at + 3] = (byte) color;
  }

  /** Copies an image of the same format into this one, with its top left corner at x, y. */
  public void paste(int x, int y, Pixels source) {
    if (source.format != format) {
      throw new IllegalArgumentException(source.format + " pixels do not fit " + this);
    }
    if (x < 0 || y < 0 || x > width - source.width || y > height - source.height) {
      throw new IllegalArgumentException(source + " at " + x + ", " + y + " overhangs " + this);
    }
    int row = source.width * format.bytes();
    for (int line = 0; line < source.height; line++) {
      System.arraycopy(source.bytes, line * row, bytes, offset(x, y + line), row);
    }
  }

  /**
   * For renderers: copies part of a row, as {@link #bytes} has it but with each colour multiplied
   * by its alpha. It is here because a renderer needs it most right after a swap, when its own code
   * is still being interpreted.
   */
  public void readPremultiplied(int x, int y, int count, byte[] into) {
    Objects.checkFromIndexSize(x, count, width);
    int length = count * format.bytes();
    System.arraycopy(bytes, offset(0, y) + x * format.bytes(), into, 0, length);
    for (int at = 0; format == PixelFormat.RGBA && at < length; at += 4) {
      int alpha = into[at + 3] & 0xff;
      if (alpha != 0xff) {
        into[at] = scale(into[at], alpha);
        into[at + 1] = scale(into[at + 1], alpha);
        into[at + 2] = scale(into[at + 2], alpha);
      }
    }
  }

  @Override
  public String toString() {
    return "a " + width + "x" + height + " " + format + " image";
  }

  /** Multiplies by {@code alpha / 255}, rounded. */
  private static byte scale(byte channel, int alpha) {
    return (byte) (((channel & 0xff) * alpha * 257 + 0x8080) >>> 16);
  }

  private int offset(int x, int y) {
    return (Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)) * format.bytes();
  }
}
