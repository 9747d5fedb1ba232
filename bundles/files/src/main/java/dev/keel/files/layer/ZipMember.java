package dev.keel.files.layer;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.keel.api.files.PackedInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;

/**
 * One entry of a zip file. Each read opens the file anew, so readers share nothing.
 *
 * @param offset of its local header
 * @param time Unix seconds if {@code exactTime}, and else DOS's packed local time
 */
record ZipMember(
    Path file,
    String name,
    long offset,
    long packed,
    long size,
    int crc,
    int method,
    boolean encrypted,
    boolean link,
    boolean exactTime,
    int time)
    implements Node {

  static final int LOCAL_HEADER = 30;

  private static final int STORED = 0;
  private static final int DEFLATED = 8;

  /** At best, deflate writes 258 bytes in two bits. */
  private static final int BEST_RATIO = 1032;

  @Override
  public boolean isFolder() {
    return false;
  }

  @Override
  public Instant modified() {
    if (exactTime) {
      return Instant.ofEpochSecond(Integer.toUnsignedLong(time));
    }
    // By sums, as tools write month 0 or second 60 for "unknown".
    return LocalDateTime.of(1980 + (time >>> 25), 1, 1, 0, 0)
        .plusMonths(Math.max(0, (time >> 21 & 15) - 1))
        .plusDays(Math.max(0, (time >> 16 & 31) - 1))
        .plusSeconds((time >> 11 & 31) * 3600L + (time >> 5 & 63) * 60L + (time & 31) * 2L)
        .atZone(ZoneId.systemDefault())
        .toInstant();
  }

  /** By content, so that a rebuilt pack or jar reloads only what has changed. */
  @Override
  public String stamp() {
    return size + " " + Integer.toHexString(crc);
  }

  @Override
  public InputStream open() throws IOException {
    if (encrypted) {
      throw new IOException("the entry is encrypted; make the pack without a password");
    } else if (!isSupported()) {
      throw new IOException(
          "compressed by zip method " + method + "; make the pack with Deflate or Store");
    }
    InputStream in = Files.newInputStream(file);
    try {
      return unpack(in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Takes over a stream that stands at the beginning of the zip file. */
  InputStream unpack(InputStream zip) throws IOException {
    try {
      zip.skipNBytes(offset);
      ByteBuffer header = ByteBuffer.wrap(zip.readNBytes(LOCAL_HEADER)).order(LITTLE_ENDIAN);
      if (header.limit() < LOCAL_HEADER || header.getInt(0) != ZipEnd.LOCAL_MAGIC) {
        throw new EOFException();
      }
      zip.skipNBytes((long) header.getChar(26) + header.getChar(28));
    } catch (EOFException e) {
      throw new IOException("the pack is damaged: this entry is not where its header says", e);
    }
    return new PackedInput(zip, method == DEFLATED, size, crc);
  }

  boolean isSupported() {
    return !encrypted && (method == STORED || method == DEFLATED);
  }

  boolean isPlausible() {
    return !isSupported() || (method == STORED ? size == packed : size / BEST_RATIO <= packed);
  }
}
