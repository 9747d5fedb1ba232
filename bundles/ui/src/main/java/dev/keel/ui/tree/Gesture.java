package dev.keel.ui.tree;

import dev.keel.api.input.Key;

/** Input that is addressed to one widget. Positions are in the units of its pane. */
public sealed interface Gesture {
  /** The left button went down, for the {@code count}th time in quick succession. */
  record Press(float x, float y, int count, boolean shift) implements Gesture {}

  record Drag(float x, float y) implements Gesture {}

  /** The left button came up on it; or Enter or Space was pressed, with a count of 0. */
  record Click(float x, float y, int count) implements Gesture {}

  record RightClick() implements Gesture {}

  record Typed(int codePoint) implements Gesture {}

  /**
   * A key went down.
   *
   * @param command Control, or Command on a Mac
   * @param word whether the caret moves by words
   */
  record Stroke(Key key, boolean shift, boolean command, boolean word) implements Gesture {}
}
