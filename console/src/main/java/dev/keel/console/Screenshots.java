package dev.keel.console;

import dev.keel.api.OptionalService;
import dev.keel.api.PluginContext;
import dev.keel.api.ServiceUnavailableException;
import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Parameter;
import dev.keel.api.draw.Pixels;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Engine;
import dev.keel.api.render.Renderer;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Saves frames: for {@code r.screenshot}, and the last one for {@code console.screenshot}. */
final class Screenshots {
  private static final String SETTING = "console.screenshot";
  private static final Parameter<Path> FILE =
      Parameter.path("FILE", "Where to save it. Missing folders are created.");

  private final PluginContext context;
  private final OptionalService<Renderer> renderer;
  private final Engine engine;
  private final CommandQueue queue;
  private final Interpreter interpreter;

  /** Set and cleared within one frame, so no swap meets it. */
  private @Nullable Path requested;

  Screenshots(PluginContext context, Engine engine, CommandQueue queue, Interpreter interpreter) {
    this.context = context;
    this.renderer = context.optional(Renderer.class);
    this.engine = engine;
    this.queue = queue;
    this.interpreter = interpreter;
  }

  /** Commands run before the frame is drawn, so this one ends with the frame. */
  Command command() {
    return Command.named("r.screenshot")
        .help("Saves this frame as a PNG file.")
        .takes(FILE)
        .runs(
            call -> {
              requested = call.get(FILE);
              queue.holdFor(1);
            });
  }

  /** Whether this frame is to be saved. */
  boolean isRequested() {
    return requested != null;
  }

  /** Call it at the end of each frame. */
  void saveRequested() {
    Path file = requested;
    if (file == null) {
      return;
    }
    requested = null;
    try {
      save(file);
    } catch (IOException e) {
      interpreter.complain(interpreter.current().origin(), "r.screenshot: " + failure(file, e));
    }
  }

  /** Whoever asked for the picture depends on it, so a failure here fails the run. */
  void saveLastFrame() {
    String file = context.settings().getString(SETTING);
    if (file.isEmpty()) {
      return;
    }
    try {
      save(Path.of(file));
    } catch (IOException e) {
      engine.crash(new UsageException(failure(file, e)));
    } catch (InvalidPathException e) {
      engine.crash(new UsageException(failure(file, new IOException(e.getReason(), e))));
    }
  }

  private void save(Path file) throws IOException {
    PngFile.write(capture(), file);
    interpreter.print("Saved " + file);
  }

  private Pixels capture() throws IOException {
    if (!renderer.isPresent()) {
      throw new IOException("no renderer is running");
    }
    try {
      return renderer.get().screenshot();
    } catch (UsageException | ServiceUnavailableException e) {
      throw new IOException(e.getMessage(), e);
    } catch (RuntimeException | Error e) {
      context.blame(e);
      throw new IOException("the renderer failed", e);
    }
  }

  private static String failure(Object file, IOException cause) {
    return "cannot save the screenshot " + file + ": " + TextFiles.cause(cause);
  }
}
