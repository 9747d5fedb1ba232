package dev.keel.kernel.keep;

/** Ends the capture or restore of a save that is past a limit. The fields are as they were. */
public final class SaveRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  static final String NO_MEMORY = "more data than there is memory for";

  /** Completes "it has ...". */
  final String reason;

  SaveRefusedException(String reason) {
    super("it has " + reason);
    this.reason = reason;
  }
}
