package dev.keel.cli;

import dev.keel.api.UsageException;
import dev.keel.api.host.BundleState;
import dev.keel.api.host.Bundles;
import dev.keel.api.render.Renderer;
import dev.keel.api.support.PlainText;
import dev.keel.kernel.Installation;
import dev.keel.kernel.Kernel;
import dev.keel.kernel.settings.Assignment;
import dev.keel.kernel.swap.Workbench;
import dev.keel.tools.ToolException;
import dev.keel.tools.build.ProjectBuilder;
import dev.keel.tools.dev.Checkout;
import dev.keel.tools.dev.LiveProject;
import dev.keel.tools.dev.Role;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keel dev}. */
@Command(
    name = "dev",
    description = "Runs a project from source, and swaps it whenever a file is saved.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  keel dev                           The project in this folder",
      "  keel dev my-game --debug           With port 5005 open to a debugger",
      "  keel dev my-mod --plugins game     A mod, with the game's jar in game/",
      "  keel dev render-gl                 In Keel's source: a module, with the demo"
    })
final class DevCommand implements Callable<Integer> {
  private static final String DEFAULT_PORT = "5005";

  /** A port comes only after an equals sign, so that {@code --debug DIR} means what it seems to. */
  static final class AttachedPort implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      if (" ".equals(info.get("separator"))) {
        args.push(DEFAULT_PORT);
      }
      return false;
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The project, or one of Keel's modules; by default this folder.")
  Path folder = Path.of(".");

  /** The launchers act on it, since the JVM has to be told as it starts. */
  @Option(
      names = "--debug",
      arity = "0..1",
      paramLabel = "PORT",
      preprocessor = AttachedPort.class,
      description = "Let a debugger attach at 127.0.0.1, by default on port " + DEFAULT_PORT + ".")
  @Nullable Integer debugPort;

  @Mixin EngineOptions options = new EngineOptions();

  @Override
  public Integer call() throws ToolException, IOException, InterruptedException {
    Installation installation = Installation.locate();
    // Wrong usage is told before the wait for the compiler.
    options.toLaunch(installation, List.of(), List.of());
    ProjectBuilder.requireJdk();
    Checkout checkout = new Checkout(installation);
    Project project = Project.read(checkout.find(folder), installation);

    Consumer<String> out = System.out::println;
    try (LiveProject live = new LiveProject(project, installation, debugPort != null, out)) {
      Role role = live.open(options.frames == null);
      List<Path> folders = new ArrayList<>();
      if (role == Role.ENGINE || checkout.isDemoMod(project.folder())) {
        folders.add(installation.home().resolve("examples/arcade/plugins"));
      } else if (role == Role.MOD && options.plugins.isEmpty() && !live.bringsPlugins()) {
        say(
            project.name()
                + " has no application.conf, so it is a mod; --plugins DIR adds the game whose jar is in DIR");
      }
      folders.add(live.jars());
      return Kernel.run(
          options.toLaunch(installation, folders, implied()),
          (engine, bundles) -> {
            if (options.frames != null && isRefused(bundles, live.jars())) {
              engine.crash(new UsageException(project.name() + " cannot be loaded"));
            } else {
              live.follow(Workbench.of(bundles));
              say("Watching " + project.folder());
            }
          });
    }
  }

  private static boolean isRefused(Bundles bundles, Path folder) {
    return bundles.list().stream()
        .anyMatch(jar -> jar.state() == BundleState.REFUSED && jar.file().startsWith(folder));
  }

  private static void say(String line) {
    System.out.println(PlainText.line(line));
  }

  private List<Assignment> implied() {
    List<Assignment> settings = new ArrayList<>();
    if (debugPort != null) {
      // A breakpoint that holds only the frame thread looks like a plugin that is stuck.
      settings.add(new Assignment("loop.watchdog", "0", "--debug"));
    }
    if (options.renderer != null
        || options.overrides.stream().anyMatch(text -> text.startsWith(Renderer.SETTING))) {
      settings.add(new Assignment("console.projectRenderer", "false", "--renderer"));
    }
    return settings;
  }
}
