package dev.keel.render.gl;

/** The word of a vertex that tells sprite.vert how to shade its quad. */
final class Style {
  /** The bits of a quad with no texture. */
  static final int PLAIN = 0;

  /** Set where the quad is added to what is below it. */
  static final int ADDITIVE = 1 << 16;

  /** Set where the texels have straight alpha. */
  static final int STRAIGHT = 1 << 17;

  /** Set where the texels are linear light, and opaque. */
  static final int LINEAR = 1 << 18;

  /** Set where the texels run from -1 to 1, and are opaque. */
  static final int SIGNED = 1 << 19;

  /** Set with {@link #SIGNED} where there is no blue channel. */
  static final int NO_BLUE = 1 << 20;

  private Style() {}

  /** Bits 0 to 7: the texture unit. */
  static int unit(int unit) {
    return unit + 1;
  }

  /** Bits 8 to 15: the mipmap level, in sixteenths, for this many texels to a pixel. */
  static int level(double texelsPerPixel) {
    if (texelsPerPixel <= 1) {
      return 0;
    }
    return (int) Math.min(255, Math.rint(Math.log(texelsPerPixel) * (16 / Math.log(2)))) << 8;
  }
}
