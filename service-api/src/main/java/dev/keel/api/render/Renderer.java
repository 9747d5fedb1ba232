package dev.keel.api.render;

import dev.keel.api.draw.Pixels;

/**
 * Draws the {@link dev.keel.api.draw.DrawList}. Games record frames and need not call this.
 *
 * <p>To write one: publish an object that implements this and {@link dev.keel.api.Standby}, with
 * rank {@link #CHOSEN} while the setting {@link #SETTING} holds its {@link #name} and a lower rank
 * otherwise. While it is active, draw {@link dev.keel.api.PluginContext#drawList} in {@link
 * dev.keel.api.Phase#RENDER} and present it through the {@link dev.keel.api.window.Surface}. Make
 * device objects from handles when first met, and free them all on deactivation: a renderer has no
 * state of its own to keep.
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
}
