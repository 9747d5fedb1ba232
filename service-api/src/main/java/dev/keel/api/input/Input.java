package dev.keel.api.input;

/**
 * The keyboard and mouse, by polling. {@link InputListener} gives the same as events. A headless
 * engine has this service too, and nothing ever happens on it.
 *
 * <p>Presses, releases and motion are reported for an interval. In {@link
 * dev.keel.api.Phase#FIXED_UPDATE} it is the time since the previous step, and anywhere else the
 * time since the previous frame. So each press is seen by exactly one frame and exactly one step,
 * whether a frame has no steps or several. Only presses and motion made while game time stands
 * still never reach a step. A tap within one interval is both pressed and released, and not held.
 *
 * <p>Positions are in window units, from the window's top left corner.
 *
 * <p>Frame thread only. A swap loses nothing and repeats nothing: what is held stays held. When the
 * window loses the focus, all that is held is released.
 */
public interface Input {
  /** Whether the key is down. */
  boolean isHeld(Key key);

  /** Whether the button is down. */
  boolean isHeld(MouseButton button);

  /** Whether the key went down in this interval. Auto-repeat does not count. */
  boolean wasPressed(Key key);

  /** Whether the button went down in this interval. */
  boolean wasPressed(MouseButton button);

  /** Whether the key came up in this interval. */
  boolean wasReleased(Key key);

  /** Whether the button came up in this interval. */
  boolean wasReleased(MouseButton button);

  /** The cursor's distance from the left edge. It may lie outside the window. */
  float mouseX();

  /** The cursor's distance from the top edge. It may lie outside the window. */
  float mouseY();

  /** How far the mouse moved right in this interval. */
  float mouseDeltaX();

  /** How far the mouse moved down in this interval. */
  float mouseDeltaY();

  /** Notches scrolled to the right in this interval. A touchpad gives fractions. */
  float wheelX();

  /** Notches scrolled up, away from the user, in this interval. A touchpad gives fractions. */
  float wheelY();

  /**
   * What the user's keyboard layout calls a key: for {@link Key#W}, "W" on QWERTY and "Z" on
   * AZERTY. A key that types nothing has an English name, such as "Left Shift".
   */
  String label(Key key);
}
