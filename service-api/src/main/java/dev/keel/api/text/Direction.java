package dev.keel.api.text;

/** The base direction of paragraphs. Within one, each script runs its own way. */
public enum Direction {
  /** That of each paragraph's first letter, or else left to right. */
  AUTO,
  LEFT_TO_RIGHT,
  RIGHT_TO_LEFT
}
