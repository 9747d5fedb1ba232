package dev.keel.input;

import dev.keel.api.Contribution;
import dev.keel.api.Published;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Modifier;
import dev.keel.input.InputState.Cursor;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Offers what the devices report to the listeners, and records what they do not consume. Event
 * objects are made only while somebody listens, so a game that polls causes no garbage.
 */
final class Dispatcher {
  private final InputState state;
  private final Published<InputListener> listeners;
  private final Consumer<Throwable> blame;

  Dispatcher(InputState state, Published<InputListener> listeners, Consumer<Throwable> blame) {
    this.state = state;
    this.listeners = listeners;
    this.blame = blame;
  }

  /** One of the {@link Controls} went down, or repeats if it is down already. */
  void press(int control, Set<Modifier> modifiers) {
    boolean repeat = state.down[control];
    if (repeat && !Controls.isKey(control)) {
      return;
    }
    state.down[control] = true;
    boolean consumed = isHeard() && offer(downEvent(control, modifiers, repeat));
    if (!consumed && !repeat) {
      state.held[control] = true;
      state.frame.pressed[control] = true;
      state.step.pressed[control] = true;
    }
  }

  /** It turns out to be down, but when it went down is unknown. */
  void hold(int control) {
    if (!state.down[control]) {
      state.down[control] = true;
      state.held[control] = true;
    }
  }

  void release(int control) {
    if (!state.down[control]) {
      return;
    }
    state.down[control] = false;
    if (isHeard()) {
      InputEvent event = upEvent(control);
      for (Contribution<InputListener> listener : listeners.all()) {
        consumes(listener.value(), event);
      }
    }
    if (state.held[control]) {
      state.held[control] = false;
      state.frame.released[control] = true;
      state.step.released[control] = true;
    }
  }

  void releaseAll() {
    for (int control = 0; control < Controls.COUNT; control++) {
      release(control);
    }
  }

  void type(int codePoint) {
    if (isHeard() && Character.isValidCodePoint(codePoint)) {
      offer(new InputEvent.Text(codePoint));
    }
  }

  /** The mouse moved to a position in window units. */
  void move(double x, double y) {
    Cursor cursor = state.cursor;
    float deltaX = cursor.continuous ? (float) (x - cursor.originX) : 0;
    float deltaY = cursor.continuous ? (float) (y - cursor.originY) : 0;
    float oldX = cursor.x;
    float oldY = cursor.y;
    place(x, y);
    if (deltaX == 0 && deltaY == 0 && cursor.x == oldX && cursor.y == oldY) {
      return;
    }
    if (!(isHeard() && offer(new InputEvent.Move(cursor.x, cursor.y, deltaX, deltaY)))) {
      state.frame.deltaX += deltaX;
      state.frame.deltaY += deltaY;
      state.step.deltaX += deltaX;
      state.step.deltaY += deltaY;
    }
  }

  /** The cursor is at a position in window units, without the mouse having moved. */
  void place(double x, double y) {
    Cursor cursor = state.cursor;
    cursor.originX = x;
    cursor.originY = y;
    cursor.continuous = true;
    if (!cursor.relative) {
      cursor.x = (float) x;
      cursor.y = (float) y;
    }
  }

  /** The cursor came into the window, from wherever it was last seen. */
  void enter() {
    state.cursor.continuous = false;
  }

  void scroll(float right, float up) {
    if (!(isHeard() && offer(new InputEvent.Wheel(right, up)))) {
      state.frame.wheelX += right;
      state.frame.wheelY += up;
      state.step.wheelX += right;
      state.step.wheelY += up;
    }
  }

  private InputEvent downEvent(int control, Set<Modifier> modifiers, boolean repeat) {
    return Controls.isKey(control)
        ? new InputEvent.KeyDown(Controls.key(control), modifiers, repeat)
        : new InputEvent.ButtonDown(
            Controls.button(control), modifiers, state.cursor.x, state.cursor.y);
  }

  private InputEvent upEvent(int control) {
    return Controls.isKey(control)
        ? new InputEvent.KeyUp(Controls.key(control))
        : new InputEvent.ButtonUp(Controls.button(control), state.cursor.x, state.cursor.y);
  }

  private boolean isHeard() {
    return !listeners.all().isEmpty();
  }

  /** Returns whether a listener consumed it. */
  private boolean offer(InputEvent event) {
    for (Contribution<InputListener> listener : listeners.all()) {
      if (consumes(listener.value(), event)) {
        return true;
      }
    }
    return false;
  }

  private boolean consumes(InputListener listener, InputEvent event) {
    try {
      return listener.handle(event);
    } catch (Throwable thrown) {
      blame.accept(thrown);
      return false;
    }
  }
}
