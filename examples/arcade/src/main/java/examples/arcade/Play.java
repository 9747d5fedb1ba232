package examples.arcade;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Canvas;
import dev.keel.api.input.Input;
import dev.keel.api.input.Key;
import dev.keel.api.states.Loading;
import dev.keel.api.states.WindowEvent;
import dev.keel.api.store.Store;
import dev.keel.api.ui.Ui;

/** The game itself, flown by the autopilot until a key takes over. */
final class Play extends Screen {
  /** Seconds before the menu of a lost game, which a player still firing would press. */
  private static final float MOURNING = 1;

  @Keep private final boolean autopilot;
  @Keep private Fleet fleet;

  private Input input;
  private Store store;

  Play(Arcade game, boolean autopilot) {
    super(game);
    this.autopilot = autopilot;
  }

  @Override
  public void preload(Loading load) {
    super.preload(load);
    fleet = Fleet.of(picture -> picture.load(load));
  }

  @Override
  public void init() {
    super.init();
    game.world = game.world.next(game.tuning, game.scores.toBeat(game.tuning));
    game.world.autopilot = autopilot;
  }

  @Override
  public void wire(PluginContext context) {
    input = context.require(Input.class);
    store = context.require(Store.class);
  }

  @Override
  public void fixedTick(float delta) {
    World world = game.world;
    if (!world.autopilot) {
      world.ship.steer(
          held(Key.RIGHT, Key.D) - held(Key.LEFT, Key.A),
          held(Key.DOWN, Key.S) - held(Key.UP, Key.W),
          input.isHeld(Key.SPACE) || input.wasPressed(Key.SPACE));
    }
    int wave = world.waves.number;
    int lives = world.lives;
    world.step(delta, game.tuning, game.armoury);
    game.scores.note(world);
    if (world.waves.number != wave || world.lives != lives) {
      game.scores.save(store);
    }
  }

  @Override
  public boolean on(Event event) {
    World world = game.world;
    world.autopilot &= !isAnyKey(event);
    boolean looksAway = event == WindowEvent.FOCUS_LOST || event == WindowEvent.MINIMIZED;
    if (isPress(event, Key.P) || isPress(event, Key.ESCAPE) || (looksAway && !world.autopilot)) {
      game.scores.save(store);
      push(new Pause(game));
    } else if (world.isOver() && isPress(event, Key.ENTER)) {
      world.newGame(game.tuning);
    }
    return true;
  }

  @Override
  public void render(Canvas canvas) {
    boolean moving = states().top() == this;
    game.scene.draw(canvas, game.world, game.art(), fleet, game.tuning, moving);
    game.scene.beginOverlay(canvas);
    game.hud.draw(canvas, game.world, fleet.ship(), moving);
    if (moving && !game.world.autopilot && game.world.secondsOver > MOURNING) {
      offerAnotherGame(game.livery.beginMenu("game over", Livery.LOWER));
    }
  }

  @Override
  public void exit() {
    game.scores.save(store);
  }

  private void offerAnotherGame(Ui ui) {
    if (ui.primary().button("Play again")) {
      game.world.newGame(game.tuning);
    }
    if (ui.button("Title")) {
      change(new Title(game, Title.PATIENCE));
    }
    ui.endWindow();
  }

  private int held(Key key, Key alternative) {
    return input.isHeld(key) || input.isHeld(alternative) ? 1 : 0;
  }
}
