package dev.keel.api;

/**
 * Implemented by a published service that has to know who is calling. Each bundle's reference to
 * the service then leads to a view of its own.
 *
 * @param <T> the service's interface
 */
public interface PerOwner<T> {
  /**
   * Makes the view for one bundle. Any thread may call it, and again for the same owner, so a view
   * holds no state but its owner.
   */
  T viewFor(Owner owner);
}
