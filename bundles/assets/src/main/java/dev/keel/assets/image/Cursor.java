package dev.keel.assets.image;

import java.io.EOFException;

/** A position in a file's bytes. Reading past the end says that the file is cut short. */
final class Cursor {
  private final byte[] bytes;
  private int at;

  Cursor(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Whether the file has these bytes, given as Latin-1, at this place. */
  static boolean has(byte[] bytes, int at, String text) {
    if (at < 0 || at > bytes.length - text.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (bytes[at + i] != (byte) text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  static EOFException cutShort() {
    return new EOFException("it is cut short");
  }

  byte[] bytes() {
    return bytes;
  }

  int position() {
    return at;
  }

  int remaining() {
    return bytes.length - at;
  }

  void seek(long position) throws EOFException {
    if (position < 0 || position > bytes.length) {
      throw cutShort();
    }
    at = (int) position;
  }

  /** Makes sure that so many bytes are left, as a decoder does before it takes memory for them. */
  void require(long count) throws EOFException {
    if (count < 0 || count > remaining()) {
      throw cutShort();
    }
  }

  /** Steps over bytes, and returns where they begin. */
  int skip(long count) throws EOFException {
    require(count);
    at += (int) count;
    return at - (int) count;
  }

  int u8() throws EOFException {
    return bytes[skip(1)] & 0xff;
  }

  /** An unsigned little-endian number of up to four bytes. */
  int little(int size) throws EOFException {
    int start = skip(size);
    int value = 0;
    for (int i = size - 1; i >= 0; i--) {
      value = value << 8 | (bytes[start + i] & 0xff);
    }
    return value;
  }

  /** An unsigned big-endian number of up to four bytes. */
  int big(int size) throws EOFException {
    return Integer.reverseBytes(little(size)) >>> (32 - 8 * size);
  }
}
