package dev.keel.kernel.keep;

/** Ends the restore of a save that is past a limit. The fields are as they were before it. */
public final class SaveRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SaveRefusedException(String reason) {
    super("it has " + reason);
  }
}
