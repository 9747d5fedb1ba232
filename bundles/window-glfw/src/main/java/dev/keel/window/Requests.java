package dev.keel.window;

import dev.keel.api.window.CursorMode;
import dev.keel.api.window.WindowMode;
import org.jspecify.annotations.Nullable;

/** What the game and the settings want of the window. It is kept across swaps. */
final class Requests {
  /** In a number that may be {@code auto}. */
  static final int AUTO = 0;

  private static final int MAX_TITLE = 1000;

  String gameName = "";
  String title = "";
  WindowMode mode = WindowMode.WINDOWED;
  CursorMode cursor = CursorMode.NORMAL;
  boolean cursorFreed;
  boolean vsync;
  boolean resizable;
  float scale = AUTO;
  int monitor;
  int exclusiveWidth = AUTO;
  int exclusiveHeight = AUTO;
  int refreshRate = AUTO;

  /** The size in windowed mode, in window units. It follows when the user resizes the window. */
  int width = 1;

  int height = 1;

  /** The mode that the fullscreen key goes back to. */
  WindowMode lastFullscreen = WindowMode.BORDERLESS;

  /** Where the window was before it went fullscreen. */
  @Nullable Area windowedArea;

  /** The monitor as it was before exclusive mode changed its resolution. */
  @Nullable Area desktopArea;

  boolean shown;

  /** The clipboard of a headless engine. */
  String clipboard = "";

  // The user can resize and move the window too, so each such request is carried out only once.
  boolean resizePending;
  boolean movePending;
  boolean modePending;

  CursorMode effectiveCursor() {
    return cursorFreed ? CursorMode.NORMAL : cursor;
  }

  String effectiveTitle() {
    return title.isEmpty() ? gameName : title;
  }

  /** Makes a title fit for a title bar: one line, of a length that every window system takes. */
  static String tidyTitle(String title) {
    StringBuilder tidy = new StringBuilder();
    title
        .codePoints()
        .limit(MAX_TITLE)
        .map(c -> Character.isISOControl(c) ? ' ' : c)
        .map(c -> Character.getType(c) == Character.SURROGATE ? 0xFFFD : c)
        .forEach(tidy::appendCodePoint);
    return tidy.toString();
  }
}
