package dev.keel.api.ui;

/**
 * The colours of a {@link Theme}. A theme file writes {@code TEXT_MUTED} as {@code textMuted}. Any
 * thread may use these.
 */
public enum Ink {
  /** Labels and values. */
  TEXT(0xe9edf5ff, 0x1c2333ff),
  /** Hints, arrows, and the titles of windows that lack the keyboard. */
  TEXT_MUTED(0x9ba6bdff, 0x596379ff),
  /** Primary buttons, ticks, the filled part of bars. */
  ACCENT(0x376aebff, 0x2f62e0ff),
  /** Text and marks on the accent. */
  ON_ACCENT(0xffffffff, 0xffffffff),
  /** The ring round the focused widget, and the caret. */
  FOCUS(0x8fb4ffff, 0x1d49b8ff),
  /** Behind selected text and rows. */
  SELECTION(0x376aeb70, 0x2f62e040),
  /** A window's background. */
  WINDOW(0x1a1f2cff, 0xf6f7faff),
  /** A window's title bar. */
  TITLE(0x232a3bff, 0xe6e9f0ff),
  /** The background of popups and tooltips. */
  POPUP(0x252c3eff, 0xffffffff),
  /** The edges of windows and fields, and separators. */
  BORDER(0x363f56ff, 0xc9cfdcff),
  /** Buttons and combo boxes. */
  CONTROL(0x303950ff, 0xe2e6efff),
  /** What is sunken: text fields, lists, the tracks of sliders. */
  FIELD(0x11151fff, 0xffffffff),
  /** Laid over what the mouse is on. */
  HOVER(0xffffff1a, 0x1c233314),
  /** Laid over what is pressed. */
  PRESS(0x00000040, 0x1c233330),
  /** The thumbs of scroll bars, and the edges of empty check boxes. */
  THUMB(0x66728fff, 0x818ba2ff),
  /** Below windows and popups. */
  SHADOW(0x00000080, 0x1c233348),
  /** Laid over all that is below a modal window. */
  DIM(0x05070cb0, 0x1c233370);

  final int dark;
  final int light;

  Ink(int dark, int light) {
    this.dark = dark;
    this.light = light;
  }
}
