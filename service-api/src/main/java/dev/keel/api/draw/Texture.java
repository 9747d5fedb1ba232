package dev.keel.api.draw;

import dev.keel.api.state.Handle;
import java.util.Objects;
import org.joml.Vector4i;

/**
 * An image that can be drawn. It holds its own pixels, from which any renderer makes its device
 * object when it first meets the texture, so it is valid across every swap.
 *
 * <p>There is nothing to dispose of: a renderer frees its copy once the texture is unreachable. Any
 * thread may create one; after that it belongs to the frame thread.
 */
public final class Texture implements Handle {
  private static final int REMEMBERED_UPDATES = 16;

  private final Pixels pixels;
  private final Sampling sampling;
  private final int[] updates = new int[REMEMBERED_UPDATES * 4];
  private long revision;

  // Where this texture stands in the draw list being recorded, which saves a look-up per quad.
  long recording;
  int slot;

  private Texture(Pixels source, Sampling sampling) {
    this.pixels = new Pixels(source.width(), source.height(), source.format());
    this.sampling = Objects.requireNonNull(sampling, "sampling");
    pixels.paste(0, 0, source);
  }

  /** Creates a smooth texture from a copy of {@code pixels}. */
  public static Texture of(Pixels pixels) {
    return new Texture(pixels, Sampling.SMOOTH);
  }

  /** Creates a texture from a copy of {@code pixels}. */
  public static Texture of(Pixels pixels, Sampling sampling) {
    return new Texture(pixels, sampling);
  }

  public int width() {
    return pixels.width();
  }

  public int height() {
    return pixels.height();
  }

  public Sampling sampling() {
    return sampling;
  }

  /** Replaces a rectangle. The whole of the next frame to be rendered shows the new pixels. */
  public void update(int x, int y, Pixels patch) {
    pixels.paste(x, y, patch);
    int at = (int) (revision++ % REMEMBERED_UPDATES) * 4;
    updates[at] = x;
    updates[at + 1] = y;
    updates[at + 2] = x + patch.width();
    updates[at + 3] = y + patch.height();
  }

  /** For renderers: the pixels themselves, to be read only. */
  public Pixels pixels() {
    return pixels;
  }

  /** For renderers: the number of updates so far. */
  public long revision() {
    return revision;
  }

  /**
   * For renderers: a rectangle that covers all that was updated after an earlier {@link #revision}.
   *
   * @param area receives left, top, right and bottom, the last two exclusive
   * @return whether anything was updated
   */
  public boolean changedSince(long earlier, Vector4i area) {
    if (revision - earlier > REMEMBERED_UPDATES) {
      area.set(0, 0, width(), height());
      return true;
    }
    area.set(width(), height(), 0, 0);
    for (long update = earlier; update < revision; update++) {
      int at = (int) (update % REMEMBERED_UPDATES) * 4;
      area.set(
          Math.min(area.x, updates[at]),
          Math.min(area.y, updates[at + 1]),
          Math.max(area.z, updates[at + 2]),
          Math.max(area.w, updates[at + 3]));
    }
    return earlier < revision;
  }
}
