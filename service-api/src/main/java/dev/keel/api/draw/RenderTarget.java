package dev.keel.api.draw;

import dev.keel.api.UsageException;
import dev.keel.api.state.Handle;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A texture that a canvas draws into, between {@link Canvas#begin} and {@link Canvas#end}. It has
 * alpha, and starts clear. {@link dev.keel.api.render.Renderer#read} reads it back.
 *
 * <p>A lasting target keeps what was drawn, through any swap or change of renderer. Any other is
 * clear again at the start of every frame, and costs a swap nothing.
 *
 * <p>It needs no disposal. Any thread may create one; after that it belongs to the frame thread. A
 * swap carries it by reference. A save leaves it out: save its pixels, and {@link #load} them.
 */
public final class RenderTarget implements Handle {
  /** The most samples to a pixel. */
  public static final int MAX_SAMPLES = 8;

  private final String name;
  private final boolean lasting;
  private final int samples;
  private final Sampling sampling;
  private final Texture texture;
  private int revision;
  private boolean needsRedraw = true;
  private boolean unread;

  /** The number of copies that renderers have made. */
  int attachments;

  /** The last recording that has a pass for it. */
  long recording;

  private RenderTarget(
      String name, int width, int height, int samples, Sampling sampling, boolean lasting) {
    this.name = Objects.requireNonNull(name, "name");
    if (Integer.bitCount(samples) != 1 || samples < 1 || samples > MAX_SAMPLES) {
      throw new UsageException(this + " cannot have " + samples + " samples, only 1, 2, 4 or 8");
    }
    this.lasting = lasting;
    this.samples = samples;
    this.sampling = sampling;
    texture = new Texture(emptyData(width, height));
  }

  /** A smooth target that keeps its content. The name appears in messages and debuggers. */
  public static RenderTarget lasting(String name, int width, int height) {
    return lasting(name, width, height, 1, Sampling.SMOOTH);
  }

  /**
   * A target that keeps its content.
   *
   * @param samples 1, or 2, 4 or 8 to smooth the edges of triangles and turned quads
   * @param sampling how its texture is read
   */
  public static RenderTarget lasting(
      String name, int width, int height, int samples, Sampling sampling) {
    return new RenderTarget(name, width, height, samples, sampling, true);
  }

  /** A smooth target that is drawn anew in every frame. */
  public static RenderTarget perFrame(String name, int width, int height) {
    return perFrame(name, width, height, 1, Sampling.SMOOTH);
  }

  /** A target that is drawn anew in every frame, with options as for a lasting one. */
  public static RenderTarget perFrame(
      String name, int width, int height, int samples, Sampling sampling) {
    return new RenderTarget(name, width, height, samples, sampling, false);
  }

  public String name() {
    return name;
  }

  /** In pixels, which are also the units of a canvas that draws into it. */
  public int width() {
    return texture.width();
  }

  public int height() {
    return texture.height();
  }

  /** The samples to a pixel that were asked for. A device may use another number above 1. */
  public int samples() {
    return samples;
  }

  public boolean isLasting() {
    return lasting;
  }

  /** What it shows, to be drawn like any texture, but not into the target itself. */
  public Texture texture() {
    return texture;
  }

  /**
   * Whether a lasting target lacks its content: it is new or resized, a renderer failed before it
   * could be read back, or a frame that drew into it was not rendered. After a failure it holds
   * what was last read back. Drawing into it makes this false.
   */
  public boolean needsRedraw() {
    return needsRedraw || !lasting;
  }

  /** Changes its size, which clears it. Nothing happens if that is its size already. */
  public RenderTarget resize(int width, int height) {
    if (width != width() || height != height()) {
      replace(emptyData(width, height));
      needsRedraw = true;
    }
    return this;
  }

  /** Gives a lasting target the size and a copy of the content of {@code pixels}. */
  public RenderTarget load(Pixels pixels) {
    if (!lasting) {
      throw new UsageException(this + " is cleared in every frame, so it cannot be loaded");
    }
    replace(emptyData(pixels.width(), pixels.height()));
    texture.data().store(Pixels.generate(pixels.width(), pixels.height(), pixels::get));
    needsRedraw = false;
    return this;
  }

  /** For renderers: changes when it is resized or loaded, after which a copy must be made anew. */
  public int revision() {
    return revision;
  }

  /**
   * For renderers: says that a device copy is being made, and returns what to fill it with.
   *
   * @return RGBA pixels with straight alpha, to be read only; or null if it is clear
   */
  public @Nullable Pixels attach() {
    attachments++;
    needsRedraw |= unread;
    unread = false;
    return lasting ? stored() : null;
  }

  /** For renderers: whether it has been drawn into since it was last {@link #store stored}. */
  public boolean isUnread() {
    return unread;
  }

  /**
   * For renderers: hands over what was read back from the device.
   *
   * @param premultiplied red, green, blue and alpha of each pixel, top row first; the target takes
   *     the array over
   */
  public void store(byte[] premultiplied) {
    Pixels pixels = Pixels.wrap(width(), height(), PixelFormat.RGBA, premultiplied);
    for (int at = 0; at < premultiplied.length; at += 4) {
      int alpha = premultiplied[at + 3] & 0xff;
      for (int channel = at; alpha != 0xff && channel < at + 3; channel++) {
        int value = Math.min(alpha, premultiplied[channel] & 0xff);
        // Multiplying by alpha again gives exactly the value that was read.
        premultiplied[channel] = alpha == 0 ? 0 : (byte) ((value * 255 + alpha / 2) / alpha);
      }
    }
    texture.data().store(pixels);
    unread = false;
  }

  /** For renderers: what was last stored or loaded, to be read only; or null if nothing was. */
  public @Nullable Pixels stored() {
    List<Pixels> levels = texture.data().pixels();
    return levels.isEmpty() ? null : levels.get(0);
  }

  @Override
  public String toString() {
    return "the render target " + name;
  }

  void setNeedsRedraw(boolean needsRedraw) {
    this.needsRedraw = needsRedraw;
  }

  void markUnread() {
    unread = true;
  }

  private void replace(TextureData data) {
    texture.setData(data);
    revision++;
    recording = 0;
    unread = false;
  }

  private TextureData emptyData(int width, int height) {
    if (width < 1 || height < 1 || width > Pixels.MAX_SIZE || height > Pixels.MAX_SIZE) {
      throw new UsageException(
          this + " cannot be " + width + "x" + height + ": each side is 1 to " + Pixels.MAX_SIZE);
    }
    return TextureData.of(this, width, height, sampling);
  }
}
