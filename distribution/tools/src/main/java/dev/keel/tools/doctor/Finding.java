package dev.keel.tools.doctor;

/**
 * What one check found.
 *
 * @param remedy what to do about it; empty if all is well
 */
public record Finding(Level level, String topic, String text, String remedy) {
  /** How much it matters. */
  public enum Level {
    OK,
    /** Keel runs, but something is missing. */
    WARN,
    /** No game can run. */
    FAIL
  }

  static Finding ok(String topic, String text) {
    return new Finding(Level.OK, topic, text, "");
  }

  static Finding warn(String topic, String text, String remedy) {
    return new Finding(Level.WARN, topic, text, remedy);
  }

  static Finding fail(String topic, String text, String remedy) {
    return new Finding(Level.FAIL, topic, text, remedy);
  }
}
