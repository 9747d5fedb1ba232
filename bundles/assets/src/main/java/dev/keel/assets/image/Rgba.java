package dev.keel.assets.image;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Pixels of RGBA8 storage, as the numbers {@code 0xRRGGBBAA}. */
final class Rgba {
  static final int BYTES = 4;
  static final int BLACK = 0xff;

  private static final VarHandle PIXEL =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private Rgba() {}

  static int of(int red, int green, int blue, int alpha) {
    return red << 24 | green << 16 | blue << 8 | alpha;
  }

  static int grey(int level, int alpha) {
    return of(level, level, level, alpha);
  }

  /** A palette in which an index that the file leaves undefined is black, as in browsers. */
  static int[] palette() {
    int[] colours = new int[256];
    Arrays.fill(colours, BLACK);
    return colours;
  }

  /** Reads a palette of red, green and blue bytes. */
  static int[] palette(Cursor in, int count) throws IOException {
    int[] colours = palette();
    for (int i = 0; i < count; i++) {
      colours[i] = in.big(3) << 8 | 0xff;
    }
    return colours;
  }

  /** Scales a sample of 0 to {@code most} to the nearest of 0 to 255. */
  static int widen(long sample, long most) {
    return (int) ((sample * 255 + most / 2) / most);
  }

  /** One of the samples of 1, 2, 4 or 8 bits that are packed from a byte's highest bit down. */
  static int packed(byte[] bytes, int start, int index, int bits) {
    int bit = index * bits;
    return (bytes[start + (bit >> 3)] >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
  }

  static void set(byte[] pixels, int index, int colour) {
    PIXEL.set(pixels, index * BYTES, colour);
  }

  static boolean isInvisible(byte[] pixels) {
    for (int at = 3; at < pixels.length; at += BYTES) {
      if (pixels[at] != 0) {
        return false;
      }
    }
    return true;
  }

  static void makeOpaque(byte[] pixels) {
    for (int at = 3; at < pixels.length; at += BYTES) {
      pixels[at] = (byte) 0xff;
    }
  }
}
