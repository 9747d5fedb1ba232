package dev.keel.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.host.LogSink;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** What an engine has printed, and what has gone wrong in it. Any thread may call it. */
final class Transcript implements LogSink {
  private static final String COMMANDS = "dev.keel.console.Interpreter";
  private static final String STATE_FAILED = "; it waits for a fix";
  private static final int TAIL = 20;

  private final List<String> lines = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  /** A stream whose lines are recorded, and then shown on {@code shown}. */
  PrintStream recording(PrintStream shown) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    OutputStream recorder =
        new OutputStream() {
          @Override
          public void write(int next) {
            if (next == '\n') {
              String text = line.toString(UTF_8).replaceFirst("\r$", "");
              line.reset();
              add(text);
              shown.println(text);
            } else {
              line.write(next);
            }
          }
        };
    return new PrintStream(recorder, true, UTF_8);
  }

  synchronized int size() {
    return lines.size();
  }

  synchronized List<String> from(int first) {
    return List.copyOf(lines.subList(first, lines.size()));
  }

  /** An error whose message ends with the last lines printed. */
  synchronized AssertionError error(String message) {
    List<String> tail = from(Math.max(0, lines.size() - TAIL));
    return new AssertionError(
        tail.isEmpty() ? message : message + "\nThe output ends:\n  " + String.join("\n  ", tail));
  }

  /** What has gone wrong since the last call, with stack traces; empty if nothing has. */
  synchronized String takeFailures() {
    if (failures.isEmpty()) {
      return "";
    }
    String all = String.join("\n", failures);
    failures.clear();
    return all;
  }

  @Override
  public synchronized void accept(LogEntry entry) {
    String message = entry.message();
    boolean complaint = entry.logger().equals(COMMANDS) && entry.level() == LogLevel.WARN;
    if (complaint || entry.level().compareTo(LogLevel.ERROR) >= 0) {
      failures.add((message + "\n" + entry.trace()).strip());
    } else if (entry.logger().equals(LogEntry.NOTICES) && message.endsWith(STATE_FAILED)) {
      // If the state threw, that has been logged already.
      String problem = message.substring(0, message.length() - STATE_FAILED.length());
      if (failures.stream().noneMatch(failure -> failure.startsWith(problem))) {
        failures.add(problem);
      }
    }
  }

  @Override
  public LogLevel threshold() {
    return LogLevel.INFO;
  }

  private synchronized void add(String line) {
    lines.add(line);
  }
}
