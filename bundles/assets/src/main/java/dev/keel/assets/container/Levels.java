package dev.keel.assets.container;

import dev.keel.api.image.ImageLayout;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/**
 * The mips of a KTX2 file: its level index, checked against the file, and the bytes it points to.
 */
final class Levels {
  /** Reads all the bytes of a level. */
  interface Reader {
    void read(InputStream in) throws IOException;
  }

  static final int INDEX = 80;
  static final int ENTRY_BYTES = 24;

  private final Header header;
  private final Supercompression scheme;

  Levels(Header header, Supercompression scheme, int count) throws IOException {
    this.header = header;
    this.scheme = scheme;
    header.require(INDEX, (long) count * ENTRY_BYTES, "level index");
    for (int mip = 0; mip < count; mip++) {
      int entry = INDEX + mip * ENTRY_BYTES;
      header.require(header.i64(entry), header.i64(entry + 8), "mip " + mip);
    }
  }

  int offset(int mip) {
    return (int) header.i64(INDEX + mip * ENTRY_BYTES);
  }

  int length(int mip) {
    return (int) header.i64(INDEX + mip * ENTRY_BYTES + 8);
  }

  /** Checks, before memory is taken for them, that the levels can unpack to what a layout needs. */
  void require(ImageLayout layout, Encoding encoding) throws IOException {
    for (int mip = 0; mip < layout.mips(); mip++) {
      long face = (long) encoding.rowBytes(layout, mip) * Encoding.rows(layout, mip);
      long needed = face * layout.layers() * layout.faces();
      long claimed =
          scheme == Supercompression.NONE
              ? length(mip)
              : header.i64(INDEX + mip * ENTRY_BYTES + 16);
      if (claimed != needed) {
        throw new IOException(
            "its mip "
                + mip
                + " has "
                + Long.toUnsignedString(claimed)
                + " bytes, but needs "
                + needed);
      }
      if (scheme.capacity(length(mip)) < needed) {
        throw new IOException(
            "its mip " + mip + " has " + length(mip) + " bytes, too few to unpack to " + needed);
      }
    }
  }

  /** Unpacks a level to its very end, where its checksum is. */
  void read(int mip, Reader reader) throws IOException {
    try (InputStream in = scheme.open(header.file(), offset(mip), length(mip))) {
      reader.read(in);
      if (in.read() >= 0) {
        throw new IOException("it holds more pixels than its header says");
      }
    } catch (ZipException | EOFException e) {
      throw new IOException("its mip " + mip + " cannot be unpacked: " + e.getMessage(), e);
    }
  }
}
