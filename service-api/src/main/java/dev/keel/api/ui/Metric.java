package dev.keel.api.ui;

/**
 * The numbers of a {@link Theme}, in window units unless they are times. A theme file writes {@code
 * TEXT_SIZE} as {@code textSize}. Any thread may use these.
 */
public enum Metric {
  /** The size of text. */
  TEXT_SIZE(14, 1),
  /** The size of headings. */
  HEADING_SIZE(20, 1),
  /** The least height of buttons, fields and sliders. */
  CONTROL_HEIGHT(30, 1),
  /** The least height of the rows of lists, trees and menus. */
  ROW_HEIGHT(26, 1),
  /** The width that fields, sliders and lists ask for. */
  FIELD_WIDTH(180, 1),
  /** Between a window's edge and its content. */
  PADDING(14, 0),
  /** Between a control's edge and its text. */
  INSET(10, 0),
  /** Between widgets. */
  SPACING(8, 0),
  /** How far a tree's children are indented. */
  INDENT(18, 0),
  /** The radius of a control's corners. */
  RADIUS(6, 0),
  /** The radius of a window's corners. */
  WINDOW_RADIUS(10, 0),
  /** The thickness of edges. */
  BORDER(1, 0),
  /** How far shadows reach. */
  SHADOW(22, 0),
  /** The width of a scroll bar's lane. */
  SCROLL_BAR(12, 1),
  /** Seconds that a highlight takes to come and go. */
  FADE_TIME(0.1f, 0),
  /** Seconds before a tooltip appears. */
  TOOLTIP_DELAY(0.5f, 0),
  /** Seconds from one blink of the caret to the next; 0 keeps it steady. */
  CARET_BLINK(1, 0);

  /** The greatest value of any metric. */
  public static final float MAX = 1000;

  final float standard;
  final float least;

  Metric(float standard, float least) {
    this.standard = standard;
    this.least = least;
  }

  /** Whether it is a time, which {@link Theme#scaled} leaves alone. */
  public boolean isTime() {
    return this == FADE_TIME || this == TOOLTIP_DELAY || this == CARET_BLINK;
  }
}
