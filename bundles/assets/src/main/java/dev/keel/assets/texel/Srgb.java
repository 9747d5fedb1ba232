package dev.keel.assets.texel;

/** The sRGB transfer function between linear light and 8-bit codes, by table. */
final class Srgb {
  /** Fine enough that no step of the table spans two changes of code. */
  private static final int STEPS = 4096;

  private static final float[] LINEAR = new float[256];

  /** The least light that rounds to the next code up. */
  private static final float[] CEILING = new float[256];

  private static final byte[] CODE = new byte[STEPS];

  static {
    for (int code = 0; code < 256; code++) {
      LINEAR[code] = light(code);
      CEILING[code] = light(code + 0.5);
    }
    int code = 0;
    for (int step = 0; step < STEPS; step++) {
      if ((float) step / STEPS >= CEILING[code]) {
        code++;
      }
      CODE[step] = (byte) code;
    }
  }

  private Srgb() {}

  static float decode(int code) {
    return LINEAR[code];
  }

  /** The nearest code; 0 for NaN. */
  static int encode(float linear) {
    if (linear >= 1) {
      return 255;
    }
    if (linear > 0) {
      int code = CODE[(int) (linear * STEPS)] & 0xFF;
      return linear >= CEILING[code] ? code + 1 : code;
    }
    return 0;
  }

  private static float light(double code) {
    double value = code / 255;
    return (float) (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
  }
}
