package dev.keel.assets.texture;

import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.TextureData;
import java.util.List;

/** What a texture shows in place of a file that has never loaded: a magenta check. */
public final class Placeholder {
  private static final Pixels CHECK =
      Pixels.generate(64, 64, (x, y) -> ((x ^ y) & 16) == 0 ? 0xff00ffff : 0x202020ff);

  private Placeholder() {}

  public static TextureData named(String uri) {
    return TextureData.of(uri, List.of(CHECK), Sampling.NEAREST.withRepeat());
  }
}
