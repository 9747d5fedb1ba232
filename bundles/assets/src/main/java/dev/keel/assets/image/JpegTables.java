package dev.keel.assets.image;

import java.io.IOException;
import java.util.BitSet;

/** Which tables a JPEG file has defined so far. It refuses those that are malformed. */
final class JpegTables {
  private static final int SLOTS = 4;
  private static final int AC = 0x10;

  private final BitSet quantisation = new BitSet();
  private final BitSet huffman = new BitSet();
  private int restartInterval;

  void defineQuantisation(byte[] segment) throws IOException {
    for (Cursor in = new Cursor(segment); in.remaining() > 0; ) {
      int slot = in.u8();
      int bytes = 64 * (1 + (slot >> 4));
      if (slot >> 4 > 1 || (slot & 15) >= SLOTS || in.remaining() < bytes) {
        throw JpegFile.damaged("a quantisation table is wrong");
      }
      in.skip(bytes);
      quantisation.set(slot & 15);
    }
  }

  void defineHuffman(byte[] segment) throws IOException {
    for (Cursor in = new Cursor(segment); in.remaining() > 0; ) {
      int slot = in.u8();
      int symbols = 0;
      int freeCodes = 1;
      for (int length = 1; length <= 16; length++) {
        int count = in.u8();
        symbols += count;
        freeCodes = 2 * freeCodes - count;
      }
      if ((slot & ~AC) >= SLOTS || freeCodes < 0 || symbols > Math.min(256, in.remaining())) {
        throw JpegFile.damaged("a Huffman table is wrong");
      }
      in.skip(symbols);
      huffman.set(slot);
    }
  }

  void defineRestarts(byte[] segment) throws IOException {
    if (segment.length != 2) {
      throw JpegFile.damaged("its restart interval is wrong");
    }
    restartInterval = new Cursor(segment).big(2);
  }

  /** The restart markers that a scan of so many coded units must have. */
  long restartsIn(long units) {
    return restartInterval == 0 ? 0 : (units - 1) / restartInterval;
  }

  /** A negative slot stands for a table that the scan does not use. */
  void require(int quantisationSlot, int dcSlot, int acSlot) throws IOException {
    if (!quantisation.get(quantisationSlot)) {
      throw JpegFile.damaged("a quantisation table is missing");
    }
    if ((dcSlot >= 0 && !huffman.get(dcSlot)) || (acSlot >= 0 && !huffman.get(AC | acSlot))) {
      throw new IOException("a Huffman table is missing, as in a frame cut from a Motion JPEG");
    }
  }
}
