package examples.arcade;

import dev.keel.api.input.Input;
import dev.keel.api.input.Key;

/** Lets a player take over from the autopilot, fly, pause and start again. */
final class Keyboard {
  private static final Key[] KEYS = Key.values();

  private final Input input;

  Keyboard(Input input) {
    this.input = input;
  }

  void control(World world, Tuning tuning) {
    if (world.autopilot && !anyKeyWasPressed()) {
      return;
    }
    world.autopilot = false;
    if (input.wasPressed(Key.P)) {
      world.paused = !world.paused;
    }
    if (world.isOver() && input.wasPressed(Key.ENTER)) {
      world.newGame(tuning);
    }
    world.ship.steer(
        held(Key.RIGHT, Key.D) - held(Key.LEFT, Key.A),
        held(Key.DOWN, Key.S) - held(Key.UP, Key.W),
        input.isHeld(Key.SPACE) || input.wasPressed(Key.SPACE));
  }

  private int held(Key key, Key alternative) {
    return input.isHeld(key) || input.isHeld(alternative) ? 1 : 0;
  }

  private boolean anyKeyWasPressed() {
    for (Key key : KEYS) {
      if (input.wasPressed(key)) {
        return true;
      }
    }
    return false;
  }
}
