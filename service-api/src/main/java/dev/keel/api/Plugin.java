package dev.keel.api;

/**
 * A game, a mod or a part of the engine.
 *
 * <p>Name the class in {@code META-INF/services/dev.keel.api.Plugin} and give it a constructor
 * without parameters. Every version of the jar gets a new instance: it is constructed, its {@link
 * Keep} fields are restored, and it is started, all on the frame thread between two frames.
 */
public interface Plugin {
  /**
   * Registers this version's callbacks and publishes its services. Runs again after every swap.
   *
   * <p>If it throws, what it registered is revoked, {@link #stop} is not called, and the previous
   * version takes over again.
   */
  void start(PluginContext context) throws Exception;

  /**
   * Releases what the context does not know about, such as threads. The {@link Keep} fields have
   * been captured by now, so changes to them are not carried over.
   */
  default void stop() throws Exception {}
}
