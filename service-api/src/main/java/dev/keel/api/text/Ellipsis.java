package dev.keel.api.text;

/** What ends a line that {@link Wrap#NONE} or {@link TextStyle#maxLines} leaves no room for. */
public enum Ellipsis {
  /** Nothing. */
  NONE,
  /** "…" after the last grapheme that fits. */
  CHARACTER,
  /** "…" after the last whole word that fits, or if none does, after the last grapheme. */
  WORD
}
