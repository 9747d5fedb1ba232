package dev.keel.api.input;

import dev.keel.api.Event;
import java.util.Set;

/**
 * Something that the user did. Later releases may add kinds, so ignore those that you do not know.
 *
 * <p>Events are values: any thread may use them, across swaps. Positions and distances are in
 * window units, as in {@link Input}.
 */
public sealed interface InputEvent extends Event {
  /**
   * A key went down.
   *
   * @param repeat whether it was down already, and this is the keyboard's auto-repeat
   */
  record KeyDown(Key key, Set<Modifier> modifiers, boolean repeat) implements InputEvent {
    /** Copies the set. */
    public KeyDown {
      modifiers = Set.copyOf(modifiers);
    }
  }

  /** A key came up, or the window lost the focus while it was down. */
  record KeyUp(Key key) implements InputEvent {}

  /**
   * A character was typed, with layout, Shift, dead keys and auto-repeat applied. Control
   * characters are not text: Enter, Tab and Backspace arrive as keys only.
   */
  record Text(int codePoint) implements InputEvent {
    /** The character as a string. */
    public String text() {
      return Character.toString(codePoint);
    }
  }

  /** A mouse button went down with the cursor at x, y. */
  record ButtonDown(MouseButton button, Set<Modifier> modifiers, float x, float y)
      implements InputEvent {
    /** Copies the set. */
    public ButtonDown {
      modifiers = Set.copyOf(modifiers);
    }
  }

  /** A mouse button came up, or the window lost the focus while it was down. */
  record ButtonUp(MouseButton button, float x, float y) implements InputEvent {}

  /** The mouse moved by deltaX, deltaY, and the cursor is now at x, y. */
  record Move(float x, float y, float deltaX, float deltaY) implements InputEvent {}

  /** The wheel turned, in notches to the right and up. */
  record Wheel(float deltaX, float deltaY) implements InputEvent {}
}
