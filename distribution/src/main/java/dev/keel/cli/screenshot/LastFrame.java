package dev.keel.cli.screenshot;

import dev.keel.api.OptionalService;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.ServiceUnavailableException;
import dev.keel.api.UsageException;
import dev.keel.api.host.Engine;
import dev.keel.api.render.Renderer;
import dev.keel.api.support.AtomicFiles;
import dev.keel.api.support.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Saves the last frame as PNG. Whoever asked for it depends on it, so a failure fails the run. */
public final class LastFrame implements Plugin {
  @Override
  public void start(PluginContext context) {
    Engine engine = context.require(Engine.class);
    OptionalService<Renderer> renderer = context.optional(Renderer.class);
    context.onQuit(
        () -> {
          Path file = Path.of(context.settings().getString("console.screenshot"));
          String failure = "cannot save the screenshot " + file + ": ";
          try {
            save(renderer, file);
            System.out.println("Saved " + file);
          } catch (IOException e) {
            engine.crash(new UsageException(failure + TextFiles.cause(e)));
          } catch (UsageException | ServiceUnavailableException e) {
            engine.crash(new UsageException(failure + e.getMessage()));
          }
        });
  }

  private static void save(OptionalService<Renderer> renderer, Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (!renderer.isPresent()) {
      throw new IOException("no renderer is running");
    } else if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new IOException("it exists and is not a regular file");
    } else if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    AtomicFiles.write(file, Png.encode(renderer.get().screenshot()));
  }
}
