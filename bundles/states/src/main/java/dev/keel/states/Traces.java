package dev.keel.states;

import dev.keel.api.UsageException;
import dev.keel.api.states.runner.StackStorage;
import java.util.List;
import java.util.stream.Stream;

/** Reads and trims the stack traces of what a game's code throws. */
final class Traces {
  private static final String OWN = Traces.class.getPackageName() + ".";
  private static final List<String> NOT_THE_GAME =
      List.of("java.", "jdk.", "sun.", "dev.keel.", "com.typesafe.", "org.joml.");

  private Traces() {}

  /**
   * The kernel takes a refusal that comes back through a service for the service's, and holds it
   * against the next bundle on the stack. This service only passes on what a state or a loading
   * screen has caused, so the trace has to end at them.
   */
  static UsageException withoutThisBundle(UsageException refusal) {
    refusal.setStackTrace(
        Stream.of(refusal.getStackTrace())
            .takeWhile(frame -> !frame.getClassName().startsWith(OWN))
            .toArray(StackTraceElement[]::new));
    return refusal;
  }

  static void blame(StackStorage stack, Throwable thrown) {
    stack
        .link()
        .context
        .blame(thrown instanceof UsageException refusal ? withoutThisBundle(refusal) : thrown);
  }

  /** "init threw X: message (Level.java:12)". */
  static String summary(String what, Throwable thrown) {
    String place =
        Stream.of(thrown.getStackTrace())
            .filter(frame -> NOT_THE_GAME.stream().noneMatch(frame.getClassName()::startsWith))
            .filter(frame -> frame.getFileName() != null && frame.getLineNumber() > 0)
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    return what + " threw " + describe(thrown) + place;
  }

  private static String describe(Throwable thrown) {
    try {
      return thrown.toString();
    } catch (RuntimeException unprintable) {
      return thrown.getClass().getName();
    }
  }
}
