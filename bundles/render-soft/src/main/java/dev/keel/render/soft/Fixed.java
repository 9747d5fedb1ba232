package dev.keel.render.soft;

/** Positions in a texture as longs, with the texel in the high half and a fraction in the low. */
final class Fixed {
  static final long ONE = 1L << 32;

  private Fixed() {}

  static long of(double texels) {
    return (long) Math.rint(texels * ONE);
  }

  /**
   * Moves a position so that its {@link #texel} is the first of the two that filtering mixes, and
   * its {@link #weight} is rounded.
   */
  static long forFiltering(long position) {
    return position - ONE / 2 + ONE / 512;
  }

  static int texel(long position) {
    return (int) (position >> 32);
  }

  static float fraction(long position) {
    return ((int) position >>> 8) * 0x1p-24f;
  }

  /** The next texel's share, out of 256. */
  static int weight(long position) {
    return (int) position >>> 24;
  }
}
