package dev.keel.api;

/**
 * A service that a plugin can do without. Any thread may use it. Presence changes only between
 * frames.
 *
 * @param <T> the service's interface
 */
public interface OptionalService<T> {
  /** Whether some bundle provides the service now. */
  boolean isPresent();

  /**
   * The stable reference. Its methods throw {@link ServiceUnavailableException} while the service
   * is absent.
   */
  T get();
}
