package dev.keel.render.soft;

/**
 * Arithmetic on premultiplied colours, two or four channels to a multiplication. Every result is
 * rounded, and no channel comes out above its alpha, so blending never carries into a neighbour.
 */
final class Argb {
  static final int WHITE = 0xffffffff;

  private static final int EVEN = 0x00ff00ff;
  private static final int HALF = 0x00800080;
  private static final long WIDE = 0x00ff00ff00ff00ffL;
  private static final long WIDE_HALF = 0x0080008000800080L;

  private Argb() {}

  /** Converts one of the API's colours. */
  static int premultiplied(int rgba) {
    return scale(0xff000000 | rgba >>> 8, rgba & 0xff);
  }

  /** Converts four bytes of red, green, blue and straight alpha. */
  static int premultiplied(byte[] bytes, int at) {
    int opaque =
        0xff000000
            | (bytes[at] & 0xff) << 16
            | (bytes[at + 1] & 0xff) << 8
            | (bytes[at + 2] & 0xff);
    return scale(opaque, bytes[at + 3] & 0xff);
  }

  static boolean isOpaque(int color) {
    return color >>> 24 == 0xff;
  }

  /** Multiplies two channels, where 255 stands for 1. */
  static int product(int a, int b) {
    return (a * b * 257 + 0x8080) >>> 16;
  }

  /** Multiplies every channel by {@code factor / 255}. */
  static int scale(int color, int factor) {
    int even = (color & EVEN) * factor + HALF;
    int odd = (color >>> 8 & EVEN) * factor + HALF;
    return ((even + (even >>> 8 & EVEN)) >>> 8 & EVEN) | ((odd + (odd >>> 8 & EVEN)) & ~EVEN);
  }

  /** Multiplies channel by channel, where 255 stands for 1. */
  static int multiply(int a, int b) {
    int even = (a & 0xff0000) * (b >>> 16 & 0xff) + (a & 0xff) * (b & 0xff) + HALF;
    int odd = (a >>> 8 & 0xff0000) * (b >>> 24) + (a >>> 8 & 0xff) * (b >>> 8 & 0xff) + HALF;
    return ((even + (even >>> 8 & EVEN)) >>> 8 & EVEN) | ((odd + (odd >>> 8 & EVEN)) & ~EVEN);
  }

  /** Adds channel by channel, up to 255. */
  static int add(int a, int b) {
    int halfSums = (a & b) + ((a ^ b) >>> 1 & 0x7f7f7f7f);
    int carries = halfSums & 0x80808080;
    return (a + b - (carries << 1)) | ((carries >>> 7) * 0xff);
  }

  /** The colour that lies {@code weight / 256} of the way from one to the other. */
  static int mix(int from, int to, int weight) {
    int rest = 256 - weight;
    int even = (from & EVEN) * rest + (to & EVEN) * weight + HALF;
    int odd = (from >>> 8 & EVEN) * rest + (to >>> 8 & EVEN) * weight + HALF;
    return (even >>> 8 & EVEN) | (odd & ~EVEN);
  }

  /** Mixes four colours: first each pair by {@code across}, then the results by {@code down}. */
  static int mix(
      int upperLeft, int upperRight, int lowerLeft, int lowerRight, int across, int down) {
    long upper = mixWide(widen(upperLeft), widen(upperRight), across);
    long lower = mixWide(widen(lowerLeft), widen(lowerRight), across);
    long mixed = mixWide(upper, lower, down);
    return (int) (mixed | mixed >>> 24);
  }

  /** Gives each channel 16 bits of a long. */
  private static long widen(int color) {
    long bits = Integer.toUnsignedLong(color);
    return (bits | bits << 24) & WIDE;
  }

  private static long mixWide(long from, long to, int weight) {
    return ((from << 8) + (to - from) * weight + WIDE_HALF) >>> 8 & WIDE;
  }
}
