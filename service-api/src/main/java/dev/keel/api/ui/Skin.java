package dev.keel.api.ui;

/**
 * The parts that a {@link Theme} can draw with a picture instead of a rounded box. A theme file
 * writes {@code PRIMARY_BUTTON} as {@code primaryButton}. Any thread may use these.
 */
public enum Skin {
  /** A window, title bar included. It then has no shadow. */
  WINDOW,
  /** Popups and tooltips. */
  POPUP,
  /** Buttons, combo boxes and swatches. The mouse lightens it, and a press darkens it. */
  BUTTON,
  /** Primary buttons, which otherwise look like the others if those have a picture. */
  PRIMARY_BUTTON,
  /** Text fields, lists and scroll areas. */
  FIELD
}
