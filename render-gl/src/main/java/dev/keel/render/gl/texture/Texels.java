package dev.keel.render.gl.texture;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;

/** Converts pixels to what the device stores: premultiplied, and reduced if they are too many. */
final class Texels {
  private Texels() {}

  /** The first texel of a reduced side that depends on the source from {@code first} onwards. */
  static int firstReduced(int first, int sourceSize, int size) {
    return first * size / sourceSize;
  }

  /** The texel after the last of a reduced side that depends on the source up to {@code end}. */
  static int endReduced(int end, int sourceSize, int size) {
    return (end * size + sourceSize - 1) / sourceSize;
  }

  /** Stores part of one row of {@code source}, as it is at a size of width by height. */
  static void readRow(
      Pixels source, int width, int height, int left, int right, int y, byte[] row) {
    int size = source.format().bytes();
    if (width < source.width() || height < source.height()) {
      for (int x = left; x < right; x++) {
        average(source, width, height, x, y, row, (x - left) * size);
      }
      return;
    }
    source.readPremultiplied(left, y, right - left, row);
  }

  /** Weighs each pixel of the source by how much of it lies under the texel at x, y. */
  private static void average(
      Pixels source, int width, int height, int x, int y, byte[] row, int at) {
    int sourceWidth = source.width();
    int sourceHeight = source.height();
    long red = 0;
    long green = 0;
    long blue = 0;
    long alpha = 0;
    for (int line = y * sourceHeight / height; line * height < (y + 1) * sourceHeight; line++) {
      long lineShare = overlap(line, height, y, sourceHeight);
      for (int column = x * sourceWidth / width; column * width < (x + 1) * sourceWidth; column++) {
        int color = source.get(column, line);
        long weight = lineShare * overlap(column, width, x, sourceWidth) * Colors.alpha(color);
        red += weight * Colors.red(color);
        green += weight * Colors.green(color);
        blue += weight * Colors.blue(color);
        alpha += weight * 255;
      }
    }
    long whole = 255L * sourceWidth * sourceHeight;
    if (source.format() == PixelFormat.RGBA) {
      row[at++] = (byte) ((red + whole / 2) / whole);
      row[at++] = (byte) ((green + whole / 2) / whole);
      row[at++] = (byte) ((blue + whole / 2) / whole);
    }
    row[at] = (byte) ((alpha + whole / 2) / whole);
  }

  /** The length that cell {@code a} of one grid shares with cell {@code b} of another. */
  private static int overlap(int a, int aSize, int b, int bSize) {
    return Math.min((a + 1) * aSize, (b + 1) * bSize) - Math.max(a * aSize, b * bSize);
  }
}
