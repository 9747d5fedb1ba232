package dev.keel.api.assets;

import dev.keel.api.draw.Pixels;
import dev.keel.api.image.Image;
import java.io.IOException;

/**
 * Decodes and encodes images, on the calling thread, which may be any. It has no state for a swap
 * to lose. To load in the background and reload live, use {@link Assets}.
 */
public interface Images {
  /**
   * Decodes a file's bytes by their content, whatever its name says.
   *
   * @param name what to call the file in a message
   * @throws IOException with a message that names the file and the cause
   */
  Image decode(byte[] bytes, String name) throws IOException;

  /**
   * Converts one picture of an image to 8-bit RGBA, for display: linear floats are clamped and
   * encoded as sRGB, and signed samples are moved so that 0 is mid-grey.
   *
   * @throws dev.keel.api.UsageException if the image has no such picture, or one of its sides is
   *     longer than {@link Pixels#MAX_SIZE}
   */
  Pixels toPixels(Image image, int frame, int layer, int face, int mip, int slice);

  /** Converts the first picture. */
  default Pixels toPixels(Image image) {
    return toPixels(image, 0, 0, 0, 0, 0);
  }

  /** The bytes of a PNG file. */
  byte[] encodePng(Pixels pixels);
}
