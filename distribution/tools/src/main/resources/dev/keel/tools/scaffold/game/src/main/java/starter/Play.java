package starter;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Canvas;
import dev.keel.api.input.Input;
import dev.keel.api.input.Key;
import dev.keel.api.states.Loading;
import dev.keel.api.states.State;
import dev.keel.api.store.Store;

/** The main state. It joins the keys, the settings and the screen to the {@link Sea}. */
final class Play extends State {
  /** What outlasts a run: the store saves the marked fields. */
  static final class Best {
    @Keep int score;
  }

  // A state keeps only its marked fields. The others start anew with each version of the code.
  @Keep final Sea sea = new Sea();
  @Keep final Best best = new Best();
  @Keep boolean autopilot = true;

  private final View view = new View();
  private Input input;
  private Store store;

  /** Says what has to be loaded before the state begins. */
  @Override
  public void preload(Loading load) {
    View.PICTURES.forEach(load::texture);
    load.optional(load.restore("best", best));
  }

  /** Runs once, when all has loaded. */
  @Override
  public void init() {
    newRound();
    push(new Title("Collect the coins, and mind the rocks"));
  }

  /** Runs after init, and again for each new version of the code. */
  @Override
  public void wire(PluginContext context) {
    input = context.require(Input.class);
    store = context.require(Store.class);
    view.wire(context);
    context.onSettings(settings -> sea.boat.speed = (float) settings.getDouble("boat.speed"));
  }

  @Override
  public void tick(float delta) {
    if (autopilot) {
      sea.boat.steerToCoins(sea.items);
    } else {
      sea.boat.steer(
          held(Key.RIGHT, Key.D) - held(Key.LEFT, Key.A),
          held(Key.DOWN, Key.S) - held(Key.UP, Key.W));
    }
    sea.advance(delta);

    if (!autopilot && sea.score > best.score) {
      best.score = sea.score;
      store.write("best", best);
    }
    if (sea.lives <= 0) {
      if (!autopilot) {
        push(new Title("Wrecked! Your score: " + sea.score));
      }
      autopilot = true;
      newRound();
    }
  }

  @Override
  public boolean on(Event event) {
    if (event instanceof Title.Start) {
      autopilot = false;
      newRound();
    }
    return false;
  }

  @Override
  public void render(Canvas canvas) {
    view.draw(canvas, sea, best.score);
  }

  String describe() {
    return sea.describe() + ", best " + best.score;
  }

  private void newRound() {
    sea.newRound(context().settings().getInt("boat.lives"));
  }

  private int held(Key key, Key other) {
    return input.isHeld(key) || input.isHeld(other) ? 1 : 0;
  }
}
