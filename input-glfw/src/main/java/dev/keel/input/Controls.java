package dev.keel.input;

import dev.keel.api.UsageException;
import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;

/** Numbers keys and mouse buttons in one range, since both are pressed, held and released alike. */
final class Controls {
  private static final Key[] KEYS = Key.values();
  private static final MouseButton[] BUTTONS = MouseButton.values();

  static final int COUNT = KEYS.length + BUTTONS.length;

  private Controls() {}

  // The API is loaded once per process, so these numbers hold across swaps.
  @SuppressWarnings("EnumOrdinal")
  static int of(Key key) {
    if (key == null) {
      throw new UsageException("the key cannot be null");
    }
    return key.ordinal();
  }

  @SuppressWarnings("EnumOrdinal")
  static int of(MouseButton button) {
    if (button == null) {
      throw new UsageException("the mouse button cannot be null");
    }
    return KEYS.length + button.ordinal();
  }

  static boolean isKey(int control) {
    return control < KEYS.length;
  }

  static Key key(int control) {
    return KEYS[control];
  }

  static MouseButton button(int control) {
    return BUTTONS[control - KEYS.length];
  }
}
