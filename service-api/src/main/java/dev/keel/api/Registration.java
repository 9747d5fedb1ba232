package dev.keel.api;

/**
 * Something registered through a {@link PluginContext}. It is revoked when its version leaves, so
 * most plugins never hold one.
 */
public interface Registration {
  /** Revokes it early. Any thread may call this, any number of times. */
  void revoke();
}
