package dev.keel.assets.texel;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.util.Objects;

/**
 * Reads an image of any format as plain RGBA, on any thread. A picture is one slice of one mip; one
 * that the image lacks gives an {@link IndexOutOfBoundsException}. Signed samples are moved so that
 * 0 is mid-grey, BC4 is grey, and a missing colour is 0.
 */
public final class Conversion {
  /** Takes the rows of a picture, from the top. */
  public interface Rows {
    /** The array has four floats a pixel, and is used again for the next row. */
    void accept(int y, float[] rgba);
  }

  private Conversion() {}

  /** A picture for display: floats are clamped and encoded as sRGB, and 16 bits are rounded. */
  public static byte[] toRgba8(Image image, int frame, int layer, int face, int mip, int slice) {
    ImageLayout layout = image.layout();
    ImageFormat format = layout.format();
    int from = start(layout, frame, layer, face, mip, slice);
    int width = layout.width(mip);
    int height = layout.height(mip);
    byte[] out = new byte[samples(layout, mip)];
    if (format.isFloat()) {
      read(image, from, mip, (y, row) -> Samples.toRgba8(row, out, y * row.length));
    } else if (format.isCompressed()) {
      new Blocks(format).decode(image.bytes(), from, width, height, out, 0);
    } else {
      Samples.toRgba8(format, image.bytes(), from, width * height, out);
    }
    return out;
  }

  /** A picture as it is stored: linear and unclamped for a float format, otherwise from 0 to 1. */
  public static float[] toFloats(Image image, int frame, int layer, int face, int mip, int slice) {
    ImageLayout layout = image.layout();
    int from = start(layout, frame, layer, face, mip, slice);
    float[] out = new float[samples(layout, mip)];
    read(image, from, mip, (y, row) -> System.arraycopy(row, 0, out, y * row.length, row.length));
    return out;
  }

  /** The same values a row at a time, with no copy of the whole picture. */
  public static void toFloats(
      Image image, int frame, int layer, int face, int mip, int slice, Rows rows) {
    read(image, start(image.layout(), frame, layer, face, mip, slice), mip, rows);
  }

  /**
   * Decodes every picture of a block format: BC6H to RGBA16F, the others to RGBA8. An image of any
   * other format is returned as it is.
   *
   * @throws IllegalArgumentException if the result would pass {@link ImageLayout#MAX_BYTES}
   */
  public static Image decompress(Image image) {
    ImageLayout packed = image.layout();
    if (!packed.format().isCompressed()) {
      return image;
    }
    ImageLayout plain =
        new ImageLayout(
            Blocks.plain(packed.format()),
            packed.width(),
            packed.height(),
            packed.depth(),
            packed.mips(),
            packed.layers(),
            packed.faces(),
            packed.frames());
    Blocks blocks = new Blocks(packed.format());
    byte[] out = new byte[plain.bytes()];
    for (int from = 0, to = 0; to < out.length; ) {
      for (int mip = 0; mip < packed.mips(); mip++) {
        for (int slice = 0; slice < packed.depth(mip); slice++) {
          blocks.decode(image.bytes(), from, packed.width(mip), packed.height(mip), out, to);
          from += packed.slicePitch(mip);
          to += plain.slicePitch(mip);
        }
      }
    }
    return new Image(plain, out, image.storedAs(), image.isSrgb())
        .timed(image.delays(), image.plays());
  }

  /** Refuses a picture that would be past the limits as RGBA8. */
  private static int samples(ImageLayout layout, int mip) {
    return ImageLayout.of(ImageFormat.RGBA8, layout.width(mip), layout.height(mip)).bytes();
  }

  private static int start(ImageLayout layout, int frame, int layer, int face, int mip, int slice) {
    return layout.offset(frame, layer, face, mip)
        + Objects.checkIndex(slice, layout.depth(mip)) * layout.slicePitch(mip);
  }

  private static void read(Image image, int from, int mip, Rows rows) {
    ImageLayout layout = image.layout();
    ImageFormat format = layout.format();
    int width = layout.width(mip);
    int height = layout.height(mip);
    int pitch = layout.rowPitch(mip);
    float[] row = new float[width * 4];
    if (!format.isCompressed()) {
      for (int y = 0; y < height; y++) {
        Samples.toFloats(format, image.bytes(), from + y * pitch, row);
        rows.accept(y, row);
      }
      return;
    }
    Blocks blocks = new Blocks(format);
    ImageFormat plain = Blocks.plain(format);
    int plainPitch = width * plain.blockBytes();
    byte[] strip = new byte[4 * plainPitch];
    for (int y = 0; y < height; y++) {
      if (y % 4 == 0) {
        blocks.decode(image.bytes(), from + y / 4 * pitch, width, 4, strip, 0);
      }
      Samples.toFloats(plain, strip, y % 4 * plainPitch, row);
      rows.accept(y, row);
    }
  }
}
