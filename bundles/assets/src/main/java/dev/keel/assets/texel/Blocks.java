package dev.keel.assets.texel;

import be.twofold.tinybcdec.BlockDecoder;
import dev.keel.api.image.ImageFormat;

/**
 * Decodes pictures of one block format. An instance has scratch space and belongs to one thread.
 */
final class Blocks {
  /** Writes a block as four rows of four pixels, {@code pitch} bytes apart. */
  private interface Decoder {
    void decode(byte[] in, int from, byte[] out, int to, int pitch);
  }

  private final Decoder decoder;
  private final int blockBytes;
  private final int pixelBytes;
  private final byte[] edge;

  Blocks(ImageFormat format) {
    decoder = decoder(format);
    blockBytes = format.blockBytes();
    pixelBytes = plain(format).blockBytes();
    edge = new byte[16 * pixelBytes];
  }

  /** What a block format is decoded to. */
  static ImageFormat plain(ImageFormat format) {
    return format.isFloat() ? ImageFormat.RGBA16F : ImageFormat.RGBA8;
  }

  /** Writes rows without padding, and drops the parts of blocks that overhang the picture. */
  void decode(byte[] in, int from, int width, int height, byte[] out, int to) {
    int pitch = width * pixelBytes;
    for (int y = 0; y < height; y += 4) {
      int rows = Math.min(4, height - y);
      for (int x = 0; x < width; x += 4, from += blockBytes) {
        int corner = to + y * pitch + x * pixelBytes;
        int columns = Math.min(4, width - x);
        if (rows == 4 && columns == 4) {
          decoder.decode(in, from, out, corner, pitch);
        } else {
          decoder.decode(in, from, edge, 0, 4 * pixelBytes);
          for (int row = 0; row < rows; row++) {
            System.arraycopy(
                edge, row * 4 * pixelBytes, out, corner + row * pitch, columns * pixelBytes);
          }
        }
      }
    }
  }

  private static Decoder decoder(ImageFormat format) {
    PaletteBlocks palette = new PaletteBlocks();
    boolean opaque = format == ImageFormat.BC1_OPAQUE;
    boolean signed = format == ImageFormat.BC4_SIGNED || format == ImageFormat.BC5_SIGNED;
    return switch (format) {
      case BC1, BC1_OPAQUE ->
          (in, from, out, to, pitch) -> palette.bc1(in, from, out, to, pitch, opaque);
      case BC2 -> palette::bc2;
      case BC3 -> palette::bc3;
      case BC4, BC4_SIGNED ->
          (in, from, out, to, pitch) -> palette.bc4(in, from, out, to, pitch, signed);
      case BC5, BC5_SIGNED ->
          (in, from, out, to, pitch) -> palette.bc5(in, from, out, to, pitch, signed);
      case BC6H, BC6H_SIGNED -> withAlpha(BlockDecoder.bc6h(format == ImageFormat.BC6H_SIGNED));
      case BC7 -> BlockDecoder.bc7()::decodeBlock;
      default -> throw new IllegalArgumentException(format + " is not a block format");
    };
  }

  /** The library gives BC6H as three halves a pixel. */
  private static Decoder withAlpha(BlockDecoder bc6h) {
    byte[] rgb = new byte[16 * 6 + 2];
    return (in, from, out, to, pitch) -> {
      bc6h.decodeBlock(in, from, rgb, 0, 4 * 6);
      for (int pixel = 0; pixel < 16; pixel++) {
        long color = LittleEndian.getLong(rgb, pixel * 6) & 0xFFFF_FFFF_FFFFL;
        LittleEndian.putLong(
            out, to + (pixel >> 2) * pitch + (pixel & 3) * 8, color | ((long) Half.ONE << 48));
      }
    };
  }
}
