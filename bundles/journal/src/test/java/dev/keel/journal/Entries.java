package dev.keel.journal;

import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Entries and runs for tests. */
final class Entries {
  static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

  private Entries() {}

  static LogEntry info(String message) {
    return at(NOON, message);
  }

  static LogEntry at(Instant time, String message) {
    return new LogEntry(time, LogLevel.INFO, "game", "demo.Game", "main", message, "");
  }

  static LogEntry of(LogLevel level, String origin) {
    return new LogEntry(NOON, level, origin, "demo.Game", "main", "text", "");
  }

  /** A higher number is a later run. */
  static Run run(Path folder, int number) {
    return new Run(folder, "20260301-120000-" + (100 + number) + "-42");
  }

  /** The messages in a run's logs, oldest first. */
  static List<String> messages(Run run) throws IOException {
    List<String> messages = new ArrayList<>();
    for (int number : run.logNumbers()) {
      Files.readAllLines(run.log(number)).stream()
          .filter(line -> !line.isEmpty())
          .forEach(line -> messages.add(line.substring(line.indexOf(": ") + 2)));
    }
    return messages;
  }
}
