package dev.keel.assets.image;

import java.io.IOException;

/**
 * PNG's five ways to predict a byte from its neighbours. A row here begins with one pixel of zeros,
 * so that its first real pixel has a left neighbour.
 */
final class PngFilter {
  static final int COUNT = 5;

  private PngFilter() {}

  /** Turns differences into samples, in place. */
  static void undo(int filter, byte[] row, byte[] above, int pixel) throws IOException {
    if (filter < 0 || filter >= COUNT) {
      throw new IOException("it is damaged: a row has the unknown filter " + (filter & 0xff));
    }
    for (int i = pixel; filter != 0 && i < row.length; i++) {
      row[i] = (byte) (row[i] + predict(filter, row[i - pixel], above[i], above[i - pixel]));
    }
  }

  /** Writes the filter's number and then the differences, and returns how large those are. */
  static long apply(int filter, byte[] row, byte[] above, int pixel, byte[] out) {
    out[0] = (byte) filter;
    long cost = 0;
    for (int i = pixel; i < row.length; i++) {
      byte rest = (byte) (row[i] - predict(filter, row[i - pixel], above[i], above[i - pixel]));
      out[1 + i - pixel] = rest;
      cost += Math.abs(rest);
    }
    return cost;
  }

  private static int predict(int filter, byte left, byte up, byte corner) {
    return switch (filter) {
      case 1 -> left;
      case 2 -> up;
      case 3 -> ((left & 0xff) + (up & 0xff)) >> 1;
      case 4 -> paeth(left & 0xff, up & 0xff, corner & 0xff);
      default -> 0;
    };
  }

  private static int paeth(int left, int up, int corner) {
    int fromLeft = Math.abs(up - corner);
    int fromUp = Math.abs(left - corner);
    int fromCorner = Math.abs(left + up - 2 * corner);
    int other = fromUp <= fromCorner ? up : corner;
    return fromLeft <= Math.min(fromUp, fromCorner) ? left : other;
  }
}
