package starter;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Canvas;
import dev.keel.api.input.Key;
import dev.keel.api.states.State;
import java.util.List;

/** A sub-state that lies over {@link Play} while the autopilot sails. */
final class Title extends State {
  /** The default font has no Chinese, Japanese, Korean or Indic letters; see {@link Labels}. */
  static final String NAME = "@TITLE@";

  private static final List<Key> STEERING_KEYS =
      List.of(Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT, Key.W, Key.A, Key.S, Key.D);

  /** Tells the state below that the player takes over. */
  record Start() implements Event {}

  @Keep private final String message;
  @Keep private float age;

  private Labels labels;

  Title(String message) {
    this.message = message;
  }

  @Override
  public void wire(PluginContext context) {
    labels = new Labels(context);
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
    canvas.viewport(View.SCREEN);
    labels.centred(canvas, NAME, 100, 110, View.TEXT);
    labels.centred(canvas, message, 245, 30, View.TEXT);
    labels.centred(canvas, "Press Space, then steer with the arrow keys", 636, 30, View.GOLD);
  }
}
