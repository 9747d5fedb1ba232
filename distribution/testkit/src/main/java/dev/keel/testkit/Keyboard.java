package dev.keel.testkit;

import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;
import java.util.EnumSet;
import java.util.Queue;
import java.util.Set;

/** A {@link TestEngine}'s keyboard. What it does arrives in the next frame, in order. */
public final class Keyboard {
  private final TestEngine engine;
  private final Queue<InputEvent> events;
  private final Set<Key> down = EnumSet.noneOf(Key.class);

  Keyboard(TestEngine engine, Queue<InputEvent> events) {
    this.engine = engine;
    this.events = events;
  }

  /** Holds a key down until it is released. Pressing it again is an auto-repeat. */
  public void press(Key key) {
    down.add(key);
    events.add(new InputEvent.KeyDown(key, modifiers(), false));
  }

  /** Lets a key go. */
  public void release(Key key) {
    down.remove(key);
    events.add(new InputEvent.KeyUp(key));
  }

  /** Presses a key for one frame and lets it go in a second. Both frames run. */
  public void tap(Key key) {
    press(key);
    engine.step();
    release(key);
    engine.step();
  }

  /**
   * Sends each character as {@link InputEvent.Text}, with no key, and runs a frame.
   *
   * @throws IllegalArgumentException for a control character: Enter and Tab are keys only
   */
  public void type(String text) {
    if (text.codePoints().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a control character is not text; tap its key, such as Key.ENTER");
    }
    text.codePoints().forEach(typed -> events.add(new InputEvent.Text(typed)));
    engine.step();
  }

  Set<Modifier> modifiers() {
    Set<Modifier> held = EnumSet.noneOf(Modifier.class);
    for (Key key : down) {
      switch (key) {
        case LEFT_SHIFT, RIGHT_SHIFT -> held.add(Modifier.SHIFT);
        case LEFT_CONTROL, RIGHT_CONTROL -> held.add(Modifier.CONTROL);
        case LEFT_ALT, RIGHT_ALT -> held.add(Modifier.ALT);
        case LEFT_SUPER, RIGHT_SUPER -> held.add(Modifier.SUPER);
        default -> {}
      }
    }
    return held;
  }

  void reset() {
    down.clear();
  }
}
