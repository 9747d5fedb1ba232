package starter;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.draw.Canvas;
import dev.keel.api.input.Key;
import dev.keel.api.states.State;
import java.util.List;

/** A sub-state that lies over {@link Play} while the autopilot sails. */
final class Title extends State {
  /** The built-in font has only ASCII. */
  static final String NAME = "@TITLE@";

  private static final List<Key> STEERING_KEYS =
      List.of(Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT, Key.W, Key.A, Key.S, Key.D);

  /** Tells the state below that the player takes over. */
  record Start() implements Event {}

  @Keep private final String message;
  @Keep private float age;

  Title(String message) {
    this.message = message;
  }

  @Override
  public boolean ticksBelow() {
    return true;
  }

  @Override
  public void tick(float delta) {
    age += delta;
  }

  @Override
  public boolean on(Event event) {
    // Not at once, or a player who is still steering would never see the score.
    boolean steers = age > 1 && STEERING_KEYS.stream().anyMatch(key -> isPress(event, key));
    if (steers || isPress(event, Key.SPACE) || isPress(event, Key.ENTER)) {
      states().send(new Start());
      pop();
    }
    return true;
  }

  @Override
  public void render(Canvas canvas) {
    View.fit(canvas);
    View.centred(canvas, NAME, 110, 12, View.TEXT);
    View.centred(canvas, message, 250, 3, View.TEXT);
    View.centred(canvas, "Press Space, then steer with the arrow keys", 640, 3, View.GOLD);
  }
}
