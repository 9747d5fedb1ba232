package dev.keel.assets.image;

import dev.keel.api.UsageException;
import dev.keel.api.assets.Images;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.image.Image;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.container.Dds;
import dev.keel.assets.container.Ktx2;
import dev.keel.assets.texel.Conversion;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** The {@link Images} service. It has no state, so any number of threads may use it. */
public final class ImageCodecs implements Images {
  private interface Decoder {
    Image decode(byte[] file) throws IOException;
  }

  private record FileType(Predicate<byte[]> signature, Decoder decoder) {}

  /** The kinds of file that say what they are. TGA does not, so it comes after all of them. */
  private static final List<FileType> SIGNED =
      List.of(
          new FileType(JpegDecoder::matches, JpegDecoder::decode),
          new FileType(GifFile::matches, GifDecoder::decode),
          new FileType(BmpHeader::matches, BmpDecoder::decode),
          new FileType(HdrDecoder::matches, HdrDecoder::decode),
          new FileType(Dds::matches, Dds::decode),
          new FileType(Ktx2::matches, Ktx2::decode),
          new FileType(PngDecoder::matches, PngDecoder::decode));

  @Override
  public Image decode(byte[] bytes, String name) throws IOException {
    try {
      return decode(bytes);
    } catch (IOException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
  }

  @Override
  public Pixels toPixels(Image image, int frame, int layer, int face, int mip, int slice) {
    ImageLayout layout = image.layout();
    checkIndex(image, "frame", frame, layout.frames());
    checkIndex(image, "layer", layer, layout.layers());
    checkIndex(image, "face", face, layout.faces());
    checkIndex(image, "mip", mip, layout.mips());
    checkIndex(image, "slice", slice, layout.depth(mip));
    int width = layout.width(mip);
    int height = layout.height(mip);
    if (Math.max(width, height) > Pixels.MAX_SIZE) {
      throw new UsageException(
          image + " is too large for Pixels: a side is at most " + Pixels.MAX_SIZE);
    }
    byte[] rgba = Conversion.toRgba8(image, frame, layer, face, mip, slice);
    return Pixels.wrap(width, height, PixelFormat.RGBA, rgba);
  }

  @Override
  public byte[] encodePng(Pixels pixels) {
    return PngEncoder.encode(pixels);
  }

  static boolean hasSignature(byte[] file) {
    return SIGNED.stream().anyMatch(type -> type.signature.test(file));
  }

  /** The messages give the cause only. */
  static Image decode(byte[] file) throws IOException {
    try {
      return decoderOf(file).decode(file);
    } catch (IllegalArgumentException pastALimit) {
      throw new IOException(pastALimit.getMessage(), pastALimit);
    } catch (OutOfMemoryError e) {
      throw new IOException("there is not enough memory to decode it", e);
    }
  }

  private static Decoder decoderOf(byte[] file) throws IOException {
    for (FileType type : SIGNED) {
      if (type.signature.test(file)) {
        return type.decoder;
      }
    }
    if (TgaDecoder.matches(file)) {
      return TgaDecoder::decode;
    }
    throw new IOException(
        file.length == 0
            ? "it is empty"
            : "it is not a PNG, JPEG, GIF, BMP, TGA, HDR, DDS or KTX2 image");
  }

  private static void checkIndex(Image image, String what, int index, int count) {
    if (index < 0 || index >= count) {
      throw new UsageException(
          image + " has no " + what + " " + index + ", only 0 to " + (count - 1));
    }
  }
}
