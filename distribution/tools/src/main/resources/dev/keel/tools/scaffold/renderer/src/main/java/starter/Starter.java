package starter;

import com.typesafe.config.Config;
import dev.keel.api.OptionalService;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Publication;
import dev.keel.api.Standby;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Pixels;
import dev.keel.api.render.Renderer;
import dev.keel.api.window.Surface;

/**
 * The renderer as the engine sees it. Games record each frame in a {@link DrawList}, and the
 * renderer of highest rank turns that into pixels. It has nothing to keep through a swap.
 */
public final class Starter implements Plugin, Renderer, Standby {
  /** As in "r.renderer NAME". */
  static final String NAME = "@ID@";

  private Rasterizer rasterizer;
  private boolean active;

  @Override
  public void start(PluginContext context) {
    rasterizer = new Rasterizer(context.drawList());
    Publication offer = context.publish(Renderer.class, this, rank(context.settings()));
    context.onSettings(settings -> offer.setRank(rank(settings)));

    // A headless engine has no surface, and asks only for screenshots.
    OptionalService<Surface> surface = context.optional(Surface.class);
    context.on(
        Phase.RENDER,
        0,
        delta -> {
          if (active && surface.isPresent()) {
            show(surface.get(), context.drawList());
          }
        });
  }

  /** Below the engine's own renderers, unless it is asked for. */
  private static int rank(Config settings) {
    return settings.getString(SETTING).equals(NAME) ? CHOSEN : -1;
  }

  private void show(Surface surface, DrawList list) {
    surface.present(rasterizer.draw(), list.pixelWidth(), list.pixelHeight());
  }

  @Override
  public String name() {
    return NAME;
  }

  /** It has taken over. A renderer on OpenGL would make its shaders and buffers here. */
  @Override
  public void activate() {
    active = true;
  }

  /** Another has taken over, or this version is leaving: free all that it holds. */
  @Override
  public void deactivate() {
    active = false;
    rasterizer.free();
  }

  @Override
  public Pixels screenshot() {
    return rasterizer.screenshot();
  }
}
