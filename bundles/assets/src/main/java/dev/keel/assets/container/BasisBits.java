package dev.keel.assets.container;

import java.io.IOException;

/** A stream of BasisLZ data, read from the lowest bit of each byte up. */
final class BasisBits {
  /** Enough for a run over the largest picture, and too few to overflow. */
  private static final int NUMBER_BITS = 28;

  private final byte[] file;
  private final int end;
  private int next;
  private int held;
  private int heldBits;

  BasisBits(byte[] file, int from, int to) {
    this.file = file;
    next = from;
    end = to;
  }

  static IOException damaged(String cause) {
    return new IOException("its Basis data is damaged: " + cause);
  }

  /** Up to 16 bits, which are zeros past the end. */
  int peek(int bits) {
    for (; heldBits < bits && next < end; heldBits += 8) {
      held |= (file[next++] & 0xFF) << heldBits;
    }
    return held & ((1 << bits) - 1);
  }

  /** Passes bits that were peeked at. */
  void skip(int bits) throws IOException {
    if (bits > heldBits) {
      throw damaged("it holds less than the header says");
    }
    held >>>= bits;
    heldBits -= bits;
  }

  int take(int bits) throws IOException {
    int value = peek(bits);
    skip(bits);
    return value;
  }

  /** A number in digits of so many bits, each followed by a bit that says whether more come. */
  int takeNumber(int digitBits) throws IOException {
    int number = 0;
    for (int shift = 0; shift < NUMBER_BITS; shift += digitBits) {
      number |= take(digitBits) << shift;
      if (take(1) == 0) {
        return number;
      }
    }
    throw damaged("a run is longer than any picture");
  }
}
