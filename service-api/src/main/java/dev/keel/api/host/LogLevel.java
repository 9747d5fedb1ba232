package dev.keel.api.host;

/** How much a log entry matters, least first. */
public enum LogLevel {
  TRACE,
  DEBUG,
  INFO,
  WARN,
  ERROR,
  /** The engine is ending because of this. */
  CRASH
}
