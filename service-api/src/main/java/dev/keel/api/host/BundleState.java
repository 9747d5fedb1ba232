package dev.keel.api.host;

/** What a bundle is doing. */
public enum BundleState {
  /** Running. A library is active once it is linked. */
  ACTIVE,
  /** Paused, with its state, until a service or package that it needs arrives. */
  WAITING,
  /** Paused, with its state, because it threw. */
  SUSPENDED,
  /** Paused, with its state, on request. */
  STOPPED,
  /** A jar that was refused or rolled back. */
  REFUSED,
  /** A jar that another of the same identity overrides, or that was uninstalled. */
  UNUSED
}
