package dev.keel.assets.image;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** Stores Radiance's pixels, of three 8-bit mantissas and an exponent, without loss. */
final class Rgbe {
  private static final String NAME = "RGBE";

  /** A sample is its mantissa times two to the power of the exponent less this. */
  private static final int BIAS = 136;

  private static final int RGB9E5_BIAS = 24;
  private static final long LOSSY = -1;

  private Rgbe() {}

  /** Uses RGB9E5, in the same array, if every pixel fits it, since floats take four times more. */
  static Image toImage(ImageLayout layout, byte[] pixels) {
    IntBuffer stored = ByteBuffer.wrap(pixels).asIntBuffer();
    for (int i = 0; i < stored.limit(); i++) {
      if (toRgb9e5(stored.get(i)) == LOSSY) {
        return toFloats(layout, stored);
      }
    }
    for (int i = 0; i < stored.limit(); i++) {
      stored.put(i, Integer.reverseBytes((int) toRgb9e5(stored.get(i))));
    }
    return new Image(layout, pixels, NAME, false);
  }

  private static long toRgb9e5(int pixel) {
    if ((pixel & 0xff) == 0 || pixel >>> 8 == 0) {
      return 0;
    }
    int exponent = (pixel & 0xff) - BIAS + RGB9E5_BIAS;
    long mantissas = pixel >>> 24 | (pixel >> 16 & 0xffL) << 9 | (pixel >> 8 & 0xffL) << 18;
    if (exponent < 0 || exponent > 32) {
      return LOSSY;
    }
    // The ninth bit of each mantissa gives room for one more doubling.
    return exponent == 32 ? 31L << 27 | mantissas << 1 : (long) exponent << 27 | mantissas;
  }

  private static Image toFloats(ImageLayout size, IntBuffer stored) {
    ImageLayout layout = ImageLayout.of(ImageFormat.RGBA32F, size.width(), size.height());
    ByteBuffer floats = ByteBuffer.allocate(layout.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < stored.limit(); i++) {
      int pixel = stored.get(i);
      float scale = (pixel & 0xff) == 0 ? 0 : Math.scalb(1f, (pixel & 0xff) - BIAS);
      floats.putFloat((pixel >>> 24) * scale).putFloat((pixel >> 16 & 0xff) * scale);
      floats.putFloat((pixel >> 8 & 0xff) * scale).putFloat(1);
    }
    return new Image(layout, floats.array(), NAME, false);
  }
}
