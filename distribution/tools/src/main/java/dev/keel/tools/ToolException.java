package dev.keel.tools;

/** Why a command cannot do its work, in words for its user: the file, the cause and a remedy. */
public final class ToolException extends Exception {
  private static final long serialVersionUID = 1;

  public ToolException(String message) {
    super(message);
  }

  public ToolException(String message, Throwable cause) {
    super(message, cause);
  }
}
