package dev.keel.assets.image;

import java.io.IOException;

/**
 * The limit for formats that may leave pixels out or repeat them without end, in which a few bytes
 * can ask for a gigabyte and still be valid.
 */
final class Expansion {
  private static final long ALWAYS_ALLOWED = 64 << 20;
  private static final long PER_BYTE = 1 << 16;

  private Expansion() {}

  static void check(byte[] file, long unpacked) throws IOException {
    if (unpacked > ALWAYS_ALLOWED + PER_BYTE * file.length) {
      throw new IOException(
          "its "
              + file.length
              + " bytes would unpack to "
              + (unpacked >> 20)
              + " MiB, past the limit of 64 MiB and 64 KiB for each byte");
    }
  }
}
