package dev.keel.api.host;

/**
 * Published by a journal to receive all that is logged through SLF4J. While none is published the
 * kernel buffers entries, and hands them to the next.
 */
public interface LogSink {
  /** Takes an entry, on the thread that logged it. Calls come in order and never overlap. */
  void accept(LogEntry entry);

  /** The lowest level worth rendering. Any thread may ask, and often. */
  LogLevel threshold();
}
