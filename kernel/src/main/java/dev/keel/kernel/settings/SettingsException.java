package dev.keel.kernel.settings;

/** Settings that cannot be used. The message names the file, the line and the cause. */
public final class SettingsException extends Exception {
  private static final long serialVersionUID = 1;

  SettingsException(String message) {
    super(message);
  }

  SettingsException(String message, Throwable cause) {
    super(message, cause);
  }
}
