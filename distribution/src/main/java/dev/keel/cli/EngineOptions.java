package dev.keel.cli;

import dev.keel.api.render.Renderer;
import dev.keel.api.support.PlainText;
import dev.keel.kernel.Installation;
import dev.keel.kernel.Launch;
import dev.keel.kernel.settings.Assignment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that runs the engine. */
final class EngineOptions {
  enum RendererName {
    GL,
    SOFT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "One more watched folder. A bundle there overrides the shipped one.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where settings, saves and journals go.")
  @Nullable Path data;

  @Option(names = "--headless", description = "No window, and the software renderer.")
  boolean headless;

  @Option(names = "--renderer", paramLabel = "gl|soft", description = "The renderer to start with.")
  @Nullable RendererName renderer;

  @Option(names = "--frames", paramLabel = "N", description = "Exit after N frames.")
  @Nullable Long frames;

  @Option(
      names = "--fixed-step",
      description = "Every frame advances 1/60 s and none waits, so that runs are repeatable.")
  boolean fixedStep;

  @Option(
      names = "--exec",
      paramLabel = "COMMAND",
      description = "A console command, run in order from the first frame.")
  List<String> commands = new ArrayList<>();

  @Option(names = "--screenshot", paramLabel = "FILE", description = "Write the last frame as PNG.")
  @Nullable Path screenshot;

  @Option(names = "-D", paramLabel = "KEY=VALUE", description = "Override a setting.")
  List<String> overrides = new ArrayList<>();

  /**
   * @param folders watched folders below those of {@code --plugins}
   * @param implied settings that the command adds
   */
  Launch toLaunch(Installation installation, List<Path> folders, List<Assignment> implied)
      throws IOException {
    return toLaunch(installation, installation.plugins(), folders, implied);
  }

  /**
   * @param shipped the lowest watched folder, instead of the installation's {@code plugins/}
   */
  Launch toLaunch(
      Installation installation, Path shipped, List<Path> folders, List<Assignment> implied)
      throws IOException {
    return new Launch(
        shipped,
        Stream.concat(folders.stream(), plugins.stream()).toList(),
        data,
        installation.libraries(),
        Stream.concat(implied.stream(), settings().stream()).toList(),
        overrides.stream().map(this::assignment).toList(),
        commands);
  }

  private List<Assignment> settings() {
    if (frames != null && frames < 0) {
      throw wrongUsage("--frames must be 0 or more, not " + frames);
    } else if (headless && renderer == RendererName.GL) {
      throw wrongUsage("--renderer gl needs a window, so it cannot go with --headless");
    }
    List<Assignment> settings = new ArrayList<>();
    if (headless) {
      settings.add(new Assignment("window.headless", "true", "--headless"));
      settings.add(new Assignment(Renderer.SETTING, "soft", "--headless"));
    }
    if (renderer != null) {
      settings.add(new Assignment(Renderer.SETTING, renderer.toString(), "--renderer"));
    }
    if (frames != null) {
      settings.add(new Assignment("loop.frames", frames.toString(), "--frames"));
    }
    if (fixedStep) {
      settings.add(new Assignment("loop.fixedStep", "true", "--fixed-step"));
      settings.add(new Assignment("window.vsync", "false", "--fixed-step"));
    }
    if (screenshot != null) {
      String file = screenshot.toAbsolutePath().toString();
      settings.add(new Assignment("console.screenshot", file, "--screenshot"));
    }
    return settings;
  }

  private Assignment assignment(String text) {
    int equals = text.indexOf('=');
    if (equals < 0 || text.substring(0, equals).isBlank()) {
      throw wrongUsage("-D takes KEY=VALUE, not " + PlainText.quote(text));
    }
    return new Assignment(text.substring(0, equals).strip(), text.substring(equals + 1), "-D");
  }

  private ParameterException wrongUsage(String message) {
    return new ParameterException(Objects.requireNonNull(command).commandLine(), message);
  }
}
