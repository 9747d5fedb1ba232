package dev.keel.api.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * For providers of {@link VirtualFiles}: unpacks one zip entry, and holds it to the size and
 * checksum that its header states. It is in the API so that a stream outlives the version that
 * opened it. Any one thread may use it at a time.
 */
public final class PackedInput extends InputStream {
  private static final int BUFFER = 32 << 10;

  private final InputStream in;
  private final @Nullable Inflater inflater;
  private final int expectedCrc;
  private final CRC32 crc = new CRC32();
  private final byte[] single = new byte[1];
  private long remaining;
  private boolean overlong;

  /**
   * Takes over a stream that stands at the entry's data.
   *
   * @param deflated false if the entry is stored as it is
   */
  public PackedInput(InputStream data, boolean deflated, long size, int crc) {
    inflater = deflated ? new Inflater(true) : null;
    int buffer = (int) Math.min(BUFFER - 64, size) + 64;
    in = inflater == null ? data : new InflaterInputStream(data, inflater, buffer);
    remaining = size;
    expectedCrc = crc;
  }

  @Override
  public int read() throws IOException {
    return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    if (length == 0) {
      return 0;
    }
    int count = -1;
    try {
      if (remaining > 0) {
        count = in.read(into, offset, (int) Math.min(length, remaining));
        if (count < 0) {
          throw damaged("is shorter than its header says");
        }
        crc.update(into, offset, count);
        remaining -= count;
      }
      // With the last byte, as a reader that knows the size never asks for more.
      if (remaining == 0) {
        checkEnd();
      }
    } catch (ZipException | EOFException e) {
      throw damaged("cannot be unpacked");
    }
    return count;
  }

  @Override
  public int available() {
    return (int) Math.min(remaining, Integer.MAX_VALUE);
  }

  @Override
  public void close() throws IOException {
    if (inflater != null) {
      inflater.end();
    }
    in.close();
  }

  private void checkEnd() throws IOException {
    overlong |= inflater != null && in.read() >= 0;
    if (overlong) {
      throw damaged("is longer than its header says");
    } else if ((int) crc.getValue() != expectedCrc) {
      throw damaged("does not match its checksum");
    }
  }

  private static IOException damaged(String how) {
    return new IOException("the pack is damaged: this entry " + how);
  }
}
