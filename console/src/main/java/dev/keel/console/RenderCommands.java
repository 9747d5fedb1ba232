package dev.keel.console;

import dev.keel.api.Published;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Settings;
import dev.keel.api.render.Renderer;
import dev.keel.api.support.PlainText;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code r.renderer}: changes the setting that ranks the renderers, then says how that went. */
final class RenderCommands {
  /** A change whose outcome the next frame shows, perhaps to the console's next version. */
  static final class Request {
    @Nullable String renderer;
    String origin = "";
  }

  private final Published<Renderer> renderers;
  private final Settings settings;
  private final CommandQueue queue;
  private final Interpreter interpreter;
  private final Request request;

  RenderCommands(
      Published<Renderer> renderers,
      Settings settings,
      CommandQueue queue,
      Interpreter interpreter,
      Request request) {
    this.renderers = renderers;
    this.settings = settings;
    this.queue = queue;
    this.interpreter = interpreter;
    this.request = request;
  }

  Command command() {
    Parameter<Optional<String>> name =
        Parameter.text("NAME", "gl, soft, or the name of another bundle's renderer.")
            .completes(this::names)
            .optional();
    return Command.named("r.renderer")
        .help("Shows or changes the renderer.")
        .takes(name)
        .runs(call -> call.get(name).ifPresentOrElse(this::choose, () -> call.print(status())));
  }

  /** Call it each frame before any command runs. */
  void reportOutcome() {
    String wanted = request.renderer;
    if (wanted == null) {
      return;
    }
    request.renderer = null;
    if (names().indexOf(wanted) == 0) {
      interpreter.print(status());
    } else {
      interpreter.complain(
          request.origin, "r.renderer: " + wanted + " did not take over. " + status());
    }
  }

  private void choose(String typed) {
    String name =
        names().stream()
            .filter(typed::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(() -> unavailable(typed));
    settings.set(Renderer.SETTING, name);
    request.renderer = name;
    request.origin = interpreter.current().origin();
    queue.holdFor(1);
  }

  private UsageException unavailable(String typed) {
    List<String> names = names();
    return new UsageException(
        "no renderer called "
            + PlainText.quote(typed)
            + " is available"
            + (names.isEmpty() ? "" : ", only " + String.join(" and ", names))
            + "; k.list shows whether its bundle is running");
  }

  private String status() {
    List<String> names = names();
    if (names.isEmpty()) {
      return "No renderer is running.";
    }
    String standby = String.join(", ", names.subList(1, names.size()));
    return "Renderer: "
        + names.get(0)
        + (standby.isEmpty() ? "" : " (on standby: " + standby + ")");
  }

  /** The current renderer comes first. */
  private List<String> names() {
    return renderers.all().stream().map(entry -> entry.value().name()).toList();
  }
}
