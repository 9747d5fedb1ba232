package dev.keel.api.draw;

import dev.keel.api.UsageException;
import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import dev.keel.api.state.Handle;
import java.util.List;
import java.util.Objects;
import org.joml.Vector4i;
import org.jspecify.annotations.Nullable;

/**
 * One picture that a {@link Texture} shows, for renderers and the provider of assets. Its size
 * never changes, so a renderer makes one device object for each.
 *
 * <p>Its content is {@link #pixels} or compressed {@link #blocks}. Lasting content stays. Other
 * content is wiped once the renderer holds a copy. Before a renderer that has none must draw the
 * texture, it is given new data.
 *
 * <p>Any thread may create one; after that it belongs to the frame thread, but a renderer may have
 * another thread read content that is not lasting until it holds its copy. A swap carries it by
 * reference.
 */
public final class TextureData implements Handle {
  private static final int REMEMBERED_UPDATES = 16;

  private final String name;
  private final int width;
  private final int height;
  private final Sampling sampling;
  private final ImageFormat format;
  private final int mips;
  private List<Pixels> levels = List.of();
  private @Nullable Image blocks;
  private int @Nullable [] updates;
  private @Nullable RenderTarget target;
  private long revision;

  private TextureData(
      String name, int width, int height, ImageFormat format, int mips, Sampling sampling) {
    this.name = name;
    this.width = width;
    this.height = height;
    this.format = format;
    this.mips = mips;
    this.sampling = Objects.requireNonNull(sampling, "sampling");
  }

  /** Wraps mips from the largest down, each half the size of the one before. */
  public static TextureData of(String name, List<Pixels> mips, Sampling sampling) {
    Pixels first = mips.get(0);
    for (int mip = 0; mip < mips.size(); mip++) {
      Pixels level = mips.get(mip);
      if (level.width() != Math.max(1, first.width() >> mip)
          || level.height() != Math.max(1, first.height() >> mip)
          || level.format() != first.format()) {
        throw new IllegalArgumentException(level + " is not mip " + mip + " of " + first);
      }
    }
    ImageFormat format = first.format() == PixelFormat.ALPHA ? ImageFormat.R8 : ImageFormat.RGBA8;
    TextureData data =
        new TextureData(name, first.width(), first.height(), format, mips.size(), sampling);
    data.levels = List.copyOf(mips);
    return data;
  }

  /** Wraps a compressed image, of which the first layer, face and slice is drawn. */
  public static TextureData of(String name, Image blocks, Sampling sampling) {
    ImageLayout layout = blocks.layout();
    if (!layout.format().isCompressed()) {
      throw new IllegalArgumentException(blocks + " is not compressed");
    }
    TextureData data =
        new TextureData(
            name, layout.width(), layout.height(), layout.format(), layout.mips(), sampling);
    data.blocks = blocks;
    return data;
  }

  /** Wraps pixels that are never wiped, and that can be updated. */
  public static TextureData lasting(String name, Pixels pixels, Sampling sampling) {
    TextureData data = of(name, List.of(pixels), sampling);
    data.updates = new int[REMEMBERED_UPDATES * 4];
    return data;
  }

  /** One texel with no content, so that nothing is drawn. */
  public static TextureData blank(String name, Sampling sampling) {
    return blank(name, 1, 1, sampling);
  }

  /** A size with no content, for a picture that exists only on a renderer's device. */
  public static TextureData blank(String name, int width, int height, Sampling sampling) {
    return new TextureData(name, width, height, ImageFormat.RGBA8, 1, sampling);
  }

  static TextureData of(RenderTarget target, int width, int height, Sampling sampling) {
    TextureData data =
        new TextureData(target.name(), width, height, ImageFormat.RGBA8, 1, sampling);
    data.target = target;
    return data;
  }

  /**
   * The render target that this is the picture of, or null. A renderer that draws {@link Pass}es
   * shows its copy of the target. For any other, {@link #pixels} has what was last read back.
   */
  public @Nullable RenderTarget target() {
    return target;
  }

  /** The URI of its file, the name of its render target, or empty. */
  public String name() {
    return name;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Sampling sampling() {
    return sampling;
  }

  public boolean isLasting() {
    return updates != null;
  }

  /** Whether it has no content now. */
  public boolean isWiped() {
    return levels.isEmpty() && blocks == null;
  }

  /** How its content is or was stored: {@code R8} stands for {@link PixelFormat#ALPHA}. */
  public ImageFormat format() {
    return format;
  }

  /** The number of mips. Of a single one, a renderer makes the rest if it needs them. */
  public int mips() {
    return mips;
  }

  /** Each mip, to be read only but for {@link #changed}; none if it is wiped or compressed. */
  public List<Pixels> pixels() {
    return levels;
  }

  /** A compressed image with straight alpha; or null. */
  public @Nullable Image blocks() {
    return blocks;
  }

  /** Drops content that is not lasting. */
  public void wipe() {
    if (isLasting()) {
      throw new IllegalStateException("the content of this texture is lasting");
    }
    levels = List.of();
    blocks = null;
  }

  /** The number of updates so far. */
  public long revision() {
    return revision;
  }

  /**
   * A rectangle that covers all that was updated after an earlier {@link #revision}.
   *
   * @param area receives left, top, right and bottom, the last two exclusive
   * @return whether anything was updated
   */
  public boolean changedSince(long earlier, Vector4i area) {
    if (revision - earlier > REMEMBERED_UPDATES) {
      area.set(0, 0, width, height);
      return true;
    }
    area.set(width, height, 0, 0);
    for (long update = earlier; update < revision && updates != null; update++) {
      int at = (int) (update % REMEMBERED_UPDATES) * 4;
      area.set(
          Math.min(area.x, updates[at]),
          Math.min(area.y, updates[at + 1]),
          Math.max(area.z, updates[at + 2]),
          Math.max(area.w, updates[at + 3]));
    }
    return earlier < revision;
  }

  /** Records that a rectangle of lasting {@link #pixels} has been written in place. */
  public void changed(int x, int y, int width, int height) {
    if (updates == null) {
      throw new UsageException("the content of " + name + " is not lasting, so it cannot change");
    }
    Objects.checkFromIndexSize(x, width, this.width);
    Objects.checkFromIndexSize(y, height, this.height);
    int at = (int) (revision++ % REMEMBERED_UPDATES) * 4;
    updates[at] = x;
    updates[at + 1] = y;
    updates[at + 2] = x + width;
    updates[at + 3] = y + height;
  }

  void store(Pixels pixels) {
    levels = List.of(pixels);
    // More than are remembered, so that all of it counts as changed.
    revision += REMEMBERED_UPDATES + 1;
  }

  void update(int x, int y, Pixels patch) {
    if (target != null) {
      throw new UsageException(target + " cannot be updated: draw into it, or load it");
    }
    if (updates == null) {
      throw new UsageException(
          name
              + " cannot be updated: load it with the option keepPixels, and wait until it is ready");
    }
    levels.get(0).paste(x, y, patch);
    changed(x, y, patch.width(), patch.height());
  }
}
