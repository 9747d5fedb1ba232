package dev.keel.testkit;

import dev.keel.api.draw.Pixels;

/**
 * Where two pictures differ. Where only one of them reaches, they differ by all there is.
 *
 * @param pixels how many are further apart than was allowed
 * @param worst the greatest difference in any channel
 * @param picture those pixels in red, over a pale copy of what was expected
 */
record Difference(int pixels, int worst, Pixels picture) {
  static final int MARK = 0xff0000ff;

  static Difference between(Pixels expected, Pixels actual, int levels) {
    int width = Math.max(expected.width(), actual.width());
    int height = Math.max(expected.height(), actual.height());
    Pixels picture = new Pixels(width, height, actual.format());
    int pixels = 0;
    int worst = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        boolean shared = has(expected, x, y) && has(actual, x, y);
        int distance = shared ? distance(expected.get(x, y), actual.get(x, y)) : 255;
        boolean matches = shared && distance <= levels;
        picture.set(x, y, matches ? pale(expected.get(x, y)) : MARK);
        pixels += matches ? 0 : 1;
        worst = Math.max(worst, distance);
      }
    }
    return new Difference(pixels, worst, picture);
  }

  private static boolean has(Pixels picture, int x, int y) {
    return x < picture.width() && y < picture.height();
  }

  private static int distance(int first, int second) {
    int most = 0;
    for (int shift = 8; shift < 32; shift += 8) {
      most = Math.max(most, Math.abs((first >>> shift & 0xff) - (second >>> shift & 0xff)));
    }
    return most;
  }

  private static int pale(int color) {
    int grey = ((color >>> 24) + (color >>> 16 & 0xff) + (color >>> 8 & 0xff)) / 3;
    return (160 + grey * 95 / 255) * 0x01010100 | 0xff;
  }
}
