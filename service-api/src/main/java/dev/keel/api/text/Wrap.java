package dev.keel.api.text;

/** Where a line that is too long for its box may break. A line feed always breaks it. */
public enum Wrap {
  /** Where Unicode allows it, and at hyphens. A word that fills a whole line breaks anywhere. */
  WORD,
  /** Between any two graphemes. */
  CHARACTER,
  /** Nowhere: the line overflows, or ends in an {@link Ellipsis}. */
  NONE
}
