package dev.keel.api.text;

/** Where lines lie in their box. */
public enum Align {
  /** Left, or right in a paragraph that runs from right to left. */
  START,
  /** The other side than {@link #START}. */
  END,
  LEFT,
  CENTER,
  RIGHT,
  /** Wrapped lines fill the box; a paragraph's last is at the {@link #START}. */
  JUSTIFY
}
