package dev.keel.assets.texel;

import dev.keel.api.image.ImageFormat;

/** Converts runs of pixels of the formats that are not compressed. */
final class Samples {
  private static final int BLACK = 0xFF000000;

  private Samples() {}

  /** For a format that is not a float format. */
  static void toRgba8(ImageFormat format, byte[] in, int from, int pixels, byte[] out) {
    switch (format) {
      case R8 -> {
        for (int i = 0; i < pixels; i++) {
          LittleEndian.putInt(out, i * 4, BLACK | (in[from + i] & 0xFF));
        }
      }
      case RG8 -> {
        for (int i = 0; i < pixels; i++) {
          LittleEndian.putInt(out, i * 4, BLACK | LittleEndian.unsignedShort(in, from + i * 2));
        }
      }
      case RGBA8 -> System.arraycopy(in, from, out, 0, pixels * 4);
      case RGBA16 -> {
        for (int i = 0; i < pixels * 4; i++) {
          out[i] = (byte) ((LittleEndian.unsignedShort(in, from + i * 2) + 128) / 257);
        }
      }
      default -> throw new IllegalArgumentException(format + " does not hold whole numbers");
    }
  }

  /** Clamps a row of linear light and encodes its colours as sRGB. */
  static void toRgba8(float[] row, byte[] out, int to) {
    for (int i = 0; i < row.length; i += 4) {
      int color =
          Srgb.encode(row[i]) | (Srgb.encode(row[i + 1]) << 8) | (Srgb.encode(row[i + 2]) << 16);
      int alpha = Math.max(0, Math.min(255, (int) (row[i + 3] * 255 + 0.5f)));
      LittleEndian.putInt(out, to + i, color | (alpha << 24));
    }
  }

  /** Fills {@code row} with four floats a pixel. */
  static void toFloats(ImageFormat format, byte[] in, int from, float[] row) {
    switch (format) {
      case R8, RG8 -> {
        for (int i = 0; i < row.length; i += 4) {
          row[i] = (in[from++] & 0xFF) / 255f;
          row[i + 1] = format == ImageFormat.RG8 ? (in[from++] & 0xFF) / 255f : 0;
          row[i + 2] = 0;
          row[i + 3] = 1;
        }
      }
      case RGBA8 -> {
        for (int i = 0; i < row.length; i++) {
          row[i] = (in[from + i] & 0xFF) / 255f;
        }
      }
      case RGBA16 -> {
        for (int i = 0; i < row.length; i++) {
          row[i] = LittleEndian.unsignedShort(in, from + i * 2) / 65_535f;
        }
      }
      case RGBA16F -> {
        for (int i = 0; i < row.length; i++) {
          row[i] = Half.toFloat(LittleEndian.unsignedShort(in, from + i * 2));
        }
      }
      case RGBA32F -> {
        for (int i = 0; i < row.length; i++) {
          row[i] = Float.intBitsToFloat(LittleEndian.getInt(in, from + i * 4));
        }
      }
      case RGB9E5 -> {
        for (int i = 0; i < row.length; i += 4) {
          int packed = LittleEndian.getInt(in, from + i);
          // 2 to the power of the exponent, less its bias of 15 and the mantissa's 9 bits.
          float unit = Float.intBitsToFloat(((packed >>> 27) + 127 - 24) << 23);
          row[i] = (packed & 511) * unit;
          row[i + 1] = ((packed >> 9) & 511) * unit;
          row[i + 2] = ((packed >> 18) & 511) * unit;
          row[i + 3] = 1;
        }
      }
      default -> throw new IllegalArgumentException(format + " is compressed");
    }
  }
}
