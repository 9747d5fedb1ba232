package dev.keel.render.soft;

import dev.keel.api.draw.Blend;

/**
 * The rows that one thread is painting, and what it needs to paint them.
 *
 * <p>Each row is an array of its own, and so is each row of texels on its way there. The loops then
 * use one index for all their arrays, which lets the JIT compiler vectorise them.
 */
final class Band {
  final int[][] rows;

  /** One row of what is being drawn, before it is blended. */
  final int[] colors;

  /** A second such row. */
  final int[] texels;

  final QuadTexture texture;

  int top;
  int bottom;

  /** Whether alpha matters, as it does in a render target. */
  boolean translucent;

  // Where in a pixel coverage is tested, from its centre
  double sampleX;
  double sampleY;

  Band(int width) {
    rows = new int[Frame.BAND_HEIGHT][width];
    colors = new int[width];
    texels = new int[width];
    texture = new QuadTexture(width);
  }

  int[] row(int y) {
    return rows[y - top];
  }

  /** Combines some of the {@link #colors} with a row. */
  void blend(Blend blend, int y, int left, int right) {
    Rows.blend(blend, colors, row(y), left, right);
    if (translucent && blend == Blend.SCREEN) {
      Rows.screen(colors, row(y), 24, left, right);
    }
  }

  static Blend simplest(Blend blend, boolean opaque) {
    return opaque && blend == Blend.ALPHA ? Blend.REPLACE : blend;
  }
}
