package dev.keel.kernel.log;

import dev.keel.api.host.BundleEvent;
import dev.keel.api.host.Console;
import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.host.Scrollback;
import dev.keel.api.host.Scrollback.Level;
import java.io.PrintStream;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the user things, a line at a time, and logs them. Any thread may call it. */
public final class Notices {
  private static final String KERNEL = "kernel";

  private final PrintStream out;
  private final PrintStream err;
  private final LineRing scrollback = new LineRing();
  private final Queue<BundleEvent> events = new ConcurrentLinkedQueue<>();
  private volatile boolean traces;

  public Notices(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  /** All that has been said, for the overlay. */
  public Scrollback scrollback() {
    return scrollback;
  }

  /** The way for games to say things. */
  public Console console() {
    return new ConsoleOutput(out, scrollback, KERNEL);
  }

  /** Says what has happened to a bundle, and queues that for its listeners. */
  public void event(
      BundleEvent.Kind kind, String bundle, String message, @Nullable Throwable cause) {
    events.add(new BundleEvent(kind, bundle, Text.line(message)));
    if (kind.isFailure()) {
      error(message, cause);
    } else {
      info(message);
    }
  }

  /** Takes the oldest event that the listeners have not heard. */
  public @Nullable BundleEvent nextEvent() {
    return events.poll();
  }

  public void info(String message) {
    show(out, LogLevel.INFO, KERNEL, message, null);
  }

  /** Speaks for a bundle. */
  public void info(String origin, String message) {
    show(out, LogLevel.INFO, origin, message, null);
  }

  public void warn(String message) {
    show(out, LogLevel.WARN, KERNEL, message, null);
  }

  /** From now on an error's stack trace is shown too. */
  public void showTraces() {
    traces = true;
  }

  /** The stack trace goes to the journal. */
  public void error(String message, @Nullable Throwable cause) {
    List<String> trace = traces && cause != null ? Traces.of(cause) : List.of();
    show(out, LogLevel.ERROR, KERNEL, message, cause, trace);
  }

  /** Shows a line and, below it, a thread's stack. */
  public void stack(String message, List<StackTraceElement> stack) {
    StringBuilder text = new StringBuilder(Text.line(message));
    stack.forEach(frame -> text.append("\n    at ").append(Text.line(frame.toString())));
    out.println(text);
    scrollback.add(Level.WARN, KERNEL, text.toString());
    LogRouter.SHARED.log(LogLevel.WARN, KERNEL, LogEntry.NOTICES, text.toString(), null);
  }

  /** Says why the engine cannot go on. */
  public void fatal(String message) {
    show(err, LogLevel.ERROR, KERNEL, "keel: " + message, null);
  }

  /** Says that the engine crashed, which makes the journal write a report. */
  public void crash(Throwable cause) {
    show(err, LogLevel.CRASH, KERNEL, "keel: crashed: " + Text.describe(cause), cause);
  }

  private void show(
      PrintStream stream,
      LogLevel level,
      String origin,
      String message,
      @Nullable Throwable cause) {
    show(stream, level, origin, message, cause, List.of());
  }

  private void show(
      PrintStream stream,
      LogLevel level,
      String origin,
      String message,
      @Nullable Throwable cause,
      List<String> trace) {
    String line = Text.line(message);
    List<String> lines = Stream.concat(Stream.of(line), trace.stream()).toList();
    Level shown =
        switch (level) {
          case TRACE, DEBUG, INFO -> Level.NOTE;
          case WARN -> Level.WARN;
          case ERROR, CRASH -> Level.ERROR;
        };
    scrollback.add(shown, origin, String.join("\n", lines));
    lines.forEach(stream::println);
    LogRouter.SHARED.log(level, origin, LogEntry.NOTICES, line, cause);
  }
}
