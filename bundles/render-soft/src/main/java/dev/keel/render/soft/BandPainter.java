package dev.keel.render.soft;

import dev.keel.api.draw.Run;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Paints whole bands of a frame or a render target, on one thread. */
final class BandPainter implements IntConsumer {
  /** The usual places of 2, 4 and 8 samples, in sixteenths of a pixel from its centre. */
  private static final int[][] PATTERNS = {
    {4, 4, -4, -4},
    {-2, -6, 6, -2, -6, 2, 2, 6},
    {1, -3, -1, 3, 5, 1, -3, -5, -5, 5, -7, -1, 3, 7, 7, -7}
  };

  private static final int EVEN = 0x00ff00ff;

  private final Frame frame;
  private final QuadPainter quads;
  private final TrianglePainter triangles;
  private Band band = new Band(0);

  /** The sums of a band's samples: two channels to an int, and two ints to a pixel. */
  private int[] sums = new int[0];

  BandPainter(Frame frame) {
    this.frame = frame;
    triangles = new TrianglePainter(frame);
    quads = new QuadPainter(frame, triangles);
  }

  @Override
  public void accept(int number) {
    int width = frame.width();
    if (band.colors.length < width) {
      band = new Band(width);
    }
    band.top = number * Frame.BAND_HEIGHT;
    band.bottom = Math.min(frame.height(), band.top + Frame.BAND_HEIGHT);
    band.translucent = frame.isTarget();
    if (frame.samples() == 1) {
      paint(number, 0, 0);
      for (int y = band.top; y < band.bottom; y++) {
        System.arraycopy(band.row(y), 0, frame.pixels(), y * width, width);
      }
    } else {
      paintSamples(number);
    }
    band.texture.forget();
  }

  private void paintSamples(int number) {
    int width = frame.width();
    int length = 2 * width * (band.bottom - band.top);
    if (sums.length < length) {
      sums = new int[2 * width * Frame.BAND_HEIGHT];
    }
    int shift = Integer.numberOfTrailingZeros(frame.samples());
    int[] pattern = PATTERNS[shift - 1];
    Arrays.fill(sums, 0, length, frame.samples() / 2 * 0x00010001);
    for (int sample = 0; sample < pattern.length; sample += 2) {
      paint(number, pattern[sample] / 16.0, pattern[sample + 1] / 16.0);
      for (int y = band.top, at = 0; y < band.bottom; y++) {
        int[] row = band.row(y);
        for (int x = 0; x < width; x++) {
          sums[at++] += row[x] & EVEN;
          sums[at++] += row[x] >>> 8 & EVEN;
        }
      }
    }
    int[] pixels = frame.pixels();
    for (int at = 0, pixel = band.top * width; at < length; at += 2) {
      pixels[pixel++] = (sums[at] >>> shift & EVEN) | (sums[at + 1] >>> shift & EVEN) << 8;
    }
  }

  private void paint(int number, double sampleX, double sampleY) {
    band.sampleX = sampleX;
    band.sampleY = sampleY;
    int width = frame.width();
    for (int y = band.top; y < band.bottom; y++) {
      if (frame.clears()) {
        Arrays.fill(band.row(y), 0, width, frame.background());
      } else {
        System.arraycopy(frame.pixels(), y * width, band.row(y), 0, width);
      }
    }
    for (int index = 0; index < frame.runCount(); index++) {
      Run run = frame.run(index);
      int start = frame.start(index);
      int end = frame.start(index + 1);
      for (int at = frame.nextInBand(number, start, end);
          at < end;
          at = frame.nextInBand(number, at + 1, end)) {
        if (run.kind() == Run.Kind.QUADS) {
          quads.paint(band, run, run.first() + at - start);
        } else {
          triangles.paint(band, run, run.firstIndex() + 3 * (at - start));
        }
      }
    }
  }
}
