package dev.keel.assets.texel;

/** IEEE 754 half-precision numbers, which the JDK converts only from Java 20 on. */
final class Half {
  static final int ONE = 0x3C00;

  private static final int INFINITY = 0x7C00;
  private static final float LARGEST = 65_504;

  /** What a half's exponent is worth once its bits lie in those of a float. */
  private static final float REBIAS = 0x1p112f;

  private Half() {}

  static float toFloat(int half) {
    int magnitude = half & 0x7FFF;
    float value;
    if (magnitude < 0x400) {
      value = magnitude * 0x1p-24f;
    } else if (magnitude < INFINITY) {
      value = Float.intBitsToFloat(magnitude << 13) * REBIAS;
    } else {
      value = magnitude == INFINITY ? Float.POSITIVE_INFINITY : Float.NaN;
    }
    return (half & 0x8000) == 0 ? value : -value;
  }

  /** The nearest finite half, or NaN for NaN. */
  static int of(float value) {
    int sign = (Float.floatToRawIntBits(value) >>> 16) & 0x8000;
    float scaled = Math.min(Math.abs(value), LARGEST) / REBIAS;
    return sign | (((Float.floatToIntBits(scaled) + 0x1000) >>> 13) & 0x7FFF);
  }
}
