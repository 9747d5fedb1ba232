package dev.keel.assets.image;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageLayout;
import java.io.IOException;
import java.util.Arrays;

/** Decodes the pixels of a BMP file. */
final class BmpDecoder {
  // What follows a zero in run-length coded data. Anything else is a count of literal pixels.
  private static final int END_OF_LINE = 0;
  private static final int END_OF_PICTURE = 1;
  private static final int MOVE = 2;

  private final Cursor in;
  private final BmpHeader header;
  private final ImageLayout layout;

  private BmpDecoder(byte[] file) throws IOException {
    in = new Cursor(file);
    header = new BmpHeader(in);
    layout = header.layout;
  }

  static Image decode(byte[] file) throws IOException {
    return new BmpDecoder(file).read();
  }

  private Image read() throws IOException {
    return switch (header.coding) {
      case PLAIN -> image(readRows());
      case RUNS -> image(readRuns());
      case JPEG -> JpegDecoder.decode(embedded());
      case PNG -> PngDecoder.decode(embedded());
    };
  }

  private Image image(byte[] pixels) {
    return new Image(layout, pixels, header.bits + "bpp", true);
  }

  private byte[] embedded() {
    return Arrays.copyOfRange(in.bytes(), in.position(), in.bytes().length);
  }

  private byte[] readRows() throws IOException {
    int used = (layout.width() * header.bits + 7) / 8;
    int pitch = (used + 3) & ~3;
    int start = in.position();
    in.require((long) pitch * (layout.height() - 1) + used);
    byte[] pixels = new byte[layout.bytes()];
    for (int y = 0; y < layout.height(); y++) {
      int row = start + y * pitch;
      int first = header.orientation.first(layout, y);
      in.seek(row);
      for (int x = 0; x < layout.width(); x++) {
        int colour = header.bits <= 8 ? pixel(row, x) : unmask(in.little(header.bits / 8));
        Rgba.set(pixels, first + x, colour);
      }
    }
    // The fourth byte is unused by the book, but paint programs keep alpha there.
    if (!header.declaresMasks && Rgba.isInvisible(pixels)) {
      Rgba.makeOpaque(pixels);
    }
    return pixels;
  }

  private int unmask(int stored) {
    int[] masks = header.masks;
    return Rgba.of(
        channel(stored, masks[0]),
        channel(stored, masks[1]),
        channel(stored, masks[2]),
        masks[3] == 0 ? 255 : channel(stored, masks[3]));
  }

  private static int channel(int stored, int mask) {
    int shift = Integer.numberOfTrailingZeros(mask);
    int sample = (stored & mask) >>> shift;
    int most = mask >>> shift;
    return most == 255 || most == 0
        ? sample
        : Rgba.widen(Integer.toUnsignedLong(sample), Integer.toUnsignedLong(most));
  }

  /** One of the palette indices or 24-bit colours that begin at {@code start}. */
  private int pixel(int start, int index) {
    byte[] file = in.bytes();
    if (header.bits <= 8) {
      return header.palette[Rgba.packed(file, start, index, header.bits)];
    }
    int at = start + 3 * index;
    return Rgba.of(file[at + 2] & 0xff, file[at + 1] & 0xff, file[at] & 0xff, 255);
  }

  private byte[] readRuns() throws IOException {
    Expansion.check(in.bytes(), layout.bytes());
    byte[] pixels = new byte[layout.bytes()];
    for (int i = 0; i < pixels.length / Rgba.BYTES; i++) {
      Rgba.set(pixels, i, header.palette[0]);
    }
    int x = 0;
    int y = 0;
    while (y < layout.height() - 1 || (y < layout.height() && x < layout.width())) {
      int count = in.u8();
      if (count > 0) {
        // A run of 4-bit pixels alternates between two.
        int start = in.skip((header.bits + 7) / 8);
        x = paint(pixels, x, y, count, start, header.bits == 4 ? 2 : 1);
        continue;
      }
      int code = in.u8();
      switch (code) {
        case END_OF_LINE -> {
          x = 0;
          y++;
        }
        case END_OF_PICTURE -> y = layout.height();
        case MOVE -> {
          x = Math.min(x + in.u8(), layout.width());
          y += in.u8();
        }
        default ->
            x = paint(pixels, x, y, code, in.skip((code * header.bits + 15) / 16 * 2L), code);
      }
    }
    return pixels;
  }

  /** Returns where it ends. Some writers code a row's padding too, so the surplus is dropped. */
  private int paint(byte[] pixels, int x, int y, int count, int start, int period) {
    int first = header.orientation.first(layout, y) + x;
    int visible = Math.min(count, layout.width() - x);
    for (int i = 0; i < visible; i++) {
      Rgba.set(pixels, first + i, pixel(start, i % period));
    }
    return x + visible;
  }
}
