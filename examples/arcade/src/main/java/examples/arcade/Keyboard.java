package examples.arcade;

import dev.keel.api.input.Input;
import dev.keel.api.input.Key;
import java.util.EnumSet;

/** Lets a player take over from the autopilot, fly, pause and start again. */
final class Keyboard {
  /** Any key takes over, except those that switch to another window, say to drop a jar. */
  private static final Key[] TAKEOVER =
      EnumSet.complementOf(EnumSet.of(Key.LEFT_ALT, Key.RIGHT_ALT, Key.LEFT_SUPER, Key.RIGHT_SUPER))
          .toArray(new Key[0]);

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
    for (Key key : TAKEOVER) {
      if (input.wasPressed(key)) {
        return true;
      }
    }
    return false;
  }
}
