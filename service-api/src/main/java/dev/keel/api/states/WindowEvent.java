package dev.keel.api.states;

import dev.keel.api.Event;

/**
 * Tells a state how the window now differs from what it last heard. A state enters believing that
 * the window has the focus and is not minimised, so none misses a loss while it loads or is
 * covered.
 */
public enum WindowEvent implements Event {
  FOCUS_LOST,
  FOCUS_GAINED,
  MINIMIZED,
  RESTORED
}
