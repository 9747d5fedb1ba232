package dev.keel.api.image;

/**
 * How an {@link Image} is stored: in blocks of one pixel, or of four by four. Numbers are
 * little-endian and alpha is straight. A missing colour reads as 0, and missing alpha as opaque.
 */
public enum ImageFormat {
  R8(1, 1, false),
  RG8(1, 2, false),
  RGBA8(1, 4, false),
  /** Four unsigned 16-bit samples. */
  RGBA16(1, 8, false),
  /** Four half floats. */
  RGBA16F(1, 8, true),
  RGBA32F(1, 16, true),
  /** Three 9-bit mantissas from the lowest bits up, and their shared exponent. */
  RGB9E5(1, 4, true),
  /** With one bit of alpha. */
  BC1(4, 8, false),
  /** The same blocks, in which the transparent code is opaque black. */
  BC1_OPAQUE(4, 8, false),
  BC2(4, 16, false),
  BC3(4, 16, false),
  /** One channel, which reads as grey. */
  BC4(4, 8, false),
  BC4_SIGNED(4, 8, false),
  /** Red and green. */
  BC5(4, 16, false),
  BC5_SIGNED(4, 16, false),
  BC6H(4, 16, true),
  BC6H_SIGNED(4, 16, true),
  BC7(4, 16, false);

  private final int blockSize;
  private final int blockBytes;
  private final boolean floating;

  ImageFormat(int blockSize, int blockBytes, boolean floating) {
    this.blockSize = blockSize;
    this.blockBytes = blockBytes;
    this.floating = floating;
  }

  /** The width and height of a block in pixels. */
  public int blockSize() {
    return blockSize;
  }

  /** The bytes from one block to the next in a row: the block pitch. */
  public int blockBytes() {
    return blockBytes;
  }

  public boolean isCompressed() {
    return blockSize > 1;
  }

  /** Whether colours are linear light, which may exceed 1. */
  public boolean isFloat() {
    return floating;
  }
}
