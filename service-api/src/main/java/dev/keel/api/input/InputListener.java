package dev.keel.api.input;

/**
 * Receives input in the order in which it happened. Publish one with {@link
 * dev.keel.api.PluginContext#publish}; the highest rank hears first.
 *
 * <p>It is called on the frame thread, in {@link dev.keel.api.Phase#INPUT}. No event is lost or
 * repeated when either side is swapped.
 */
@FunctionalInterface
public interface InputListener {
  /**
   * Handles one event.
   *
   * @return true to consume it, which hides it from listeners of lower rank and from {@link Input}.
   *     A release cannot be consumed, so that a menu which opens leaves no key stuck in the game
   */
  boolean handle(InputEvent event);
}
