package dev.keel.journal;

import dev.keel.api.UsageException;
import dev.keel.api.console.Command;
import dev.keel.api.console.Invocation;
import dev.keel.api.console.Parameter;
import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.journal.Journal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The {@code j.} commands, which show the journal on request. */
final class JournalCommands {
  private static final Parameter<Integer> COUNT =
      Parameter.integer("COUNT", 1, Integer.MAX_VALUE, "How many entries.").orElse(20);
  private static final Parameter<String> LEVEL =
      Parameter.choice(
              "--level",
              List.of("trace", "debug", "info", "warn", "error"),
              "The lowest level to show.")
          .orElse("trace");

  private JournalCommands() {}

  static List<Command> of(Journal journal) {
    Parameter<Optional<String>> bundle =
        Parameter.text("--bundle", "Show only what this bundle logged.")
            .completes(
                () -> journal.tail(Integer.MAX_VALUE).stream().map(LogEntry::origin).toList())
            .optional();
    return List.of(
        Command.named("j.tail")
            .help("Shows the newest entries of the journal.")
            .takes(COUNT, LEVEL, bundle)
            .runs(call -> tail(journal, call, call.get(bundle))),
        Command.named("j.dump")
            .help("Writes the entries in memory to a file of their own.")
            .runs(call -> dump(journal, call)),
        Command.named("j.file")
            .help("Shows which file the journal is written to.")
            .runs(
                call ->
                    call.print(journal.file().map(Path::toString).orElse("No file is written."))));
  }

  private static void dump(Journal journal, Invocation call) {
    try {
      call.print("Dumped the journal to " + journal.dump());
    } catch (IOException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static void tail(Journal journal, Invocation call, Optional<String> bundle) {
    LogLevel lowest = Levels.named(call.get(LEVEL)).orElseThrow();
    List<LogEntry> wanted =
        journal.tail(Integer.MAX_VALUE).stream()
            .filter(entry -> entry.level().compareTo(lowest) >= 0)
            .filter(entry -> bundle.map(name -> isFrom(entry, name)).orElse(true))
            .toList();
    if (wanted.isEmpty()) {
      call.print("No such entry is in memory.");
    }
    wanted.stream()
        .skip(Math.max(0, wanted.size() - call.get(COUNT)))
        .map(EntryFormat::format)
        .forEach(call::print);
  }

  /** As in the {@code k.} commands, {@code counter} will do for {@code demo.Counter}. */
  private static boolean isFrom(LogEntry entry, String bundle) {
    String origin = entry.origin();
    return bundle.equalsIgnoreCase(origin)
        || bundle.equalsIgnoreCase(origin.substring(origin.lastIndexOf('.') + 1));
  }
}
