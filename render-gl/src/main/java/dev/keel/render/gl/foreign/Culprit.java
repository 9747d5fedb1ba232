package dev.keel.render.gl.foreign;

import dev.keel.api.UsageException;
import java.util.stream.Stream;

/**
 * Makes what a game's calls throw count against that game. The kernel goes by the stack, and left
 * alone it would hold a refusal, or a stack without the game's own frames, against the renderer.
 */
final class Culprit {
  private Culprit() {}

  /** For calls that the renderer has made, with no caller of the game's below it. */
  static Throwable of(Object calls, Throwable thrown) {
    String home = calls.getClass().getName().replaceFirst("\\$\\$Lambda.*", "");
    boolean named =
        Stream.of(thrown.getStackTrace()).anyMatch(frame -> frame.getClassName().equals(home));
    if (named && !(thrown instanceof UsageException)) {
      return thrown;
    }
    Throwable placed = new IllegalStateException("its OpenGL pass failed", thrown);
    placed.setStackTrace(new StackTraceElement[] {new StackTraceElement(home, "pass", null, -1)});
    return placed;
  }

  /** For calls that the game has asked for: as the renderer's refusal, it goes to that caller. */
  static UsageException passedOn(UsageException refusal) {
    UsageException again = new UsageException(String.valueOf(refusal.getMessage()));
    again.initCause(refusal);
    return again;
  }
}
