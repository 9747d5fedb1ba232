package dev.keel.render.soft;

import com.typesafe.config.Config;
import dev.keel.api.Keep;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Publication;
import dev.keel.api.Published;
import dev.keel.api.render.Renderer;
import dev.keel.api.support.PlainText;
import dev.keel.api.window.Surface;
import java.util.List;

/** Publishes the software renderer, ranked by the settings. */
public final class SoftPlugin implements Plugin {
  /** The last resort. */
  private static final int UNCHOSEN = 0;

  private static final int MOST_AUTOMATIC_THREADS = 16;

  /** The name that was last checked, so that a wrong one is reported once. */
  private String checkedName = "";

  @Keep private boolean shadersReported;

  @Override
  public void start(PluginContext context) {
    SoftRenderer renderer = new SoftRenderer(context.drawList(), context.optional(Surface.class));
    Publication publication = context.publish(Renderer.class, renderer, rank(context.settings()));
    Published<Renderer> renderers = context.track(Renderer.class);
    if (context.isResuming()) {
      checkedName = context.settings().getString(Renderer.SETTING);
    }
    context.onSettings(
        settings -> {
          publication.setRank(rank(settings));
          renderer.useThreads(threads(settings));
          context.post(() -> checkName(context, renderers));
        });
    context.on(Phase.RENDER, 0, renderer);
    context.on(Phase.RENDER, 0, delta -> reportShaders(context, renderer));
  }

  private void reportShaders(PluginContext context, SoftRenderer renderer) {
    if (!shadersReported && renderer.lacksShaders()) {
      shadersReported = true;
      context.notice(
          "The soft renderer has no shaders: materials are drawn with the default shading, and"
              + " OpenGL passes are left out");
    }
  }

  /**
   * The setting must take any name, as plugins can add renderers. A misspelt one would then go
   * unnoticed, and this is the renderer that is there to notice it with or without a window.
   */
  private void checkName(PluginContext context, Published<Renderer> renderers) {
    String name = context.settings().getString(Renderer.SETTING);
    if (name.equals(checkedName)) {
      return;
    }
    checkedName = name;
    List<String> names = renderers.all().stream().map(entry -> entry.value().name()).toList();
    // The engine itself says why gl is missing.
    if (!name.equals("gl") && !names.contains(name)) {
      context.notice(
          Renderer.SETTING
              + " is "
              + PlainText.quote(name)
              + ", but there is no such renderer, only "
              + String.join(" and ", names));
    }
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
