package dev.keel.render.gl;

import com.typesafe.config.Config;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Publication;
import dev.keel.api.draw.Pixels;
import dev.keel.api.render.Renderer;
import dev.keel.api.window.Surface;

/** Publishes the OpenGL renderer, ranked by the settings. */
public final class GlPlugin implements Plugin {
  /** Above the software renderer, which is the fallback. */
  private static final int UNCHOSEN = 10;

  @Override
  public void start(PluginContext context) {
    GlRenderer renderer = new GlRenderer(context.drawList(), context.require(Surface.class));
    Publication publication = context.publish(Renderer.class, renderer, rank(context.settings()));
    context.onSettings(
        settings -> {
          publication.setRank(rank(settings));
          renderer.configure(
              maxTextureSize(settings),
              settings.getBoolean("render.gl.compressedTextures"),
              settings.getBoolean("render.gl.uploadThread"));
        });
    context.on(Phase.RENDER, 0, renderer);
  }

  private static int rank(Config settings) {
    return settings.getString(Renderer.SETTING).equals(GlRenderer.NAME)
        ? Renderer.CHOSEN
        : UNCHOSEN;
  }

  private static int maxTextureSize(Config settings) {
    String key = "render.gl.maxTextureSize";
    return settings.getString(key).equals("auto") ? Pixels.MAX_SIZE : settings.getInt(key);
  }
}
