package dev.keel.input;

import dev.keel.api.input.Input;
import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.input.InputState.Interval;

/**
 * The published service: a view of the state, for the frame or for the fixed step that is running.
 */
final class PolledInput implements Input {
  private final InputState state;
  private final KeyLabels labels;
  private Interval interval;

  PolledInput(InputState state, KeyLabels labels) {
    this.state = state;
    this.labels = labels;
    this.interval = state.frame;
  }

  void beginStep() {
    interval = state.step;
  }

  void endStep() {
    state.step.clear();
    interval = state.frame;
  }

  @Override
  public boolean isHeld(Key key) {
    return state.held[Controls.of(key)];
  }

  @Override
  public boolean isHeld(MouseButton button) {
    return state.held[Controls.of(button)];
  }

  @Override
  public boolean wasPressed(Key key) {
    return interval.pressed[Controls.of(key)];
  }

  @Override
  public boolean wasPressed(MouseButton button) {
    return interval.pressed[Controls.of(button)];
  }

  @Override
  public boolean wasReleased(Key key) {
    return interval.released[Controls.of(key)];
  }

  @Override
  public boolean wasReleased(MouseButton button) {
    return interval.released[Controls.of(button)];
  }

  @Override
  public float mouseX() {
    return state.cursor.x;
  }

  @Override
  public float mouseY() {
    return state.cursor.y;
  }

  @Override
  public float mouseDeltaX() {
    return interval.deltaX;
  }

  @Override
  public float mouseDeltaY() {
    return interval.deltaY;
  }

  @Override
  public float wheelX() {
    return interval.wheelX;
  }

  @Override
  public float wheelY() {
    return interval.wheelY;
  }

  @Override
  public String label(Key key) {
    return labels.of(key);
  }
}
