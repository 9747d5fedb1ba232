package examples.arcade;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Sprite;
import dev.keel.api.states.Loading;

/** The logo and the high score. A key starts a game, and without one the autopilot does. */
final class Title extends Screen {
  /** Seconds to wait for a key at start-up. */
  static final float GLIMPSE = 1.5f;

  /** Seconds to wait for someone who has come back from a game. */
  static final float PATIENCE = 15;

  @Keep private final float patience;
  @Keep private Sprite logo;
  @Keep private Sprite gem;
  @Keep private float age;

  private final Hud hud = new Hud();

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
  public void fixedTick(float delta) {
    game.world.cruise(delta, 1);
    age += delta;
    if (age >= patience) {
      change(new Hangar(game, true));
    }
  }

  @Override
  public boolean on(Event event) {
    if (isAnyKey(event)) {
      change(new Hangar(game, false));
    }
    return true;
  }

  @Override
  public void render(Canvas canvas) {
    game.scene.drawSky(canvas, game.world, game.art(), game.tuning, true);
    game.scene.beginOverlay(canvas);
    canvas.sprite(logo, World.WIDTH / 2, 250 + 5 * (float) Math.sin(age * 1.7f));
    hud.drawTitle(canvas, game.art().lettering, gem, game.world.best, age);
    game.scene.drawBorders(canvas);
  }
}
