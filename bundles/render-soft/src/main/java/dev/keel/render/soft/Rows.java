package dev.keel.render.soft;

import dev.keel.api.draw.Blend;

/**
 * Operations on the columns from {@code left} up to {@code right} of rows of colours. Each loop is
 * small and has no branch, so that the JIT compiler turns it into vector instructions.
 */
final class Rows {
  private Rows() {}

  static void blend(Blend blend, int[] source, int[] row, int left, int right) {
    switch (blend) {
      case ALPHA -> cover(source, row, left, right);
      case ADD -> add(source, row, left, right);
      case MULTIPLY -> {
        for (int shift = 0; shift < 24; shift += 8) {
          darken(source, row, shift, left, right);
        }
      }
      case SCREEN -> {
        for (int shift = 0; shift < 24; shift += 8) {
          screen(source, row, shift, left, right);
        }
      }
      case REPLACE -> System.arraycopy(source, left, row, left, right - left);
    }
  }

  static void tint(int[] row, int tint, int left, int right) {
    if (tint == Argb.WHITE) {
      return;
    }
    for (int x = left; x < right; x++) {
      row[x] = Argb.multiply(row[x], tint);
    }
  }

  static void multiply(int[] factors, int[] row, int left, int right) {
    for (int x = left; x < right; x++) {
      row[x] = Argb.multiply(row[x], factors[x]);
    }
  }

  static void mix(int[] from, int[] to, int weight, int[] into, int left, int right) {
    for (int x = left; x < right; x++) {
      into[x] = Argb.mix(from[x], to[x], weight);
    }
  }

  private static void cover(int[] source, int[] row, int left, int right) {
    for (int x = left; x < right; x++) {
      row[x] = source[x] + Argb.scale(row[x], ~source[x] >>> 24);
    }
  }

  private static void add(int[] source, int[] row, int left, int right) {
    for (int x = left; x < right; x++) {
      row[x] = Argb.add(source[x], row[x]);
    }
  }

  // All three channels at once make a loop too large to be vectorised, and several times slower.

  private static void darken(int[] source, int[] row, int shift, int left, int right) {
    int others = ~(0xff << shift);
    for (int x = left; x < right; x++) {
      int factor = (source[x] >>> shift & 0xff) + (~source[x] >>> 24);
      row[x] = (row[x] & others) | (Argb.product(row[x] >>> shift & 0xff, factor) << shift);
    }
  }

  static void screen(int[] source, int[] row, int shift, int left, int right) {
    for (int x = left; x < right; x++) {
      row[x] += Argb.product(source[x] >>> shift & 0xff, ~row[x] >>> shift & 0xff) << shift;
    }
  }
}
