package dev.keel.api.window;

import java.util.List;

/**
 * The game's window. A headless engine has an imaginary one, which takes every request, so a game
 * needs no branch.
 *
 * <p>A setter is a request, which is carried out at the start of the next frame. Each has a {@code
 * window.*} setting, and whichever of the two changed last wins. Sizes are in window units, in
 * which a game draws: on a HiDPI monitor a unit is more than one pixel.
 *
 * <p>Frame thread only. The window, and all that was set here, survives every swap.
 */
public interface Window {
  /** The greatest width or height of a window. */
  int MAX_SIZE = 16384;

  /** The most characters that {@link #setClipboard} takes. */
  int MAX_CLIPBOARD = 1 << 22;

  /** Whether the window is imaginary. */
  boolean isHeadless();

  /** The text in the title bar. */
  String title();

  /** Sets the title. The empty string stands for the setting {@code game.name}. */
  void setTitle(String title);

  /** The width in window units. It is never 0: a minimised window keeps its last size. */
  int width();

  /** The height in window units. It is never 0: a minimised window keeps its last size. */
  int height();

  /** The width in pixels. */
  int pixelWidth();

  /** The height in pixels. */
  int pixelHeight();

  /** Pixels per window unit, such as 2 on a HiDPI monitor. */
  float contentScale();

  /**
   * Asks for a size in {@link WindowMode#WINDOWED} mode. {@link #width} and {@link #height} follow
   * once the desktop has obliged, which it need not.
   *
   * @throws dev.keel.api.UsageException unless both are from 1 to {@link #MAX_SIZE}
   */
  void setSize(int width, int height);

  /** The mode that was last asked for. */
  WindowMode mode();

  /** Enters or leaves fullscreen, on the monitor that the window is on. */
  void setMode(WindowMode mode);

  /** The monitors connected now, the primary one first; none when headless. Builds a new list. */
  List<Monitor> monitors();

  /** The index in {@link #monitors} of the one that shows most of the window, or 0. */
  int monitor();

  /**
   * Moves the window to one of the {@link #monitors}, or to the primary one if that index has none.
   */
  void setMonitor(int index);

  /** Chooses the video mode for {@link WindowMode#EXCLUSIVE}. The monitor's nearest one is used. */
  void setVideoMode(VideoMode mode);

  /** Whether frames are asked to wait for the monitor's refresh. */
  boolean isVsync();

  /** Turns waiting for the monitor's refresh on or off. */
  void setVsync(boolean vsync);

  /**
   * The cursor mode that was last asked for, or normal while the cursor is {@linkplain
   * #setCursorFreed freed}.
   */
  CursorMode cursorMode();

  /** Shows, hides or captures the mouse cursor. */
  void setCursorMode(CursorMode mode);

  /**
   * For tools such as the console: makes the cursor normal for as long as this is on. Afterwards it
   * has the mode that was last asked for, even if that was asked for meanwhile.
   */
  void setCursorFreed(boolean freed);

  /** Whether keys go to this window. A headless window always has the focus. */
  boolean isFocused();

  /** Whether the window is minimised. Frames go on meanwhile. */
  boolean isMinimized();

  /** The text on the clipboard, or the empty string. A headless engine has one of its own. */
  String clipboard();

  /**
   * Puts text on the clipboard, at once.
   *
   * @throws dev.keel.api.UsageException if it holds a NUL or is longer than {@link #MAX_CLIPBOARD}
   */
  void setClipboard(String text);
}
