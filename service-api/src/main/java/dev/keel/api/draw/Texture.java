package dev.keel.api.draw;

import dev.keel.api.UsageException;
import dev.keel.api.state.Handle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An image that can be drawn, made in code or {@linkplain dev.keel.api.assets.Assets#texture loaded
 * from a file}. It is valid across every swap. One from a file may change its size when it reloads.
 *
 * <p>One made in code needs no disposal: a renderer frees its copy once the texture is unreachable.
 * Any thread may create one; after that it belongs to the frame thread.
 */
public final class Texture implements Handle {
  private TextureData data;
  private @Nullable Playback playback;

  // Where this texture stands in the draw list being recorded, which saves a look-up per quad.
  long recording;
  int slot;

  /** For the provider of assets: a texture that shows {@code data} until {@link #setData}. */
  public Texture(TextureData data) {
    this.data = Objects.requireNonNull(data, "data");
  }

  /** Creates a smooth texture from a copy of {@code pixels}. */
  public static Texture of(Pixels pixels) {
    return of(pixels, Sampling.SMOOTH);
  }

  /** Creates a texture from a copy of {@code pixels}. */
  public static Texture of(Pixels pixels, Sampling sampling) {
    Pixels copy = new Pixels(pixels.width(), pixels.height(), pixels.format());
    copy.paste(0, 0, pixels);
    return new Texture(TextureData.lasting("", copy, sampling));
  }

  public int width() {
    return data.width();
  }

  public int height() {
    return data.height();
  }

  public Sampling sampling() {
    return data.sampling();
  }

  /** Plays, pauses and loops an animated file. Any other texture has one frame. */
  public Playback playback() {
    if (playback == null) {
      playback = new Playback();
    }
    return playback;
  }

  /**
   * Replaces a rectangle. The whole of the next frame to be rendered shows the new pixels.
   *
   * @throws UsageException for a texture from a file, unless it has loaded with {@code keepPixels}
   */
  public void update(int x, int y, Pixels patch) {
    data.update(x, y, patch);
  }

  /** For renderers: what it shows now. */
  public TextureData data() {
    return data;
  }

  /** For the provider of assets: shows something else from now on. */
  public void setData(TextureData data) {
    this.data = Objects.requireNonNull(data, "data");
  }
}
