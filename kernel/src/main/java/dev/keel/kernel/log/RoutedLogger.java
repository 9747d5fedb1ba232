package dev.keel.kernel.log;

import dev.keel.api.host.LogLevel;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;

/** A logger that knows which bundle asked for it, by name only. */
final class RoutedLogger extends LegacyAbstractLogger {
  private static final long serialVersionUID = 1;

  private final String origin;

  RoutedLogger(String name, String origin) {
    this.name = name;
    this.origin = origin;
  }

  @Override
  public boolean isTraceEnabled() {
    return LogRouter.SHARED.isEnabled(LogLevel.TRACE);
  }

  @Override
  public boolean isDebugEnabled() {
    return LogRouter.SHARED.isEnabled(LogLevel.DEBUG);
  }

  @Override
  public boolean isInfoEnabled() {
    return LogRouter.SHARED.isEnabled(LogLevel.INFO);
  }

  @Override
  public boolean isWarnEnabled() {
    return LogRouter.SHARED.isEnabled(LogLevel.WARN);
  }

  @Override
  public boolean isErrorEnabled() {
    return LogRouter.SHARED.isEnabled(LogLevel.ERROR);
  }

  @Override
  protected @Nullable String getFullyQualifiedCallerName() {
    return null;
  }

  @Override
  protected void handleNormalizedLoggingCall(
      Level level,
      @Nullable Marker marker,
      @Nullable String pattern,
      Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    String message = String.valueOf(MessageFormatter.basicArrayFormat(pattern, arguments));
    LogRouter.SHARED.log(LogLevel.valueOf(level.name()), origin, name, message, thrown);
  }
}
