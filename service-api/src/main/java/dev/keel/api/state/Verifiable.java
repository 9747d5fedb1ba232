package dev.keel.api.state;

/**
 * Marks an API class that a save holds field by field, and whose fields must fit together. A save
 * is not trusted, so each such object is asked after it is restored. Only classes of the API
 * implement this.
 */
public interface Verifiable {
  /** Throws if no calls of its methods could have left it as it is. It then starts fresh. */
  void verify();
}
