package dev.keel.kernel.jar;

/** A jar that cannot be used. The message gives the cause, without the file's name. */
public final class BadJarException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean mayBeUnfinished;

  public BadJarException(String cause) {
    this(cause, false);
  }

  BadJarException(String cause, boolean mayBeUnfinished) {
    super(cause);
    this.mayBeUnfinished = mayBeUnfinished;
  }

  /** Whether a file that is still being written would look like this. */
  public boolean mayBeUnfinished() {
    return mayBeUnfinished;
  }

  /** The message. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
