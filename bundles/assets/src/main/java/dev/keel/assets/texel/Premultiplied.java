package dev.keel.assets.texel;

import dev.keel.api.image.Image;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.FloatBuffer;

/** Turns colours that were multiplied by their alpha into the straight ones that images hold. */
public final class Premultiplied {
  private Premultiplied() {}

  /**
   * Divides by alpha, in place if the image is not compressed, so the caller must be its only user.
   * A pixel without alpha keeps its colour.
   *
   * @param inLinearLight whether 8-bit colours were multiplied first and encoded as sRGB after
   */
  public static Image undo(Image image, boolean inLinearLight) {
    Image plain =
        switch (image.layout().format()) {
          case BC2, BC3, BC7 -> Conversion.decompress(image);
          default -> image;
        };
    ByteBuffer bytes = ByteBuffer.wrap(plain.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    switch (plain.layout().format()) {
      case RGBA8 -> divideBytes(plain.bytes(), inLinearLight);
      case RGBA16 -> divideShorts(bytes.asCharBuffer());
      case RGBA16F -> divideHalves(bytes.asCharBuffer());
      case RGBA32F -> divideFloats(bytes.asFloatBuffer());
      default -> {} // No alpha but 0 and 1.
    }
    return plain;
  }

  private static void divideBytes(byte[] samples, boolean inLinearLight) {
    for (int pixel = 0; pixel < samples.length; pixel += 4) {
      int alpha = samples[pixel + 3] & 0xFF;
      for (int i = pixel; alpha > 0 && i < pixel + 3; i++) {
        int color = samples[i] & 0xFF;
        samples[i] =
            (byte)
                (inLinearLight
                    ? Srgb.encode(Srgb.decode(color) * 255 / alpha)
                    : Math.min(255, (color * 255 + alpha / 2) / alpha));
      }
    }
  }

  private static void divideShorts(CharBuffer samples) {
    for (int pixel = 0; pixel < samples.limit(); pixel += 4) {
      long alpha = samples.get(pixel + 3);
      for (int i = pixel; alpha > 0 && i < pixel + 3; i++) {
        samples.put(i, (char) Math.min(65_535, (samples.get(i) * 65_535L + alpha / 2) / alpha));
      }
    }
  }

  private static void divideHalves(CharBuffer samples) {
    for (int pixel = 0; pixel < samples.limit(); pixel += 4) {
      float alpha = Half.toFloat(samples.get(pixel + 3));
      for (int i = pixel; alpha > 0 && i < pixel + 3; i++) {
        samples.put(i, (char) Half.of(Half.toFloat(samples.get(i)) / alpha));
      }
    }
  }

  private static void divideFloats(FloatBuffer samples) {
    for (int pixel = 0; pixel < samples.limit(); pixel += 4) {
      float alpha = samples.get(pixel + 3);
      for (int i = pixel; alpha > 0 && i < pixel + 3; i++) {
        samples.put(i, samples.get(i) / alpha);
      }
    }
  }
}
