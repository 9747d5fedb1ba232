package dev.keel.api;

/**
 * Implemented by a published service that holds a device only while it is the current provider.
 *
 * <p>Both methods run on the frame thread between frames, strictly in turn. The outgoing provider
 * is deactivated before the incoming one is activated, and before its plugin or any service that it
 * requires is stopped for good.
 */
public interface Standby {
  /**
   * It has become the current provider. If this throws, the plugin fails and the next in rank takes
   * over; {@link #deactivate} is not called, so release what was acquired first.
   */
  void activate();

  /** It is outranked, or its plugin is leaving or has to wait. */
  void deactivate();
}
