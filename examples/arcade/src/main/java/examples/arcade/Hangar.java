package examples.arcade;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Sprite;
import dev.keel.api.states.Loaded;
import dev.keel.api.states.Loading;

/**
 * The loading state: the stars go on flying while the ships load in the background. {@link Play}
 * queues the same files before this state lets go of them, so it starts at once.
 */
final class Hangar extends Screen {
  /** The ships load within a few frames, and a screen that short would only flash. */
  private static final float LEAST_SECONDS = 0.5f;

  @Keep private final boolean autopilot;
  @Keep private Sprite gem;
  @Keep private Loading ships;
  @Keep private Fleet fleet;
  @Keep private boolean loaded;
  @Keep private float age;

  Hangar(Arcade game, boolean autopilot) {
    super(game);
    this.autopilot = autopilot;
  }

  @Override
  public String label() {
    return "Loading";
  }

  @Override
  public void preload(Loading load) {
    super.preload(load);
    gem = Picture.GEM.load(load);
  }

  @Override
  public void init() {
    super.init();
    ships = loadInBackground("ships");
    fleet = Fleet.of(picture -> picture.load(ships));
  }

  @Override
  public void fixedTick(float delta) {
    game.world.cruise(delta, 9);
    age += delta;
    if (loaded && age >= LEAST_SECONDS) {
      change(new Play(game, autopilot));
    }
  }

  @Override
  public boolean on(Event event) {
    loaded |= event instanceof Loaded;
    if (autopilot && isAnyKey(event)) {
      change(new Play(game, false));
    }
    return true;
  }

  @Override
  public void render(Canvas canvas) {
    game.scene.drawSky(canvas, game.world, game.art(), game.tuning, true);
    game.scene.beginOverlay(canvas);
    float progress = Math.min(ships.progress(), age / LEAST_SECONDS);
    game.hud.drawLoading(canvas, gem, fleet.ship(), progress);
  }
}
