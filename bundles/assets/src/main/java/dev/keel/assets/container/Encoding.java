package dev.keel.assets.container;

import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * How a file stores its pixels, and the image format that holds them without loss.
 *
 * @param name as Direct3D or Vulkan calls it
 * @param channels where the samples lie, or null if the file's bytes are the format's own
 */
record Encoding(String name, ImageFormat format, @Nullable Channels channels) {
  /** Reads a name such as {@code BC5_SNORM} or {@code B5G6R5_UNORM}, whose B is in the low bits. */
  static Encoding named(String name) {
    ImageFormat same = verbatim(name);
    return same != null ? new Encoding(name, same, null) : of(name, Channels.parse(name, false));
  }

  static Encoding of(String name, Channels channels) {
    return new Encoding(name, channels.format(), channels.areInPlace() ? null : channels);
  }

  /** Whether the name says that colours are sRGB. */
  boolean isSrgb() {
    return name.endsWith("_SRGB");
  }

  /** The bytes that a row of a mip takes in the file, without padding. */
  int rowBytes(ImageLayout layout, int mip) {
    return channels == null ? layout.rowPitch(mip) : layout.width(mip) * channels.pixelBytes();
  }

  /** The rows of blocks in all the slices of a mip. */
  static int rows(ImageLayout layout, int mip) {
    return layout.slicePitch(mip) / layout.rowPitch(mip) * layout.depth(mip);
  }

  /**
   * Reads one mip of one face into an image's bytes.
   *
   * @param padding the bytes to skip after each row
   */
  void read(InputStream in, int padding, ImageLayout layout, int mip, byte[] out, int to)
      throws IOException {
    int rows = rows(layout, mip);
    int pitch = layout.rowPitch(mip);
    if (channels == null && padding == 0) {
      fill(in, out, to, rows * pitch);
      return;
    }
    byte[] row = new byte[rowBytes(layout, mip) + padding];
    for (int y = 0; y < rows; y++, to += pitch) {
      fill(in, row, 0, row.length);
      if (channels == null) {
        System.arraycopy(row, 0, out, to, pitch);
      } else {
        channels.unpack(row, layout.width(mip), out, to);
      }
    }
  }

  static void fill(InputStream in, byte[] out, int to, int length) throws IOException {
    if (in.readNBytes(out, to, length) < length) {
      throw new IOException("it holds fewer pixels than its header says");
    }
  }

  private static @Nullable ImageFormat verbatim(String name) {
    boolean signed = name.matches(".*_(SNORM|SF16|SFLOAT)");
    return switch (name.substring(0, name.indexOf('_'))) {
      case "BC1" -> name.startsWith("BC1_RGB_") ? ImageFormat.BC1_OPAQUE : ImageFormat.BC1;
      case "BC2" -> ImageFormat.BC2;
      case "BC3" -> ImageFormat.BC3;
      case "BC4" -> signed ? ImageFormat.BC4_SIGNED : ImageFormat.BC4;
      case "BC5" -> signed ? ImageFormat.BC5_SIGNED : ImageFormat.BC5;
      case "BC6H" -> signed ? ImageFormat.BC6H_SIGNED : ImageFormat.BC6H;
      case "BC7" -> ImageFormat.BC7;
      case "R9G9B9E5", "E5B9G9R9" -> ImageFormat.RGB9E5;
      default -> null;
    };
  }
}
