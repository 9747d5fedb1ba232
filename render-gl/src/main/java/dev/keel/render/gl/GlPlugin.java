package dev.keel.render.gl;

import com.typesafe.config.Config;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Publication;
import dev.keel.api.console.Command;
import dev.keel.api.host.Console;
import dev.keel.api.render.OpenGl;
import dev.keel.api.render.Renderer;
import dev.keel.api.window.Surface;

/** Publishes the OpenGL renderer, ranked by the settings, with its service and commands. */
public final class GlPlugin implements Plugin {
  /** Above the software renderer, which is the fallback. */
  private static final int UNCHOSEN = 10;

  @Override
  public void start(PluginContext context) {
    Surface surface = context.require(Surface.class);
    Stock stock = new Stock(context, context.require(Console.class));
    context.onLeave(stock::leave);
    GlRenderer renderer = new GlRenderer(context.drawList(), surface, context.clock(), stock);
    Publication publication = context.publish(Renderer.class, renderer, rank(context.settings()));
    context.onSettings(
        settings -> {
          publication.setRank(rank(settings));
          renderer.configure(settings.getConfig("render.gl"));
        });
    context.on(Phase.RENDER, 0, renderer);
    context.publish(OpenGl.class, new GlService(renderer, stock));
    for (Command command : new GlCommands(renderer, stock).all()) {
      context.publish(Command.class, command);
    }
  }

  private static int rank(Config settings) {
    return settings.getString(Renderer.SETTING).equals(GlRenderer.NAME)
        ? Renderer.CHOSEN
        : UNCHOSEN;
  }
}
