package dev.keel.assets.image;

import dev.keel.api.image.Image;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates a PNG file row by row with the JDK's zlib, so that it never unpacks more than fits. */
final class PngDecoder {
  /** No deflate stream expands by more. */
  private static final int BEST_RATIO = 1032;

  /** Some writers leave a little data after the last row. */
  private static final int MAX_SURPLUS = 1 << 20;

  private record Pass(int left, int top, int across, int down) {}

  private static final List<Pass> PLAIN = List.of(new Pass(0, 0, 1, 1));
  private static final List<Pass> ADAM7 =
      List.of(
          new Pass(0, 0, 8, 8),
          new Pass(4, 0, 8, 8),
          new Pass(0, 4, 4, 8),
          new Pass(2, 0, 4, 4),
          new Pass(0, 2, 2, 4),
          new Pass(1, 0, 2, 2),
          new Pass(0, 1, 1, 2));

  private final PngChunks png;
  private final Inflater inflater;
  private final Cursor data;
  private final int channels;
  private final int bits;
  private final byte[] pixels;

  private PngDecoder(PngChunks png, Inflater inflater) throws IOException {
    this.png = png;
    this.inflater = inflater;
    data = png.data();
    channels = png.channels();
    bits = channels * png.depth;
    if ((long) png.layout.width() * png.layout.height() * bits / 8 > png.dataBytes() * BEST_RATIO) {
      throw tooFewPixels();
    }
    pixels = new byte[png.layout.bytes()];
  }

  static boolean matches(byte[] file) {
    return Cursor.has(file, 1, "PNG") || Cursor.has(file, 4, PngChunks.SIGNATURE.substring(4));
  }

  static Image decode(byte[] file) throws IOException {
    PngChunks png = new PngChunks(file);
    Inflater inflater = new Inflater();
    try {
      return new PngDecoder(png, inflater).read();
    } catch (DataFormatException e) {
      throw new IOException("its compressed pixels are damaged: " + e.getMessage(), e);
    } finally {
      inflater.end();
    }
  }

  private Image read() throws IOException, DataFormatException {
    for (Pass pass : png.interlaced ? ADAM7 : PLAIN) {
      read(pass);
    }
    // Reaching the end of the stream makes zlib compare its checksum.
    byte[] surplus = new byte[1024];
    for (int total = 0; inflate(surplus, 0); total += surplus.length) {
      if (total >= MAX_SURPLUS) {
        throw new IOException("it unpacks to far more than its width and height need");
      }
    }
    return new Image(png.layout, pixels, bits + "bpp", true);
  }

  private void read(Pass pass) throws IOException, DataFormatException {
    int width = png.layout.width();
    int count = (width - pass.left + pass.across - 1) / pass.across;
    int margin = Math.max(1, bits / 8);
    byte[] row = new byte[margin + (count * bits + 7) / 8];
    byte[] above = new byte[row.length];
    for (int y = pass.top; count > 0 && y < png.layout.height(); y += pass.down) {
      if (!inflate(row, margin - 1)) {
        throw tooFewPixels();
      }
      int filter = row[margin - 1];
      row[margin - 1] = 0;
      PngFilter.undo(filter, row, above, margin);
      expand(row, margin, count, y * width + pass.left, pass.across);
      byte[] spare = above;
      above = row;
      row = spare;
    }
  }

  /** Fills the rest of an array, or returns false if the stream ends first. */
  private boolean inflate(byte[] into, int from) throws IOException, DataFormatException {
    for (int at = from; at < into.length; ) {
      int count = inflater.inflate(into, at, into.length - at);
      at += count;
      if (count == 0) {
        boolean wantsMore = !inflater.finished() && inflater.needsInput();
        ByteBuffer next = wantsMore ? PngChunks.nextData(data) : null;
        if (next == null) {
          return false;
        }
        inflater.setInput(next);
      }
    }
    return true;
  }

  private void expand(byte[] row, int start, int count, int first, int step) {
    if (png.isIndexed()) {
      for (int i = 0; i < count; i++) {
        Rgba.set(pixels, first + i * step, png.palette()[Rgba.packed(row, start, i, bits)]);
      }
    } else if (channels == 4 && png.depth == 8 && step == 1) {
      System.arraycopy(row, start, pixels, first * Rgba.BYTES, count * Rgba.BYTES);
    } else {
      for (int i = 0; i < count; i++) {
        expandPixel(row, start, i * channels, first + i * step);
      }
    }
  }

  private void expandPixel(byte[] row, int start, int index, int pixel) {
    int most = (1 << png.depth) - 1;
    boolean colour = channels > 2;
    int red = sample(row, start, index);
    int green = colour ? sample(row, start, index + 1) : red;
    int blue = colour ? sample(row, start, index + 2) : red;
    int alpha = channels % 2 == 0 ? sample(row, start, index + channels - 1) : most;
    if (png.transparent() == (colour ? (long) red << 32 | (long) green << 16 | blue : red)) {
      alpha = 0;
    }
    if (png.depth == 16) {
      Rgba.set(pixels, 2 * pixel, Integer.reverseBytes(green << 16 | red));
      Rgba.set(pixels, 2 * pixel + 1, Integer.reverseBytes(alpha << 16 | blue));
    } else {
      int colours = Rgba.of(red, green, blue, alpha);
      Rgba.set(pixels, pixel, png.depth == 8 ? colours : colours * (255 / most));
    }
  }

  private int sample(byte[] row, int start, int index) {
    return switch (png.depth) {
      case 8 -> row[start + index] & 0xff;
      case 16 -> (row[start + 2 * index] & 0xff) << 8 | (row[start + 2 * index + 1] & 0xff);
      default -> Rgba.packed(row, start, index, png.depth);
    };
  }

  private IOException tooFewPixels() {
    return new IOException(
        "it holds too few pixels for " + png.layout.width() + "x" + png.layout.height());
  }
}
