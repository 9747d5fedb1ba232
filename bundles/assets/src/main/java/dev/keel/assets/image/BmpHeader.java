package dev.keel.assets.image;

import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.io.IOException;

/** The headers and palette of a BMP file, in any version from Windows or OS/2. */
final class BmpHeader {
  enum Coding {
    PLAIN,
    RUNS,
    JPEG,
    PNG
  }

  private static final int FILE_HEADER = 14;
  private static final int CORE = 12;
  private static final int INFO = 40;
  private static final int WITH_ALPHA = 56;
  private static final int OS2 = 64;

  private static final int BIT_FIELDS = 3;
  private static final int ALPHA_BIT_FIELDS = 6;

  final ImageLayout layout;
  final Orientation orientation;
  final int bits;
  final Coding coding;
  final int[] palette = Rgba.palette();

  /** The bits of a pixel that hold red, green, blue and alpha. */
  final int[] masks;

  /** Whether the file gave the masks, and so truly means its alpha. */
  final boolean declaresMasks;

  /** Leaves the cursor at the pixels. */
  BmpHeader(Cursor in) throws IOException {
    in.skip(10);
    long pixelsAt = Integer.toUnsignedLong(in.little(4));
    int size = in.little(4);
    int width = in.little(size == CORE ? 2 : 4);
    int height = in.little(size == CORE ? 2 : 4);
    layout = ImageLayout.of(ImageFormat.RGBA8, width, height < 0 ? -height : height);
    orientation = new Orientation(false, false, height > 0);
    in.skip(2); // Planes.
    bits = in.little(2);
    int compression = size >= 20 ? in.little(4) : 0;
    coding = coding(compression, size <= OS2 && bits == 24);
    int colours = 0;
    if (size >= 36) {
      in.skip(12); // The size of the pixels, and their density.
      colours = in.little(4);
    }
    declaresMasks = compression == BIT_FIELDS || compression == ALPHA_BIT_FIELDS;
    if (declaresMasks) {
      in.seek(FILE_HEADER + INFO);
      boolean alpha = size >= WITH_ALPHA || compression == ALPHA_BIT_FIELDS;
      masks = new int[] {in.little(4), in.little(4), in.little(4), alpha ? in.little(4) : 0};
    } else if (bits == 16) {
      masks = new int[] {0x7c00, 0x3e0, 0x1f, 0};
    } else {
      masks = new int[] {0xff0000, 0xff00, 0xff, bits == 32 ? 0xff000000 : 0};
    }
    in.seek(Math.max(in.position(), FILE_HEADER + size));
    if (pixelsAt != 0 && pixelsAt < in.position()) {
      throw new IOException("it is damaged: its pixels begin inside its header");
    }
    if (bits <= 8 && (coding == Coding.PLAIN || coding == Coding.RUNS)) {
      readPalette(in, colours, size == CORE ? 3 : 4, pixelsAt);
    }
    in.seek(Math.max(in.position(), pixelsAt));
  }

  /** Text may begin with "BM" too, so the size of the second header must be one that exists. */
  static boolean matches(byte[] file) {
    if (!Cursor.has(file, 0, "BM") || !Cursor.has(file, FILE_HEADER + 1, "\0\0\0")) {
      return false;
    }
    int size = file[FILE_HEADER];
    return size == CORE || (size >= 16 && size <= OS2) || size == 108 || size == 124;
  }

  /** OS/2 gives 3 and 4 other meanings than Windows does, which the depth tells apart. */
  private Coding coding(int compression, boolean os2Colour) throws IOException {
    if ((compression == 1 && bits == 8)
        || (compression == 2 && bits == 4)
        || (compression == 4 && os2Colour)) {
      return Coding.RUNS;
    } else if (compression == 4 || compression == 5) {
      return compression == 4 ? Coding.JPEG : Coding.PNG;
    } else if (compression == BIT_FIELDS && bits == 1) {
      throw new IOException("BMP with Huffman 1D compression is not supported");
    }
    boolean masked = compression == BIT_FIELDS || compression == ALPHA_BIT_FIELDS;
    boolean direct = bits == 16 || bits == 24 || bits == 32;
    boolean indexed = bits <= 8 && Integer.bitCount(bits) == 1;
    if ((compression == 0 && (indexed || direct)) || (masked && direct)) {
      return Coding.PLAIN;
    }
    throw new IOException(
        "BMP of " + bits + " bits with compression " + compression + " is not supported");
  }

  private void readPalette(Cursor in, int declared, int entryBytes, long pixelsAt)
      throws IOException {
    long count = declared > 0 ? Math.min(declared, 1 << bits) : 1 << bits;
    if (pixelsAt != 0) {
      count = Math.min(count, (pixelsAt - in.position()) / entryBytes);
    }
    if (count == 0) {
      throw new IOException("it has no palette");
    }
    for (int i = 0; i < count; i++) {
      palette[i] = in.little(entryBytes) << 8 | 0xff;
    }
  }
}
