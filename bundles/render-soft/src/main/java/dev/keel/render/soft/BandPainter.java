package dev.keel.render.soft;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Run;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Paints whole bands of a frame, on one thread.
 *
 * <p>Each row of the band is an array of its own, and so is each row of texels on its way there.
 * The loops then use one index for all their arrays, which lets the JIT compiler vectorise them.
 */
final class BandPainter implements IntConsumer {
  private final Frame frame;
  private final Quad quad = new Quad();
  private final Span span = new Span();
  private int[][] rows = new int[Frame.BAND_HEIGHT][0];
  private int[] colors = new int[0];
  private QuadTexture texture = new QuadTexture(0);
  private int bandTop;
  private int bandBottom;

  BandPainter(Frame frame) {
    this.frame = frame;
  }

  @Override
  public void accept(int band) {
    DrawList list = frame.list();
    int width = list.pixelWidth();
    if (colors.length < width) {
      rows = new int[Frame.BAND_HEIGHT][width];
      colors = new int[width];
      texture = new QuadTexture(width);
    }
    bandTop = band * Frame.BAND_HEIGHT;
    bandBottom = Math.min(list.pixelHeight(), bandTop + Frame.BAND_HEIGHT);

    int background = Argb.premultiplied(list.background());
    for (int y = bandTop; y < bandBottom; y++) {
      Arrays.fill(rows[y - bandTop], 0, width, background);
    }
    for (int index = 0; index < list.runCount(); index++) {
      Run run = list.run(index);
      int end = run.end();
      for (int at = frame.nextInBand(band, run.first(), end);
          at < end;
          at = frame.nextInBand(band, at + 1, end)) {
        paint(list, run, at);
      }
    }
    for (int y = bandTop; y < bandBottom; y++) {
      System.arraycopy(rows[y - bandTop], 0, frame.pixels(), y * width, width);
    }
    texture.forget();
  }

  private void paint(DrawList list, Run run, int index) {
    int color = Argb.premultiplied(list.color(index));
    Blend blend = run.blend();
    if (color == 0 && blend != Blend.REPLACE) {
      return;
    }
    quad.place(list, run, index);
    quad.top = Math.max(quad.top, bandTop);
    quad.bottom = Math.min(quad.bottom, bandBottom);
    int slot = list.textureSlot(index);
    if (slot == DrawList.UNTEXTURED) {
      fill(color, simplest(blend, Argb.isOpaque(color)));
    } else {
      MipChain chain = frame.texture(slot);
      texture.bind(chain, quad);
      map(color, simplest(blend, Argb.isOpaque(color) && chain.isOpaque()));
    }
  }

  private void fill(int color, Blend blend) {
    Arrays.fill(colors, quad.left, quad.right, color);
    for (int y = quad.top; y < quad.bottom; y++) {
      if (quad.upright) {
        Rows.blend(blend, colors, rows[y - bandTop], quad.left, quad.right);
      } else if (span.cross(quad, y)) {
        Rows.blend(blend, colors, rows[y - bandTop], span.left, span.right);
      }
    }
  }

  private void map(int tint, Blend blend) {
    for (int y = quad.top; y < quad.bottom; y++) {
      int[] row = rows[y - bandTop];
      int[] texels = blend == Blend.REPLACE ? row : colors;
      if (quad.upright) {
        texture.readUpright(y, texels);
        finish(tint, blend, row, quad.left, quad.right);
      } else if (span.cross(quad, y)) {
        texture.readSpan(span, texels);
        finish(tint, blend, row, span.left, span.right);
      }
    }
  }

  private void finish(int tint, Blend blend, int[] row, int left, int right) {
    if (blend == Blend.REPLACE) {
      Rows.tint(row, tint, left, right);
    } else {
      Rows.tint(colors, tint, left, right);
      Rows.blend(blend, colors, row, left, right);
    }
  }

  private static Blend simplest(Blend blend, boolean opaque) {
    return opaque && blend == Blend.ALPHA ? Blend.REPLACE : blend;
  }
}
