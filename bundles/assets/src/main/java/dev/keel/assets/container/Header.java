package dev.keel.assets.container;

import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A file's bytes, read as little-endian numbers, and the refusals that both containers share. */
final class Header {
  private final ByteBuffer bytes;

  Header(byte[] file) {
    bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }

  static IOException unsupported(String format) {
    return new IOException("its format, " + format + ", is not supported");
  }

  /** A layout for one frame, if it is within the limits and so is each picture as RGBA8. */
  static ImageLayout layout(
      ImageFormat format, int width, int height, int depth, int mips, int layers, int faces)
      throws IOException {
    try {
      ImageLayout.of(ImageFormat.RGBA8, width, height);
      return new ImageLayout(format, width, height, depth, mips, layers, faces, 1);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Refuses an image that would be past the limits once its blocks were decoded to RGBA8. */
  static void requireDecodable(ImageLayout at) throws IOException {
    if (at.format().isCompressed()) {
      layout(
          ImageFormat.RGBA8,
          at.width(),
          at.height(),
          at.depth(),
          at.mips(),
          at.layers(),
          at.faces());
    }
  }

  byte[] file() {
    return bytes.array();
  }

  /** Whether the file has all of a range, whose numbers are unsigned. */
  boolean holds(long offset, long length) {
    return offset >= 0 && length >= 0 && length <= bytes.limit() - offset;
  }

  /** Refuses a file that ends before a part of it does. */
  void require(long offset, long length, String part) throws IOException {
    if (!holds(offset, length)) {
      throw new IOException("it is cut short: it ends before the end of its " + part);
    }
  }

  int u8(int at) {
    return bytes.get(at) & 0xFF;
  }

  int u16(int at) {
    return bytes.getChar(at);
  }

  int i32(int at) {
    return bytes.getInt(at);
  }

  /** A number in which 0 stands for 1. */
  int count(int at) {
    return i32(at) == 0 ? 1 : i32(at);
  }

  long u32(int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }

  long i64(int at) {
    return bytes.getLong(at);
  }
}
