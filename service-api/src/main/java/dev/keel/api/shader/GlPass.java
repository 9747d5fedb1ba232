package dev.keel.api.shader;

import dev.keel.api.PluginContext;
import dev.keel.api.state.Handle;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A game's own OpenGL calls, which a canvas places among its other drawing.
 *
 * <pre>{@code
 * GlPass cube = GlPass.of(context, "cube", frame -> glDrawArrays(GL_TRIANGLES, 0, 36));
 * context.onDraw(canvas -> canvas.gl(cube));
 * }</pre>
 *
 * <p>The calls run when the frame is rendered, and once more for a screenshot. They find the
 * framebuffer, the viewport and the canvas's clip (as the scissor) set, and all else as in a new
 * context. They need not restore anything. What they throw suspends their own plugin. A renderer
 * other than {@code gl} leaves them out.
 *
 * <p>Frame thread only. A pass belongs to the version that made it, and does nothing once that has
 * left, so make it in {@code start} and do not keep or save it.
 */
public final class GlPass implements Handle {
  private final String name;
  private @Nullable Consumer<GlFrame> calls;

  private GlPass(String name, Consumer<GlFrame> calls) {
    this.name = name;
    this.calls = calls;
  }

  /**
   * Makes a pass that lasts as long as this version of the plugin.
   *
   * @param name for messages, and for the group that a frame debugger shows
   */
  public static GlPass of(PluginContext context, String name, Consumer<GlFrame> calls) {
    GlPass pass = new GlPass(context.name() + "/" + name, Objects.requireNonNull(calls, "calls"));
    context.onLeave(() -> pass.calls = null);
    return pass;
  }

  /** The names of its bundle and of itself, with a slash between them. */
  public String name() {
    return name;
  }

  /** For renderers: the calls, or null if their version has left. Do not hold on to them. */
  public @Nullable Consumer<GlFrame> calls() {
    return calls;
  }

  @Override
  public String toString() {
    return name;
  }
}
