package dev.keel.api;

/**
 * Refuses a caller's request, with a message fit to show to a user.
 *
 * <p>Any other exception counts against the bundle that threw it. This one counts against the
 * caller, so a service throws it for a wrong argument. The console prints its message when a
 * command throws it.
 */
public final class UsageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates it with a message that names the thing, the cause and, if there is one, the remedy. */
  public UsageException(String message) {
    super(message);
  }
}
