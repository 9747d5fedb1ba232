package dev.keel.api.image;

import java.util.Objects;

/**
 * Where everything lies in the bytes of an {@link Image}. A frame is its layers, a layer its faces,
 * a face its mips from the largest down, a mip its slices, and a slice its rows of blocks from the
 * top. There is no padding.
 *
 * @param depth the slices of a volume, otherwise 1
 * @param faces 6 for a cube map, in the order +X, -X, +Y, -Y, +Z, -Z; otherwise 1
 * @param frames the pictures of an animation, otherwise 1
 */
public record ImageLayout(
    ImageFormat format,
    int width,
    int height,
    int depth,
    int mips,
    int layers,
    int faces,
    int frames) {
  /** The greatest width and height. A texture has a lower limit: see {@code Pixels.MAX_SIZE}. */
  public static final int MAX_SIZE = 65_535;

  /** The most slices, and the most layers. */
  public static final int MAX_DEPTH = 2048;

  /** The most frames. */
  public static final int MAX_FRAMES = 10_000;

  /** The most bytes in all. */
  public static final int MAX_BYTES = 1 << 30;

  /**
   * Checks the limits, so that a decoder learns from a header that it must refuse a file.
   *
   * @throws IllegalArgumentException with a message fit to show to a user
   */
  public ImageLayout {
    check("width", width, MAX_SIZE);
    check("height", height, MAX_SIZE);
    check("depth", depth, MAX_DEPTH);
    check("number of layers", layers, MAX_DEPTH);
    check("number of frames", frames, MAX_FRAMES);
    check("number of mips", mips, fullChain(Math.max(depth, Math.max(width, height))));
    if (faces != 1 && faces != 6) {
      throw new IllegalArgumentException("it has " + faces + " faces, but an image has 1 or 6");
    }
    long face = chainBytes(format, width, height, depth, mips);
    if (face > MAX_BYTES / ((long) faces * layers * frames)) {
      throw new IllegalArgumentException("it would unpack to more than the limit of 1 GiB");
    }
  }

  /** A single picture. */
  public static ImageLayout of(ImageFormat format, int width, int height) {
    return new ImageLayout(format, width, height, 1, 1, 1, 1, 1);
  }

  /** The number of mips from a side of this length down to one pixel. */
  public static int fullChain(int side) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(side);
  }

  public int width(int mip) {
    return halved(width, Objects.checkIndex(mip, mips));
  }

  public int height(int mip) {
    return halved(height, Objects.checkIndex(mip, mips));
  }

  public int depth(int mip) {
    return halved(depth, Objects.checkIndex(mip, mips));
  }

  /** The bytes from one row of blocks to the next. */
  public int rowPitch(int mip) {
    return blocks(format, width(mip)) * format.blockBytes();
  }

  /** The bytes from one slice to the next. */
  public int slicePitch(int mip) {
    return rowPitch(mip) * blocks(format, height(mip));
  }

  /** Where the first slice of a mip begins. */
  public int offset(int frame, int layer, int face, int mip) {
    long chains =
        ((long) Objects.checkIndex(frame, frames) * layers + Objects.checkIndex(layer, layers))
                * faces
            + Objects.checkIndex(face, faces);
    long above = chainBytes(format, width, height, depth, Objects.checkIndex(mip, mips));
    return (int) (chains * chainBytes(format, width, height, depth, mips) + above);
  }

  /** The size of the whole image. */
  public int bytes() {
    return (int) (chainBytes(format, width, height, depth, mips) * faces * layers * frames);
  }

  private static long chainBytes(ImageFormat format, int width, int height, int depth, int mips) {
    long blocks = 0;
    for (int mip = 0; mip < mips; mip++) {
      long slice = (long) blocks(format, halved(width, mip)) * blocks(format, halved(height, mip));
      blocks += slice * halved(depth, mip);
    }
    return blocks * format.blockBytes();
  }

  private static int halved(int side, int times) {
    return Math.max(1, side >> times);
  }

  private static int blocks(ImageFormat format, int pixels) {
    return (pixels + format.blockSize() - 1) / format.blockSize();
  }

  private static void check(String what, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(
          "its " + what + " is " + Integer.toUnsignedString(value) + ", outside 1 to " + most);
    }
  }
}
