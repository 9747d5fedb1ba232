package dev.keel.assets.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;

/** Writes DDS files. */
final class DdsFile {
  static final int FLAGS = 8;
  static final int PITCH = 20;
  static final int DEPTH = 24;
  static final int MIPS = 28;
  static final int CAPS2 = 112;
  static final int DIMENSION = 132;
  static final int MISC = 136;
  static final int LAYERS = 140;
  static final int ALPHA_MODE = 144;

  private final ByteBuffer header = ByteBuffer.allocate(148).order(ByteOrder.LITTLE_ENDIAN);
  private int length = 128;

  private DdsFile() {
    header.put("DDS ".getBytes(UTF_8)).putInt(124).putInt(0x1007);
    set(76, 32).size(1, 1);
  }

  /** Four letters, or a Direct3D 9 format's number. */
  static DdsFile fourCc(String code) {
    DdsFile file = new DdsFile().set(80, 4);
    if (code.matches("\\d+")) {
      return file.set(84, Integer.parseInt(code));
    }
    file.header.put(84, code.getBytes(UTF_8));
    return file;
  }

  static DdsFile dxgi(int format) {
    DdsFile file = fourCc("DX10").set(128, format).set(DIMENSION, 3).set(LAYERS, 1);
    file.length = 148;
    return file;
  }

  static DdsFile masked(int flags, int bits, int... masks) {
    DdsFile file = new DdsFile().set(80, flags).set(88, bits);
    for (int i = 0; i < masks.length; i++) {
      file.set(92 + i * 4, masks[i]);
    }
    return file;
  }

  DdsFile size(int width, int height) {
    return set(16, width).set(12, height);
  }

  DdsFile mips(int count) {
    return set(FLAGS, header.getInt(FLAGS) | 0x20000).set(MIPS, count);
  }

  DdsFile set(int field, int value) {
    header.putInt(field, value);
    return this;
  }

  byte[] with(byte[] pixels) {
    return ByteBuffer.allocate(length + pixels.length)
        .put(header.array(), 0, length)
        .put(pixels)
        .array();
  }

  byte[] with(String hex) {
    return with(HexFormat.of().parseHex(hex));
  }
}
