package dev.keel.api.state;

import dev.keel.api.Owner;
import org.jspecify.annotations.Nullable;

/**
 * Published by a bundle whose handles can be saved: a save holds the name in place of the handle.
 * Frame thread only.
 */
public interface HandleNames {
  /**
   * A name that finds this handle's like in a later run, or null if the handle is not this bundle's
   * or has no lasting name. It begins with a word and a colon that no other bundle uses.
   */
  @Nullable String nameOf(Handle handle);

  /**
   * The handle of a name, which {@code owner} then holds; or null if the name is not this bundle's
   * or leads nowhere. The name comes from a file, so it cannot be trusted.
   */
  @Nullable Handle resolve(String name, Owner owner);
}
