package dev.keel.api.host;

/**
 * Something that has happened to a bundle. It is a value: any thread may hold it, across swaps.
 *
 * @param bundle its name, or its jar's file name if that could not be read
 * @param message the line that the kernel printed about it
 */
public record BundleEvent(Kind kind, String bundle, String message) {
  /** What has happened. Later releases may add kinds. */
  public enum Kind {
    /** It has arrived while the game runs. */
    ADDED,
    /** A new version has proved itself. */
    SWAPPED,
    /** It has started over with fresh state. */
    RESTARTED,
    REMOVED,
    /** It was stopped on request. */
    STOPPED,
    /** It was resumed on request, or has got what it waited for. */
    STARTED,
    /** It lacks a service or a package. */
    WAITING,
    /** A jar could not be read or linked. */
    REFUSED,
    /** A new version threw, and the old one runs again. */
    ROLLED_BACK,
    /** It threw, and is paused with its state. */
    SUSPENDED;

    /** Whether something went wrong. */
    public boolean isFailure() {
      return this == REFUSED || this == ROLLED_BACK || this == SUSPENDED;
    }
  }
}
