package dev.keel.console.overlay;

/** What can be opened. */
public enum Part {
  CONSOLE,
  JOURNAL,
  TOOLBAR
}
