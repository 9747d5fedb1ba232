package dev.keel.api.render;

import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.TextureData;
import java.util.List;

/**
 * Draws the {@link dev.keel.api.draw.DrawList}. Games record frames and need not call this.
 *
 * <p>To write one: publish an object that implements this and {@link dev.keel.api.Standby}, with
 * rank {@link #CHOSEN} while the setting {@link #SETTING} holds its {@link #name} and a lower rank
 * otherwise. While it is active, draw {@link dev.keel.api.PluginContext#drawList} in {@link
 * dev.keel.api.Phase#RENDER} and present it through the {@link dev.keel.api.window.Surface}. Make
 * device objects from handles when first met, and free them all on deactivation: a renderer has no
 * state of its own to keep, but for the lasting render targets that it must read back first.
 *
 * <p>The methods for textures are optional. Without them every {@link TextureData} that is drawn
 * has its pixels, unless its file cannot be had; leave out a quad whose texture has none.
 *
 * <p>Frame thread only.
 */
public interface Renderer {
  /** The setting that names the preferred renderer. */
  String SETTING = "render.renderer";

  /** The rank of the renderer that {@link #SETTING} names. */
  int CHOSEN = 1000;

  /** A short name, such as {@code gl}. This may be called on standby too. */
  String name();

  /** Draws the frame that was recorded last once more, and returns it as opaque RGBA pixels. */
  Pixels screenshot();

  /**
   * Returns what a render target held when the last frame had been rendered, as RGBA pixels with
   * straight alpha. It waits for the device, so it is not for every frame. If the renderer is lost
   * later, a lasting target falls back to this.
   */
  default Pixels read(RenderTarget target) {
    readBack(target);
    Pixels pixels = new Pixels(target.width(), target.height(), PixelFormat.RGBA);
    Pixels stored = target.stored();
    if (stored != null) {
      pixels.paste(0, 0, stored);
    }
    return pixels;
  }

  /**
   * Passes its copy of a target to {@link RenderTarget#store}, if it has one of the present
   * revision and the target {@link RenderTarget#isUnread}. Only a renderer that draws passes
   * implements this.
   */
  default void readBack(RenderTarget target) {}

  /** Fills in what the last frame cost and what the device holds, and returns whether it counts. */
  default boolean measure(RenderStatistics into) {
    return false;
  }

  /** The compressed textures that it takes. The others are decoded for it. */
  default TextureSupport textureSupport() {
    return TextureSupport.NONE;
  }

  /**
   * Copies a picture to the device ahead of its use: a small part, and more until the deadline.
   * Unless that is {@link Deadline#NONE}, it may leave the work to an {@link UploadThread} and
   * return at once.
   *
   * @return whether there is no more to do for it
   */
  default boolean upload(TextureData data, Deadline deadline) {
    return true;
  }

  /** Whether it has a whole copy, so that it will not read the picture's content again. */
  default boolean holds(TextureData data) {
    return false;
  }

  /** Frees its copy of a picture, if it has one. */
  default void release(TextureData data) {}

  /** All the pictures that it {@link #holds}, in any order. */
  default List<TextureData> textures() {
    return List.of();
  }
}
