package dev.keel.api.render;

import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.TextureData;
import dev.keel.api.image.ImageFormat;
import java.util.Set;

/**
 * The compressed textures that a renderer takes as they are. Every renderer takes plain pixels of
 * any size. It is a value: any thread may use it.
 *
 * @param maxSize the longest side of a compressed texture
 */
public record TextureSupport(Set<ImageFormat> formats, int maxSize) {
  /** Plain pixels only. */
  public static final TextureSupport NONE = new TextureSupport(Set.of(), Pixels.MAX_SIZE);

  public TextureSupport {
    formats = Set.copyOf(formats);
  }

  /** Whether a compressed texture of this format and size needs no decoding. */
  public boolean takes(ImageFormat format, int width, int height) {
    return formats.contains(format) && Math.max(width, height) <= maxSize;
  }

  /** Whether the renderer can make a copy from the content that {@code data} has now. */
  public boolean takes(TextureData data) {
    return !data.isWiped()
        && (data.blocks() == null || takes(data.format(), data.width(), data.height()));
  }
}
