package dev.keel.console.prompt;

/** What the prompt needs to know about commands. */
public interface Grammar {
  /** What may stand in place of the last word of {@code typed}. */
  Completion complete(String typed);

  /** The usage and summary of the line's command, or empty if it names none. */
  String hint(String line);

  /** Whether a line holds no command. */
  boolean isBlank(String line);
}
