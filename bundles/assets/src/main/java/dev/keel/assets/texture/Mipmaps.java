package dev.keel.assets.texture;

import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import java.util.ArrayList;
import java.util.List;

/** Makes the mips that a file lacks, so that the frame thread need not. */
final class Mipmaps {
  private Mipmaps() {}

  /** An RGBA image and all its smaller copies, down to one pixel. */
  static List<Pixels> of(Pixels first) {
    List<Pixels> levels = new ArrayList<>(List.of(first));
    for (Pixels last = first; last.width() > 1 || last.height() > 1; ) {
      last = halve(last);
      levels.add(last);
    }
    return levels;
  }

  /**
   * Weighs each pixel by how much of it lies under the new one, which matters on a side of odd
   * length, and by its alpha, so that the colour of what is transparent does not bleed.
   */
  private static Pixels halve(Pixels from) {
    int wide = from.width();
    int high = from.height();
    Pixels to = new Pixels(Math.max(1, wide / 2), Math.max(1, high / 2), PixelFormat.RGBA);
    byte[] in = from.bytes();
    byte[] out = to.bytes();
    long whole = (long) wide * high;
    for (int y = 0, at = 0; y < to.height(); y++) {
      for (int x = 0; x < to.width(); x++, at += 4) {
        long red = 0;
        long green = 0;
        long blue = 0;
        long alpha = 0;
        for (int row = 2 * y; row < Math.min(high, 2 * y + 3); row++) {
          long rowShare = share(row, y, high, to.height());
          for (int column = 2 * x; rowShare > 0 && column < Math.min(wide, 2 * x + 3); column++) {
            int pixel = (row * wide + column) * 4;
            long weight = rowShare * share(column, x, wide, to.width()) * (in[pixel + 3] & 0xff);
            red += weight * (in[pixel] & 0xff);
            green += weight * (in[pixel + 1] & 0xff);
            blue += weight * (in[pixel + 2] & 0xff);
            alpha += weight;
          }
        }
        if (alpha > 0) {
          out[at] = (byte) ((red + alpha / 2) / alpha);
          out[at + 1] = (byte) ((green + alpha / 2) / alpha);
          out[at + 2] = (byte) ((blue + alpha / 2) / alpha);
          out[at + 3] = (byte) ((alpha + whole / 2) / whole);
        }
      }
    }
    return to;
  }

  /** The length that an old pixel shares with a new one, where a side is old times new long. */
  private static int share(int old, int index, int oldSize, int size) {
    return Math.max(
        0,
        Math.min((old + 1) * size, (index + 1) * oldSize) - Math.max(old * size, index * oldSize));
  }
}
