package dev.keel.kernel.log;

import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the user things, a line at a time, and logs them. Any thread may call it. */
public final class Notices {
  private static final String KERNEL = "kernel";

  private final PrintStream out;
  private final PrintStream err;
  private volatile boolean traces;

  public Notices(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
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
    show(out, LogLevel.ERROR, KERNEL, message, cause);
    if (traces && cause != null) {
      Traces.of(cause).forEach(out::println);
    }
  }

  /** Shows a line and, below it, a thread's stack. */
  public void stack(String message, List<StackTraceElement> stack) {
    StringBuilder text = new StringBuilder(Text.line(message));
    stack.forEach(frame -> text.append("\n    at ").append(Text.line(frame.toString())));
    out.println(text);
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

  private static void show(
      PrintStream stream,
      LogLevel level,
      String origin,
      String message,
      @Nullable Throwable cause) {
    String line = Text.line(message);
    stream.println(line);
    LogRouter.SHARED.log(level, origin, LogEntry.NOTICES, line, cause);
  }
}
