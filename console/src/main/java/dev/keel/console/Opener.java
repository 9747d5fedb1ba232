package dev.keel.console;

import dev.keel.api.host.CommandQueue;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands a file to the desktop's program for it. No shell sees the name, and AWT is not loaded. */
final class Opener {
  /** An opener that has not failed by then has started a viewer, and may last as long as that. */
  private static final long PATIENCE_NANOS = 2_000_000_000L;

  private record Attempt(Process process, String program, long began, Consumer<String> instead) {}

  private final CommandQueue queue;
  private @Nullable Attempt attempt;

  Opener(CommandQueue queue) {
    this.queue = queue;
  }

  /**
   * Later commands wait for the outcome, and frames go on.
   *
   * @param instead is told why, now or in a later frame, if the file cannot be opened
   */
  void open(Path file, Consumer<String> instead) {
    String system = System.getProperty("os.name", "");
    String path = file.toAbsolutePath().toString();
    ProcessBuilder command;
    if (system.startsWith("Windows")) {
      command = new ProcessBuilder("rundll32", "url.dll,FileProtocolHandler", path);
    } else if (system.startsWith("Mac")) {
      command = new ProcessBuilder("open", path);
    } else if (isSet("DISPLAY") || isSet("WAYLAND_DISPLAY")) {
      command = new ProcessBuilder("xdg-open", path);
    } else {
      instead.accept("there is no desktop");
      return;
    }
    String program = command.command().get(0);
    try {
      Process process =
          command.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD).start();
      process.getOutputStream().close();
      attempt = new Attempt(process, program, System.nanoTime(), instead);
      queue.holdFor(1);
    } catch (IOException e) {
      instead.accept(program + " cannot be run");
    }
  }

  /** Call it each frame before any command runs. */
  void reportOutcome() {
    Attempt open = attempt;
    if (open == null) {
      return;
    }
    boolean alive = open.process().isAlive();
    if (alive && System.nanoTime() - open.began() < PATIENCE_NANOS) {
      queue.holdFor(1);
      return;
    }
    attempt = null;
    if (!alive && open.process().exitValue() != 0) {
      open.instead().accept(open.program() + " failed with status " + open.process().exitValue());
    }
  }

  private static boolean isSet(String variable) {
    String value = System.getenv(variable);
    return value != null && !value.isEmpty();
  }
}
