package dev.keel.api.window;

/** How a {@link Window} uses its monitor. Any thread may use these, and a swap keeps them. */
public enum WindowMode {
  /** An ordinary window with a title bar. */
  WINDOWED,
  /** Covers the monitor, which stays in the desktop's video mode. */
  BORDERLESS,
  /** Takes over the monitor in a {@link VideoMode} of its own, and minimises on losing focus. */
  EXCLUSIVE
}
