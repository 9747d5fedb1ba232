package dev.keel.assets.container;

import dev.keel.api.image.ImageLayout;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.zip.ZipException;

/**
 * The mips of a KTX2 file: its level index, checked against the file, and the bytes it points to. A
 * file has all the faces of a mip together, whereas an image has all the mips of a face.
 */
final class Levels {
  /** Reads one mip of one face, with all its slices, into an image's bytes. */
  interface FaceReader {
    void read(InputStream in, int mip, byte[] bytes, int to) throws IOException;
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

  /** Where each face of a mip goes in an image, in the file's order. */
  static int[] starts(ImageLayout layout, int mip) {
    int faces = layout.faces();
    int[] starts = new int[layout.layers() * faces];
    Arrays.setAll(starts, i -> layout.offset(0, i / faces, i % faces, mip));
    return starts;
  }

  int offset(int mip) {
    return (int) header.i64(INDEX + mip * ENTRY_BYTES);
  }

  int length(int mip) {
    return (int) header.i64(INDEX + mip * ENTRY_BYTES + 8);
  }

  /**
   * Checks, before memory is taken for them, that the levels can unpack to what a layout needs.
   *
   * @param faceBytes by mip, what one face takes in the file once it is unpacked
   */
  void require(ImageLayout layout, IntToLongFunction faceBytes) throws IOException {
    for (int mip = 0; mip < layout.mips(); mip++) {
      long needed = faceBytes.applyAsLong(mip) * layout.layers() * layout.faces();
      long claimed =
          scheme == Supercompression.NONE
              ? length(mip)
              : header.i64(INDEX + mip * ENTRY_BYTES + 16);
      String has = "its mip " + mip + " has ";
      if (claimed != needed) {
        throw new IOException(has + Long.toUnsignedString(claimed) + " bytes, but needs " + needed);
      }
      if (scheme.capacity(length(mip)) < needed) {
        throw new IOException(has + length(mip) + " bytes, too few to unpack to " + needed);
      }
    }
  }

  /** The bytes of the whole image. Each level is read to its very end, where its checksum is. */
  byte[] read(ImageLayout layout, FaceReader reader) throws IOException {
    byte[] bytes = new byte[layout.bytes()];
    for (int mip = 0; mip < layout.mips(); mip++) {
      try (InputStream in = scheme.open(header.file(), offset(mip), length(mip))) {
        for (int start : starts(layout, mip)) {
          reader.read(in, mip, bytes, start);
        }
        if (in.read() >= 0) {
          throw new IOException("it holds more pixels than its header says");
        }
      } catch (ZipException | EOFException e) {
        throw new IOException("its mip " + mip + " cannot be unpacked: " + e.getMessage(), e);
      }
    }
    return bytes;
  }
}
