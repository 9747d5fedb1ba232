package dev.keel.console;

import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Table;
import dev.keel.api.host.CommandQueue;
import dev.keel.api.host.Engine;
import dev.keel.api.host.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The {@code e.} commands about the run as a whole. */
final class EngineCommands {
  private final Engine engine;
  private final Settings settings;
  private final CommandQueue queue;

  EngineCommands(Engine engine, Settings settings, CommandQueue queue) {
    this.engine = engine;
    this.settings = settings;
    this.queue = queue;
  }

  List<Command> commands() {
    return List.of(
        Command.named("e.ver")
            .help("Shows the versions of Keel, Java and the system.")
            .runs(this::versions),
        Command.named("e.path")
            .help("Shows where data, settings and plugins are.")
            .runs(this::paths),
        Command.named("e.quit").help("Ends the run after this frame.").runs(call -> quit()));
  }

  private void versions(Invocation call) {
    call.print(
        String.format(
            Locale.ROOT,
            "Keel %s, Java %s (%s), %s %s %s",
            engine.version(),
            Runtime.version(),
            System.getProperty("java.vendor"),
            System.getProperty("os.name"),
            System.getProperty("os.version"),
            System.getProperty("os.arch")));
  }

  private void paths(Invocation call) {
    Table table = new Table();
    table.row("data", engine.dataFolder().toString());
    table.row("settings", settings.userFile().toString());
    engine.pluginFolders().forEach(folder -> table.row("plugins", folder.toString()));
    table.row("working", Path.of("").toAbsolutePath().toString());
    table.lines().forEach(call::print);
  }

  private void quit() {
    engine.quit();
    queue.holdFor(1); // No later command runs.
  }
}
