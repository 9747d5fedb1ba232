package dev.keel.cli;

import dev.keel.api.support.PlainText;
import dev.keel.tools.Progress;
import java.io.Console;
import java.io.PrintStream;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Shows progress. A terminal gets one line for each step, with its count and seconds redrawn in
 * place; a pipe or a log gets each step's name once. Close it before printing anything else.
 */
final class TerminalProgress implements Progress, AutoCloseable {
  private static final long REDRAW_MILLIS = 100;

  private final PrintStream out;
  private final boolean redraws;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private String step = "";
  private long began;
  private long done;
  private long total;
  private int drawnWidth;

  /** On standard output. */
  TerminalProgress() {
    this(System.out, isTerminal());
  }

  TerminalProgress(PrintStream out, boolean redraws) {
    this.out = out;
    this.redraws = redraws;
    if (redraws) {
      Future<?> unused =
          timer.scheduleWithFixedDelay(
              this::redraw, REDRAW_MILLIS, REDRAW_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  @Override
  public synchronized void step(String next) {
    endStep();
    step = PlainText.line(next);
    began = System.nanoTime();
    if (redraws) {
      redraw();
    } else {
      out.println(step + "...");
    }
  }

  @Override
  public synchronized void count(long done, long total) {
    this.done = done;
    this.total = total;
  }

  @Override
  public synchronized void close() {
    timer.shutdownNow();
    endStep();
  }

  private void endStep() {
    total = 0;
    if (redraws && !step.isEmpty()) {
      redraw();
      out.println();
    }
    step = "";
    drawnWidth = 0;
  }

  private synchronized void redraw() {
    if (step.isEmpty()) {
      return;
    }
    String share = total > 0 ? " " + 100 * done / total + "%" : "";
    double seconds = (System.nanoTime() - began) / 1e9;
    String line = String.format(Locale.ROOT, "%s...%s %.1f s", step, share, seconds);
    // Spaces and not an escape sequence, which an old Windows console would print.
    out.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
    out.flush();
    drawnWidth = line.length();
  }

  /** From Java 22 to 24 there is a console even in a pipe, and a new method tells them apart. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }
}
