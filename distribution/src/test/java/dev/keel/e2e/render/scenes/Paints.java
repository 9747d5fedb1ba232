package dev.keel.e2e.render.scenes;

import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;

/** The colours and images that the scenes share. */
final class Paints {
  static final int RED = 0xff0000ff;
  static final int GREEN = 0x00ff00ff;
  static final int BLUE = 0x0000ffff;

  private Paints() {}

  static int rgb(double red, double green, double blue) {
    return level(red) << 24 | level(green) << 16 | level(blue) << 8 | 0xff;
  }

  static int grey(double level) {
    return rgb(level, level, level);
  }

  /** An opaque colour that differs sharply from those of the positions round it. */
  static int swatch(int x, int y) {
    return rgb((x * 53 + 20) & 0xff, (y * 71 + 40) & 0xff, ((x + y) * 37 + 90) & 0xff);
  }

  static Texture swatches(int width, int height, Sampling sampling) {
    return Texture.of(Pixels.generate(width, height, Paints::swatch), sampling);
  }

  static Pixels plain(int width, int height, int color) {
    return Pixels.generate(width, height, (x, y) -> color);
  }

  static boolean inside(int x, int y, int left, int top, int width, int height) {
    return x >= left && x < left + width && y >= top && y < top + height;
  }

  private static int level(double value) {
    return (int) Math.round(Math.max(0, Math.min(255, value)));
  }
}
