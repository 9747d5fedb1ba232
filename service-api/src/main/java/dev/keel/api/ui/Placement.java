package dev.keel.api.ui;

/** Where something goes in a space that is wider than it. Any thread may use these. */
public enum Placement {
  LEFT,
  CENTER,
  RIGHT
}
