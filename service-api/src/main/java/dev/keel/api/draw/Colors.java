package dev.keel.api.draw;

/** Colours are ints of the form {@code 0xRRGGBBAA}, in sRGB with straight alpha. */
public final class Colors {
  public static final int WHITE = 0xffffffff;
  public static final int BLACK = 0x000000ff;
  public static final int TRANSPARENT = 0;

  private Colors() {}

  /** Packs channels that run from 0 to 1. Values outside that range are clamped. */
  public static int rgba(float red, float green, float blue, float alpha) {
    return toByte(red) << 24 | toByte(green) << 16 | toByte(blue) << 8 | toByte(alpha);
  }

  /** The same colour with another alpha, from 0 to 1. */
  public static int withAlpha(int color, float alpha) {
    return (color & 0xffffff00) | toByte(alpha);
  }

  /** The colour that lies {@code amount} of the way from one to the other, from 0 to 1. */
  public static int mix(int from, int to, float amount) {
    int weight = toByte(amount);
    int mixed = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int sum = (from >>> shift & 0xff) * (255 - weight) + (to >>> shift & 0xff) * weight;
      mixed |= ((sum + 127) / 255) << shift;
    }
    return mixed;
  }

  /** Multiplies channel by channel, as a tint does. */
  public static int multiply(int color, int tint) {
    int product = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      product |=
          (((color >>> shift & 0xff) * (tint >>> shift & 0xff) * 257 + 0x8080) >>> 16) << shift;
    }
    return product;
  }

  /** The red channel, from 0 to 255. */
  public static int red(int color) {
    return color >>> 24;
  }

  /** The green channel, from 0 to 255. */
  public static int green(int color) {
    return color >>> 16 & 0xff;
  }

  /** The blue channel, from 0 to 255. */
  public static int blue(int color) {
    return color >>> 8 & 0xff;
  }

  /** The alpha channel, from 0 to 255. */
  public static int alpha(int color) {
    return color & 0xff;
  }

  private static int toByte(float value) {
    return Math.round(Math.max(0, Math.min(1, value)) * 255);
  }
}
