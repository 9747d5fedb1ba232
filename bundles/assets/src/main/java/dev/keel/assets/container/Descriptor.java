package dev.keel.assets.container;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What matters of a KTX2 file's data format descriptor.
 *
 * @param model the colour model, which tells the kinds of Basis data apart
 * @param channels the channel of each sample, as its model numbers them
 */
record Descriptor(int model, boolean srgb, boolean premultiplied, List<Integer> channels) {
  static final int ETC1S = 163;
  static final int UASTC = 166;

  /** From the descriptor's start to its first sample. */
  static final int FIXED_BYTES = 28;

  static final int SAMPLE_BYTES = 16;

  private static final int OFFSET = 48;
  private static final int LENGTH = 52;
  private static final int TRANSFER_SRGB = 2;

  static Descriptor read(Header header) throws IOException {
    long length = header.u32(LENGTH);
    header.require(header.u32(OFFSET), length, "format descriptor");
    int at = header.i32(OFFSET);
    int used = length < FIXED_BYTES ? 0 : 4 + header.u16(at + 10);
    if (used < FIXED_BYTES || used > length || header.i32(at + 4) != 0) {
      throw new IOException("its format descriptor is damaged");
    }
    List<Integer> channels = new ArrayList<>();
    for (int sample = FIXED_BYTES; sample + SAMPLE_BYTES <= used; sample += SAMPLE_BYTES) {
      channels.add(header.u8(at + sample + 3) & 15);
    }
    return new Descriptor(
        header.u8(at + 12),
        header.u8(at + 14) == TRANSFER_SRGB,
        (header.u8(at + 15) & 1) != 0,
        channels);
  }

  /** In blocks of four by four, or of six by six. */
  boolean isUastcHdr() {
    return model == UASTC + 1 || model == UASTC + 2;
  }
}
