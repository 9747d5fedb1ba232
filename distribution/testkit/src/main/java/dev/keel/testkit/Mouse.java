package dev.keel.testkit;

import dev.keel.api.input.InputEvent;
import dev.keel.api.input.MouseButton;
import java.util.Objects;
import java.util.Queue;

/**
 * A {@link TestEngine}'s mouse. What it does arrives in the next frame, in order. Positions are in
 * window units, and it starts in the top left corner.
 */
public final class Mouse {
  private final TestEngine engine;
  private final Queue<InputEvent> events;
  private float x;
  private float y;

  Mouse(TestEngine engine, Queue<InputEvent> events) {
    this.engine = engine;
    this.events = events;
  }

  /** Moves the cursor to a position. */
  public void moveTo(float x, float y) {
    events.add(new InputEvent.Move(x, y, x - this.x, y - this.y));
    this.x = x;
    this.y = y;
  }

  /** Moves right and down. In relative cursor mode the game sees only the motion. */
  public void moveBy(float right, float down) {
    moveTo(x + right, y + down);
  }

  /** Holds a button down until it is released. */
  public void press(MouseButton button) {
    Objects.requireNonNull(button);
    events.add(new InputEvent.ButtonDown(button, engine.keyboard().modifiers(), x, y));
  }

  /** Lets a button go. */
  public void release(MouseButton button) {
    events.add(new InputEvent.ButtonUp(Objects.requireNonNull(button), x, y));
  }

  /** Presses the left button at a position for one frame and lets it go in a second. Both run. */
  public void click(float x, float y) {
    moveTo(x, y);
    press(MouseButton.LEFT);
    engine.step();
    release(MouseButton.LEFT);
    engine.step();
  }

  /** Turns the wheel, in notches to the right and up. */
  public void scroll(float right, float up) {
    events.add(new InputEvent.Wheel(right, up));
  }

  void reset() {
    x = 0;
    y = 0;
  }
}
