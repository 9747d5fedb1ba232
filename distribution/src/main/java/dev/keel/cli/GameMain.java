package dev.keel.cli;

import dev.keel.api.host.Bundles;
import dev.keel.api.host.Engine;
import dev.keel.api.support.PlainText;
import dev.keel.api.support.TextFiles;
import dev.keel.cli.game.ClassData;
import dev.keel.cli.game.PackagedGame;
import dev.keel.kernel.Installation;
import dev.keel.kernel.Kernel;
import dev.keel.kernel.Launch;
import dev.keel.kernel.settings.Assignment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/**
 * The entry point of a packaged game. A package holds the classes that this one leads to and no
 * others, so it must not lead to {@link Main} or the tools.
 */
@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true)
public final class GameMain implements Callable<Integer> {
  private static final String PACKAGE = "the package";

  @Mixin EngineOptions options = new EngineOptions();

  private final PackagedGame game;
  private boolean lacksConsole;

  private GameMain(PackagedGame game) {
    this.game = game;
  }

  public static void main(String[] args) {
    ClassData classData = ClassData.ofThisRun();
    int status;
    boolean played = false;
    try {
      PackagedGame game = PackagedGame.at(Installation.locate());
      CommandLine command = commandLine(game);
      status = command.execute(args);
      played = status == 0 && command.getExecutionResult() != null;
    } catch (IOException e) {
      status = complain(TextFiles.cause(e), ExitCode.SOFTWARE);
    }
    classData.finish(played);
    // Explicit, because a plugin may have left a thread running.
    System.exit(status);
  }

  @Override
  public Integer call() throws IOException {
    game.pointToNatives();
    List<Path> folders = new ArrayList<>(List.of(game.mods()));
    if (options.screenshot != null) {
      folders.add(game.screenshotPlugin());
    }
    // The engine makes a watched folder that is missing, and a package is never written to.
    folders.removeIf(folder -> !Files.isDirectory(folder));
    List<Assignment> implied =
        List.of(
            new Assignment("game.name", game.name(), PACKAGE),
            new Assignment("game.development", "false", PACKAGE));
    Launch launch = options.toLaunch(game.installation(), game.bundles(), folders, implied);
    int status = Kernel.run(launch, this::checkConsole);
    return lacksConsole
        ? complain("--exec needs the console, and this game comes without it", ExitCode.USAGE)
        : status;
  }

  /** Commands would wait for ever. The console may have come as a mod, so only now can one tell. */
  private void checkConsole(Engine engine, Bundles bundles) {
    if (!options.commands.isEmpty()
        && bundles.list().stream().noneMatch(bundle -> bundle.name().equals("console"))) {
      lacksConsole = true;
      engine.quit();
    }
  }

  private static CommandLine commandLine(PackagedGame game) {
    // Picocli takes these texts as formats, in which it also replaces variables.
    String name = PlainText.line(game.name());
    CommandLine command = new CommandLine(new GameMain(game));
    command.getCommandSpec().interpolateVariables(false).name(name);
    command
        .getCommandSpec()
        .version((name + " " + game.version()).replace("%", "%%"), "Keel " + Kernel.version());
    return command
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (problem, args) -> complain(problem.getMessage() + "; see --help", ExitCode.USAGE))
        .setExecutionExceptionHandler(
            (problem, line, args) ->
                complain(
                    problem instanceof IOException e ? TextFiles.cause(e) : problem.toString(),
                    ExitCode.SOFTWARE));
  }

  private static int complain(String message, int status) {
    System.err.println(PlainText.line(message));
    return status;
  }
}
