package dev.keel.files.layer;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where a zip file's directory is, from the records at the file's end.
 *
 * @param start the directory's place in the file
 * @param shift what to add to the stated offsets: a self-extracting zip has a program in front
 */
record ZipEnd(long start, int length, long shift) {
  static final int LOCAL_MAGIC = 0x04034b50;

  private static final int END_MAGIC = 0x06054b50;
  private static final int END_LENGTH = 22;
  private static final int LOCATOR_MAGIC = 0x07064b50;
  private static final int LOCATOR_LENGTH = 20;
  private static final int END64_MAGIC = 0x06064b50;
  private static final int END64_LENGTH = 56;
  private static final int MAX_COMMENT = 0xffff;

  static ZipEnd of(Path file, long size) throws IOException {
    // Most zips have no comment, and every jar is read while the engine starts.
    for (int reach : new int[] {END_LENGTH, END_LENGTH + MAX_COMMENT}) {
      long from = Math.max(0, size - reach);
      ByteBuffer tail = read(file, from, (int) (size - from));
      for (int at = tail.limit() - END_LENGTH; at >= 0; at--) {
        if (tail.getInt(at) == END_MAGIC
            && at + END_LENGTH + tail.getChar(at + 20) <= tail.limit()) {
          return parse(file, from + at, tail.slice(at, END_LENGTH).order(LITTLE_ENDIAN));
        }
      }
    }
    throw incomplete();
  }

  /** Reads through a stream, since an interrupt would close a channel in mid-read. */
  static ByteBuffer read(Path file, long position, int length) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(position);
      byte[] bytes = Streams.readAll(in, length, length);
      if (bytes.length < length) {
        throw incomplete();
      }
      return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    } catch (EOFException e) {
      throw incomplete();
    }
  }

  static IOException incomplete() {
    return new IOException("not a whole zip file: it is damaged, or still being copied");
  }

  static IOException tooMany() {
    return new IOException("more than the limit of " + Limits.ENTRIES + " entries");
  }

  private static ZipEnd parse(Path file, long position, ByteBuffer end) throws IOException {
    long disk = end.getChar(4);
    long length = Integer.toUnsignedLong(end.getInt(12));
    long offset = Integer.toUnsignedLong(end.getInt(16));
    long directoryEnd = position;
    long wideAt = position - LOCATOR_LENGTH - END64_LENGTH;
    if (wideAt >= 0) {
      ByteBuffer wide = read(file, wideAt, END64_LENGTH + LOCATOR_LENGTH);
      if (wide.getInt(0) == END64_MAGIC && wide.getInt(END64_LENGTH) == LOCATOR_MAGIC) {
        if (Long.compareUnsigned(wide.getLong(32), Limits.ENTRIES) > 0) {
          throw tooMany();
        }
        disk = wide.getInt(16);
        length = wide.getLong(40);
        offset = wide.getLong(48);
        directoryEnd = wideAt;
      }
    }
    if (disk != 0) {
      throw new IOException("part of a split zip; make the pack one file");
    } else if (length < 0 || offset < 0 || length > directoryEnd) {
      throw incomplete();
    } else if (length > Limits.DIRECTORY_BYTES) {
      throw new IOException(
          "its directory is larger than the limit of " + (Limits.DIRECTORY_BYTES >> 20) + " MiB");
    }
    long shift = directoryEnd - length - offset;
    // In a pack that is cut short, the last end record may be that of a zip stored inside it.
    if (shift < 0 || (shift > 0 && read(file, 0, 4).getInt(0) == LOCAL_MAGIC)) {
      throw incomplete();
    }
    return new ZipEnd(directoryEnd - length, (int) length, shift);
  }
}
