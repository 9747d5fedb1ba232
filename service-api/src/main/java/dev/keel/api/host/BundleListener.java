package dev.keel.api.host;

/**
 * Hears of swaps, refusals and suspensions. Publish one with {@link
 * dev.keel.api.PluginContext#publish}.
 *
 * <p>It is called on the frame thread between frames, in the order of the events. A bundle's new
 * version hears of its own swap, and of all that happened while it was being swapped.
 */
@FunctionalInterface
public interface BundleListener {
  /** Handles one event. If it throws, its plugin is suspended. */
  void handle(BundleEvent event);
}
