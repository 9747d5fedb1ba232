package dev.keel.api.host;

/**
 * Writes to the console: the terminal, the overlay's {@link Scrollback} and the journal. Any thread
 * may call it.
 *
 * <p>The kernel provides it, so a line is never lost to a swap of the {@code console} bundle, and a
 * game that is packaged without that bundle runs unchanged. Text may have several lines, which stay
 * together. It is never read as markup, and control characters in it are spelled out.
 */
public interface Console {
  /** Writes ordinary output. The journal has it at {@code debug}. */
  void print(String text);

  /**
   * Like {@link #print(String)}, in a colour of the form {@code 0xRRGGBBAA} in the overlay. Its
   * alpha is ignored.
   */
  void print(String text, int color);

  /** Writes something that should stand out. The journal has it at {@code info}. */
  void note(String text);

  /** Writes a warning, which is also shown as a notice on screen. */
  void warn(String text);

  /** Writes an error, which is also shown as a notice on screen, and fails a test of the kit. */
  void error(String text);

  /** Empties the scrollback. The terminal and the journal keep what they have. */
  void clear();
}
