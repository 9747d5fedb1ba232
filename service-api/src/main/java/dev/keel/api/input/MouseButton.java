package dev.keel.api.input;

/** A button of the mouse. Any thread may use these, and a swap keeps them. */
public enum MouseButton {
  LEFT,
  RIGHT,
  MIDDLE,
  /** The thumb button that goes back in a browser. */
  BACK,
  /** The thumb button that goes forward in a browser. */
  FORWARD,
  BUTTON_6,
  BUTTON_7,
  BUTTON_8
}
