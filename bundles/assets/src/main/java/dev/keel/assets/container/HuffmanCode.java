package dev.keel.assets.container;

import java.io.IOException;
import java.util.Arrays;

/** A canonical Huffman code, as BasisLZ stores them. */
final class HuffmanCode {
  private static final int LONGEST = 16;

  /** The symbols of the code in which lengths are written, in the order that theirs are given. */
  private static final int[] ORDER = {
    17, 18, 19, 20, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15, 16
  };

  // Those past the longest length are runs: two of zeros, then two of the last length.
  private static final int[] RUN_BITS = {3, 7, 2, 7};
  private static final int[] RUN_BASE = {3, 11, 3, 7};

  private final int bits;

  /** By the next {@link #bits} of a stream: the symbol, above five bits of length; 0 for none. */
  private final int[] entries;

  private HuffmanCode(int[] lengths) {
    bits = Arrays.stream(lengths).max().orElse(0);
    entries = new int[1 << bits];
    int code = 0;
    for (int length = 1; length <= bits; length++, code <<= 1) {
      for (int symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] == length) {
          for (int i = Integer.reverse(code++) >>> -length; i < entries.length; i += 1 << length) {
            entries[i] = (symbol << 5) | length;
          }
        }
      }
    }
  }

  static HuffmanCode read(BasisBits in) throws IOException {
    HuffmanCode code = readOrEmpty(in);
    if (code.bits == 0) {
      throw damaged();
    }
    return code;
  }

  /** An empty code fails when a symbol is asked of it. */
  static HuffmanCode readOrEmpty(BasisBits in) throws IOException {
    int[] lengths = new int[in.take(14)];
    if (lengths.length == 0) {
      return new HuffmanCode(lengths);
    }
    HuffmanCode lengthCode = readLengthCode(in);
    for (int at = 0; at < lengths.length; ) {
      int symbol = lengthCode.next(in);
      if (symbol <= LONGEST) {
        lengths[at++] = symbol;
        continue;
      }
      int kind = symbol - LONGEST - 1;
      int end = at + in.take(RUN_BITS[kind]) + RUN_BASE[kind];
      boolean repeat = kind >= 2;
      if (end > lengths.length || (repeat && (at == 0 || lengths[at - 1] == 0))) {
        throw damaged();
      }
      Arrays.fill(lengths, at, end, repeat ? lengths[at - 1] : 0);
      at = end;
    }
    return complete(lengths);
  }

  int next(BasisBits in) throws IOException {
    int entry = entries[in.peek(bits)];
    if (entry == 0) {
      throw damaged();
    }
    in.skip(entry & 31);
    return entry >> 5;
  }

  private static HuffmanCode readLengthCode(BasisBits in) throws IOException {
    int given = in.take(5);
    if (given > ORDER.length) {
      throw damaged();
    }
    int[] lengths = new int[ORDER.length];
    for (int i = 0; i < given; i++) {
      lengths[ORDER[i]] = in.take(3);
    }
    return complete(lengths);
  }

  /** A code must give every run of bits one meaning, unless it has a single symbol. */
  private static HuffmanCode complete(int[] lengths) throws IOException {
    int used = 0;
    int covered = 0;
    for (int length : lengths) {
      if (length > 0) {
        used++;
        covered += 1 << (LONGEST - length);
      }
    }
    if (used != 1 && covered != 1 << LONGEST) {
      throw damaged();
    }
    return new HuffmanCode(lengths);
  }

  private static IOException damaged() {
    return BasisBits.damaged("a Huffman code is not valid");
  }
}
