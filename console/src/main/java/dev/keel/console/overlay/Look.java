package dev.keel.console.overlay;

import dev.keel.api.host.LogLevel;
import dev.keel.api.host.Scrollback;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Theme;

/** The colours and sizes that the tools share. */
final class Look {
  static final int TEXT = 0xd9e0eeff;
  static final int MUTED = 0x8894adff;
  static final int FAINT = 0x5f6a82ff;
  static final int BLUE = 0x7cb7ffff;
  static final int GREEN = 0x7ee0a3ff;
  static final int YELLOW = 0xffd173ff;
  static final int RED = 0xff7b8cff;
  static final int GLASS = 0x10141df4;
  static final int WELL = 0x090c13ff;
  static final int EDGE = 0x2b3347ff;

  /** Nothing blinks or fades, so that a picture of the tools depends on their content alone. */
  static final Theme THEME =
      Theme.DARK
          .with(Ink.TEXT, TEXT)
          .with(Ink.TEXT_MUTED, MUTED)
          .with(Ink.WINDOW, GLASS)
          .with(Ink.TITLE, 0x1a2030ff)
          .with(Ink.FIELD, WELL)
          .with(Ink.CONTROL, 0x242c40ff)
          .with(Ink.BORDER, EDGE)
          .with(Metric.TEXT_SIZE, 13)
          .with(Metric.HEADING_SIZE, 20)
          .with(Metric.CONTROL_HEIGHT, 24)
          .with(Metric.ROW_HEIGHT, 20)
          .with(Metric.PADDING, 10)
          .with(Metric.INSET, 8)
          .with(Metric.SPACING, 6)
          .with(Metric.RADIUS, 4)
          .with(Metric.WINDOW_RADIUS, 8)
          .with(Metric.FADE_TIME, 0)
          .with(Metric.CARET_BLINK, 0);

  /** For a window along an edge of the screen. */
  static final Theme DOCKED = THEME.with(Metric.WINDOW_RADIUS, 0).with(Metric.SHADOW, 0);

  private Look() {}

  static int colorOf(Scrollback.Line line) {
    if (line.color() != 0) {
      return line.color() | 0xff; // No line is to be lost to its alpha.
    }
    return switch (line.level()) {
      case COMMAND -> BLUE;
      case PRINT -> TEXT;
      case NOTE -> GREEN;
      case WARN -> YELLOW;
      case ERROR -> RED;
    };
  }

  static int colorOf(LogLevel level) {
    return switch (level) {
      case TRACE -> FAINT;
      case DEBUG -> MUTED;
      case INFO -> TEXT;
      case WARN -> YELLOW;
      case ERROR, CRASH -> RED;
    };
  }
}
