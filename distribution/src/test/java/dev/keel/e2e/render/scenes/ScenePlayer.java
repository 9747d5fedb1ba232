package dev.keel.e2e.render.scenes;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.draw.Canvas;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * The game of the renderers' tests: {@code scene NAME} plays a scene and stays on its last frame.
 */
public final class ScenePlayer implements Plugin {
  private final Queue<Consumer<Canvas>> frames = new ArrayDeque<>();
  private Consumer<Canvas> shown = canvas -> {};

  @Override
  public void start(PluginContext context) {
    Parameter<String> name = Parameter.rest("NAME", "The scene.");
    context.publish(
        Command.class,
        Command.named("scene")
            .help("Plays a scene with new textures.")
            .takes(name)
            .runs(call -> frames.addAll(Scene.named(call.get(name)).frames())));
    context.onDraw(
        canvas -> {
          shown = frames.isEmpty() ? shown : frames.remove();
          shown.accept(canvas);
        });
  }
}
