package dev.keel.api;

import dev.keel.api.state.Handle;

/**
 * A bundle over all its versions, as the owner of assets, mounts and other resources. It is one
 * object from the bundle's arrival to its removal, and a service may keep it for as long as it
 * likes. Any thread may ask. Only the kernel implements it.
 */
public interface Owner extends Handle {
  /** The bundle's name, as {@code k.list} shows it. */
  String name();

  /** Whether the bundle has gone for good, so that what it owns is to be released. */
  boolean isRemoved();

  /** Counts its starts: it grows with every swap, rollback and resumption. */
  long starts();

  /** Whether the calling thread is in {@link Plugin#start} of one of its plugins. */
  boolean isStarting();
}
