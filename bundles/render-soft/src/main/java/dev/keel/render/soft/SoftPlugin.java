package dev.keel.render.soft;

import com.typesafe.config.Config;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Publication;
import dev.keel.api.render.Renderer;
import dev.keel.api.window.Surface;

/** Publishes the software renderer, ranked by the settings. */
public final class SoftPlugin implements Plugin {
  /** The last resort. */
  private static final int UNCHOSEN = 0;

  private static final int MOST_AUTOMATIC_THREADS = 16;

  @Override
  public void start(PluginContext context) {
    SoftRenderer renderer = new SoftRenderer(context.drawList(), context.optional(Surface.class));
    Publication publication = context.publish(Renderer.class, renderer, rank(context.settings()));
    context.onSettings(
        settings -> {
          publication.setRank(rank(settings));
          renderer.useThreads(threads(settings));
        });
    context.on(Phase.RENDER, 0, renderer);
  }

  private static int rank(Config settings) {
    return settings.getString(Renderer.SETTING).equals(SoftRenderer.NAME)
        ? Renderer.CHOSEN
        : UNCHOSEN;
  }

  private static int threads(Config settings) {
    String key = "render.soft.threads";
    return settings.getString(key).equals("auto")
        ? Math.min(MOST_AUTOMATIC_THREADS, Runtime.getRuntime().availableProcessors())
        : settings.getInt(key);
  }
}
