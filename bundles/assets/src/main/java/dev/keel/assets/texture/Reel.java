package dev.keel.assets.texture;

import dev.keel.api.draw.TextureData;
import dev.keel.api.image.ImageLayout;
import java.util.List;

/**
 * The pictures of a texture: one, or those of an animation.
 *
 * @param delays the milliseconds for which each shows
 * @param plays how often it plays; 0 is for ever
 */
public record Reel(List<TextureData> frames, List<Integer> delays, int plays) {
  public static Reel still(TextureData picture) {
    return new Reel(List.of(picture), List.of(1), 0);
  }

  /** The size of a picture's texels, with this many mips. */
  public static long bytesOf(TextureData picture, int mips) {
    long bytes = 0;
    for (int mip = 0; mip < mips; mip++) {
      bytes +=
          ImageLayout.of(
                  picture.format(),
                  Math.max(1, picture.width() >> mip),
                  Math.max(1, picture.height() >> mip))
              .bytes();
    }
    return bytes;
  }

  public long bytes() {
    return frames.stream().mapToLong(frame -> bytesOf(frame, frame.mips())).sum();
  }
}
