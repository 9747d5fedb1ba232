package dev.keel.api.host;

import org.jspecify.annotations.Nullable;

/**
 * For consoles: the newest lines that the engine, commands and the {@link Console} have written.
 * The kernel holds them, so no swap loses one. Any thread may call it, and reading allocates
 * nothing.
 *
 * <p>Lines are numbered from 0 for the whole run, so a reader finds what is new by {@link #end}.
 */
public interface Scrollback {
  /** The most lines that are held. */
  int CAPACITY = 5000;

  /** The most characters of a line that are held. The terminal and the journal have it whole. */
  int MAX_LINE = 2000;

  /** What kind of line it is. */
  enum Level {
    /** A command, as it was typed. */
    COMMAND,
    PRINT,
    NOTE,
    WARN,
    ERROR
  }

  /**
   * One line. It is a value: any thread may hold it, across swaps.
   *
   * @param origin the bundle that wrote it, or {@code kernel}
   * @param text holds no control character but tabs
   * @param color {@code 0xRRGGBBAA}, or 0 for that of its level
   * @param continued whether it was written together with the line before
   */
  record Line(Level level, String origin, String text, int color, boolean continued) {}

  /** The number of the oldest line that is held; equal to {@link #end} if there is none. */
  long first();

  /** The number that the next line will have. */
  long end();

  /** The line of this number, or null if it has gone or is yet to come. */
  @Nullable Line line(long number);

  /** Adds one or more lines here alone, and not to the terminal or the journal. */
  void add(Level level, String origin, String text);
}
