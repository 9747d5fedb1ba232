package dev.keel.assets.image;

import java.io.IOException;

/** Unpacks the palette indices of a GIF's patches. An entry is a stretch of the earlier output. */
final class GifLzw {
  private static final int MAX_BITS = 12;
  private static final int MAX_CODES = 1 << MAX_BITS;

  private final int[] starts = new int[MAX_CODES];
  private final int[] lengths = new int[MAX_CODES];
  private final Cursor in;
  private int leftInBlock;
  private int bits;
  private int bitCount;

  GifLzw(byte[] file) {
    in = new Cursor(file);
  }

  /** Returns how many indices there were, up to {@code wanted}: the data may end early or late. */
  int unpack(int position, byte[] out, int wanted) throws IOException {
    in.seek(position);
    leftInBlock = 0;
    bits = 0;
    bitCount = 0;
    int literalBits = in.u8();
    if (literalBits < 1 || literalBits >= MAX_BITS) {
      throw new IOException("it is damaged: its LZW code size is " + literalBits);
    }
    int clear = 1 << literalBits;
    int end = clear + 1;
    int width = literalBits + 1;
    int next = end; // The entry that the next code completes; the first code completes none.
    int count = 0;
    while (count < wanted) {
      int code = code(width);
      if (code < 0 || code == end) {
        break;
      } else if (code == clear) {
        width = literalBits + 1;
        next = end;
        continue;
      } else if (code > next || (code < clear && code > 255)) {
        throw new IOException("it is damaged: it has an undefined LZW code");
      }
      int length = 1;
      if (code < clear) {
        out[count] = (byte) code;
      } else {
        // Byte by byte, as the newest entry ends with the first byte that is written here.
        length = Math.min(lengths[code], wanted - count);
        for (int i = 0, from = starts[code]; i < length; i++) {
          out[count + i] = out[from + i];
        }
      }
      if (next + 1 < MAX_CODES) {
        next++;
        starts[next] = count;
        lengths[next] = length + 1;
        if (next >= 1 << width) {
          width++;
        }
      }
      count += length;
    }
    return count;
  }

  /** The next code, or -1 at the end of the data. */
  private int code(int width) throws IOException {
    while (bitCount < width) {
      if (leftInBlock == 0) {
        leftInBlock = in.u8();
        if (leftInBlock == 0) {
          return -1;
        }
      }
      bits |= in.u8() << bitCount;
      bitCount += 8;
      leftInBlock--;
    }
    int code = bits & ((1 << width) - 1);
    bits >>>= width;
    bitCount -= width;
    return code;
  }
}
