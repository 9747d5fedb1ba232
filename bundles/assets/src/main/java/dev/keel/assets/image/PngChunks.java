package dev.keel.assets.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** What the chunks of a whole, undamaged PNG file say. */
final class PngChunks {
  static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";

  // The bits of a colour type.
  private static final int INDEXED = 1;
  private static final int COLOUR = 2;
  private static final int ALPHA = 4;

  private static final Set<String> USED = Set.of("IHDR", "PLTE", "tRNS", "IDAT", "IEND");

  final ImageLayout layout;
  final int depth;
  final boolean interlaced;

  private final byte[] file;
  private final int colourType;
  private int[] palette = {};
  private long transparent = -1;
  private int firstData;
  private long dataBytes;

  private record Chunk(String type, int start, int length) {}

  PngChunks(byte[] file) throws IOException {
    this.file = file;
    Cursor in = new Cursor(file);
    in.skip(SIGNATURE.length());
    if (!Cursor.has(file, 0, SIGNATURE)) {
      throw new IOException("its PNG signature is damaged; was it copied as text?");
    }
    Chunk header = next(in);
    if (header.type.equals("CgBI")) {
      throw new IOException("Apple's CgBI variant of PNG is not supported; use the original file");
    }
    if (!header.type.equals("IHDR") || header.length != 13) {
      throw new IOException("it does not begin with an IHDR chunk");
    }
    Cursor fields = open(header);
    int width = fields.big(4);
    int height = fields.big(4);
    depth = fields.u8();
    colourType = fields.u8();
    int methods = fields.big(3);
    if (!isDefined(colourType, depth)) {
      throw new IOException("PNG has no colour type " + colourType + " of " + depth + " bits");
    }
    if (methods > 1) {
      throw new IOException("its method of compression, filtering or interlacing is unknown");
    }
    interlaced = methods == 1;
    layout = ImageLayout.of(depth == 16 ? ImageFormat.RGBA16 : ImageFormat.RGBA8, width, height);
    readBody(in);
  }

  boolean isIndexed() {
    return (colourType & INDEXED) != 0;
  }

  int channels() {
    return isIndexed() ? 1 : 1 + (colourType & COLOUR) + ((colourType & ALPHA) == 0 ? 0 : 1);
  }

  int[] palette() {
    return palette;
  }

  /** The samples of the one transparent colour, 16 bits each, or else -1. */
  long transparent() {
    return transparent;
  }

  /** The size of the compressed pixels. */
  long dataBytes() {
    return dataBytes;
  }

  /** A position for {@link #nextData}. */
  Cursor data() throws IOException {
    Cursor in = new Cursor(file);
    in.seek(firstData);
    return in;
  }

  /** The next piece of the compressed pixels, or null after the last. */
  static @Nullable ByteBuffer nextData(Cursor in) throws IOException {
    while (true) {
      int length = in.big(4);
      int type = in.skip(length + 8L);
      if (Cursor.has(in.bytes(), type, "IEND")) {
        return null;
      } else if (Cursor.has(in.bytes(), type, "IDAT")) {
        return ByteBuffer.wrap(in.bytes(), type + 4, length);
      }
    }
  }

  private static boolean isDefined(int colourType, int depth) {
    return switch (colourType) {
      case 0 -> Integer.bitCount(depth) == 1 && depth <= 16;
      case COLOUR | INDEXED -> Integer.bitCount(depth) == 1 && depth <= 8;
      case COLOUR, ALPHA, COLOUR | ALPHA -> depth == 8 || depth == 16;
      default -> false;
    };
  }

  private void readBody(Cursor in) throws IOException {
    firstData = in.position();
    for (Chunk chunk = next(in); !chunk.type.equals("IEND"); chunk = next(in)) {
      switch (chunk.type) {
        case "IDAT" -> dataBytes += chunk.length;
        case "PLTE" -> palette = Rgba.palette(open(chunk), Math.min(256, chunk.length / 3));
        case "tRNS" -> readTransparency(chunk);
        default -> {
          if (Character.isUpperCase(chunk.type.charAt(0))) {
            throw new IOException("it has an unexpected critical chunk, " + chunk.type);
          }
        }
      }
    }
    if (dataBytes == 0) {
      throw new IOException("it has no IDAT chunk with pixels");
    }
    if (isIndexed() && palette.length == 0) {
      throw new IOException("it has no PLTE chunk with its palette");
    }
  }

  private void readTransparency(Chunk chunk) throws IOException {
    Cursor in = open(chunk);
    if (isIndexed()) {
      for (int i = 0; i < Math.min(chunk.length, palette.length); i++) {
        palette[i] = (palette[i] & ~0xff) | in.u8();
      }
    } else if ((colourType & ALPHA) == 0 && chunk.length == 2 * channels()) {
      transparent = 0;
      for (int i = 0; i < channels(); i++) {
        transparent = transparent << 16 | (in.big(2) & ((1 << depth) - 1));
      }
    }
  }

  private Cursor open(Chunk chunk) throws IOException {
    Cursor in = new Cursor(file);
    in.seek(chunk.start);
    return in;
  }

  private Chunk next(Cursor in) throws IOException {
    int length = in.big(4);
    int start = in.skip(4);
    for (int i = start; i < start + 4; i++) {
      if ((file[i] | 0x20) < 'a' || (file[i] | 0x20) > 'z') {
        throw new IOException("it is damaged: there is no chunk at byte " + (start - 4));
      }
    }
    String type = new String(file, start, 4, ISO_8859_1);
    in.skip(length);
    int expected = in.big(4);
    // Tools that edit metadata leave wrong checksums behind, which do the picture no harm.
    if (USED.contains(type)) {
      CRC32 crc = new CRC32();
      crc.update(file, start, length + 4);
      if ((int) crc.getValue() != expected) {
        throw new IOException("it is damaged: the checksum of its " + type + " chunk is wrong");
      }
    }
    return new Chunk(type, start + 4, length);
  }
}
