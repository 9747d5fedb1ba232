package examples.arcade;

import dev.keel.api.Keep;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Sprite;
import dev.keel.api.host.Engine;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.states.Loading;
import dev.keel.api.ui.Ui;

/** The logo, the high score and the main menu. If nobody is there, the autopilot starts a game. */
final class Title extends Screen {
  /** Seconds to wait at start-up for a sign of life. */
  static final float GLIMPSE = 1.5f;

  /** Seconds to wait for someone who has given one, or has come back from a game. */
  static final float PATIENCE = 15;

  @Keep private float patience;
  @Keep private Sprite logo;
  @Keep private Sprite gem;
  @Keep private float age;

  Title(Arcade game, float patience) {
    super(game);
    this.patience = patience;
  }

  @Override
  public void preload(Loading load) {
    super.preload(load);
    logo = Picture.LOGO.load(load);
    gem = Picture.GEM.load(load);
  }

  @Override
  public void init() {
    super.init();
    game.world = game.world.next(game.tuning, game.scores.toBeat(game.tuning));
  }

  @Override
  public void wire(PluginContext context) {
    // Above the menu, which hides the keys that it takes from this state.
    context.publish(InputListener.class, this::notice, Ui.INPUT_RANK + 1);
  }

  @Override
  public void fixedTick(float delta) {
    game.world.cruise(delta, 1);
    age += delta;
    patience -= delta;
    if (patience <= 0 && states().top() == this) {
      change(new Hangar(game, true));
    }
  }

  @Override
  public void render(Canvas canvas) {
    game.scene.drawSky(canvas, game.world, game.art(), game.tuning, true);
    if (states().top() == this) {
      game.scene.beginOverlay(canvas);
      canvas.sprite(logo, World.WIDTH / 2, 190 + 5 * (float) Math.sin(age * 1.7f));
      game.hud.drawTitle(canvas, gem, game.world.best);
      showMenu(game.livery.beginMenu("title", Livery.LOWER));
    }
  }

  private void showMenu(Ui ui) {
    if (ui.primary().button("Play")) {
      change(new Hangar(game, false));
    }
    if (ui.button("Options")) {
      push(new Options(game));
    }
    if (ui.button("Quit")) {
      context().require(Engine.class).quit();
    }
    ui.endWindow();
  }

  private boolean notice(InputEvent event) {
    if (isAnyKey(event) || event instanceof InputEvent.ButtonDown || isStirring(event)) {
      patience = PATIENCE;
    }
    return false;
  }

  /** A window that opens under the mouse is told its place, with no motion. */
  private static boolean isStirring(InputEvent event) {
    return event instanceof InputEvent.Move move && (move.deltaX() != 0 || move.deltaY() != 0);
  }
}
