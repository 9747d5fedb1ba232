package dev.keel.assets.texel;

/**
 * BC1 to BC5, in which each pixel picks from a small palette between two end points. The formats
 * leave rounding open. This truncates, as Mesa's and Pillow's decoders do, so that figures can be
 * compared with theirs exactly; TinyBCDec rounds to nearest.
 *
 * <p>Each method writes four rows of four RGBA8 pixels, {@code pitch} bytes apart. An instance has
 * scratch space and belongs to one thread.
 */
final class PaletteBlocks {
  private static final int BLACK = 0xFF000000;

  private final int[] colors = new int[4];
  private final int[] first = new int[8];
  private final int[] second = new int[8];

  void bc1(byte[] in, int from, byte[] out, int to, int pitch, boolean opaque) {
    int picks = readColors(in, from, true, opaque ? BLACK : 0);
    for (int y = 0; y < 4; y++, to += pitch) {
      for (int x = 0; x < 16; x += 4, picks >>>= 2) {
        LittleEndian.putInt(out, to + x, colors[picks & 3]);
      }
    }
  }

  void bc2(byte[] in, int from, byte[] out, int to, int pitch) {
    long alphas = LittleEndian.getLong(in, from);
    int picks = readColors(in, from + 8, false, 0);
    for (int y = 0; y < 4; y++, to += pitch) {
      for (int x = 0; x < 16; x += 4, picks >>>= 2, alphas >>>= 4) {
        int alpha = ((int) alphas & 15) * 17;
        LittleEndian.putInt(out, to + x, (colors[picks & 3] & ~BLACK) | (alpha << 24));
      }
    }
  }

  void bc3(byte[] in, int from, byte[] out, int to, int pitch) {
    long alphas = readLevels(in, from, false, first);
    int picks = readColors(in, from + 8, false, 0);
    for (int y = 0; y < 4; y++, to += pitch) {
      for (int x = 0; x < 16; x += 4, picks >>>= 2, alphas >>>= 3) {
        int alpha = first[(int) alphas & 7];
        LittleEndian.putInt(out, to + x, (colors[picks & 3] & ~BLACK) | (alpha << 24));
      }
    }
  }

  void bc4(byte[] in, int from, byte[] out, int to, int pitch, boolean signed) {
    long greys = readLevels(in, from, signed, first);
    for (int y = 0; y < 4; y++, to += pitch) {
      for (int x = 0; x < 16; x += 4, greys >>>= 3) {
        LittleEndian.putInt(out, to + x, BLACK | (first[(int) greys & 7] * 0x010101));
      }
    }
  }

  void bc5(byte[] in, int from, byte[] out, int to, int pitch, boolean signed) {
    long reds = readLevels(in, from, signed, first);
    long greens = readLevels(in, from + 8, signed, second);
    for (int y = 0; y < 4; y++, to += pitch) {
      for (int x = 0; x < 16; x += 4, reds >>>= 3, greens >>>= 3) {
        int color = first[(int) reds & 7] | (second[(int) greens & 7] << 8);
        LittleEndian.putInt(out, to + x, BLACK | color);
      }
    }
  }

  /**
   * Fills {@link #colors} and returns the pixels' two-bit picks.
   *
   * @param bc1 whether end points in ascending order mean three colours and {@code spare}
   */
  private int readColors(byte[] in, int from, boolean bc1, int spare) {
    int a = LittleEndian.unsignedShort(in, from);
    int b = LittleEndian.unsignedShort(in, from + 2);
    colors[0] = widen(a);
    colors[1] = widen(b);
    if (bc1 && a <= b) {
      colors[2] = mix(colors[0], colors[1], 1);
      colors[3] = spare;
    } else {
      colors[2] = mix(colors[0], colors[1], 2);
      colors[3] = mix(colors[1], colors[0], 2);
    }
    return LittleEndian.getInt(in, from + 4);
  }

  private static int widen(int rgb565) {
    int red = (rgb565 >> 11) * 33 / 4;
    int green = ((rgb565 >> 5) & 63) * 65 / 16;
    int blue = (rgb565 & 31) * 33 / 4;
    return BLACK | red | (green << 8) | (blue << 16);
  }

  /** So many parts of {@code a} to one of {@code b}. */
  private static int mix(int a, int b, int parts) {
    int color = BLACK;
    for (int shift = 0; shift < 24; shift += 8) {
      color |= ((((a >> shift) & 0xFF) * parts + ((b >> shift) & 0xFF)) / (parts + 1)) << shift;
    }
    return color;
  }

  /** Fills {@code levels}, from 0 to 255, and returns the pixels' three-bit picks. */
  private static long readLevels(byte[] in, int from, boolean signed, int[] levels) {
    int a = signed ? in[from] : in[from] & 0xFF;
    int b = signed ? in[from + 1] : in[from + 1] & 0xFF;
    boolean eight = a > b;
    if (signed) {
      a = centered(a);
      b = centered(b);
    }
    levels[0] = a;
    levels[1] = b;
    if (eight) {
      for (int step = 1; step < 7; step++) {
        levels[step + 1] = (a * (7 - step) + b * step) / 7;
      }
    } else {
      for (int step = 1; step < 5; step++) {
        levels[step + 1] = (a * (5 - step) + b * step) / 5;
      }
      levels[6] = 0;
      levels[7] = 255;
    }
    return LittleEndian.getLong(in, from) >>> 16;
  }

  /** Moves -127..127 to 0..255, with 0 at 128. */
  private static int centered(int signed) {
    return signed >= 0 ? signed + 128 : Math.max(0, signed + 127);
  }
}
