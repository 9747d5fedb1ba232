package dev.keel.api.window;

/**
 * What the mouse cursor does over a {@link Window}. Any thread may use these; a swap keeps them.
 */
public enum CursorMode {
  /** It is visible and free. */
  NORMAL,
  /** It is invisible, for a game that draws its own. */
  HIDDEN,
  /**
   * It is invisible and cannot leave the focused window. The mouse reports unbounded motion,
   * without acceleration where the platform allows, and its position stands still.
   */
  RELATIVE
}
