package dev.keel.api.host;

import java.time.Instant;

/**
 * One call of an SLF4J logger, rendered to text so that it refers to nothing in any bundle.
 *
 * @param origin the name of the bundle that logged it, or {@code kernel}
 * @param trace the stack trace of the exception that came with it, or empty
 */
public record LogEntry(
    Instant time,
    LogLevel level,
    String origin,
    String logger,
    String thread,
    String message,
    String trace) {

  /** The logger of entries that have been shown on standard output already. */
  public static final String NOTICES = "notice";
}
