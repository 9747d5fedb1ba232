package examples.arcade;

import dev.keel.api.Clock;
import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Camera2D;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Viewport;

/** Draws the world. It remembers nothing from frame to frame, so there is nothing here to keep. */
final class Scene {
  // A mod can draw between these, or at the default of 0, which is just above the action.
  private static final int SKY_LAYER = -200;
  private static final int ACTION_LAYER = -10;
  private static final int HUD_LAYER = 100;

  static final Viewport FIELD = Viewport.letterbox((int) World.WIDTH, (int) World.HEIGHT);

  private final Camera2D camera = new Camera2D();
  private final Clock clock;
  private final Weapon extras;

  Scene(Clock clock, Weapon extras) {
    this.clock = clock;
    this.extras = extras;
  }

  /**
   * @param moving false while the game is paused
   */
  void draw(Canvas canvas, World world, Art art, Fleet fleet, Tuning tuning, boolean moving) {
    float ahead = ahead(moving);
    float shake = world.effects.tremor * world.effects.tremor * tuning.shake();
    drawSky(canvas, world, art, tuning, moving);

    look(
        canvas.layer(ACTION_LAYER),
        shake * Math.sin(world.tick * 1.9),
        shake * Math.sin(world.tick * 2.7));
    drawEnemies(canvas, world.enemies, fleet, ahead * tuning.enemyPace());
    canvas.blend(Blend.ADD);
    drawEffects(canvas, world.effects, art);
    drawShots(canvas, world.ship.shots, art, ahead, 36, 7);
    drawShots(canvas, world.bolts, art, ahead * tuning.enemyPace(), 20, 17);
    if (!world.isOver()) {
      drawShip(canvas, world.ship, art, fleet.ship(), ahead);
    }
  }

  void drawSky(Canvas canvas, World world, Art art, Tuning tuning, boolean moving) {
    look(canvas.layer(SKY_LAYER), 0, 0);
    double distance = world.distance + world.warp * ahead(moving);
    art.sky.draw(canvas, art.spark, tuning.stars(), distance, world.warp);
  }

  /** Sets the canvas to the field's coordinates, on the HUD's layer. */
  void beginOverlay(Canvas canvas) {
    look(canvas.reset().layer(HUD_LAYER), 0, 0);
  }

  /** A fast monitor shows frames between two steps, so things are drawn where they are by now. */
  private float ahead(boolean moving) {
    return moving ? clock.stepFraction() * clock.fixedDelta() : 0;
  }

  private void look(Canvas canvas, double offsetX, double offsetY) {
    camera.lookAt(World.WIDTH / 2 + (float) offsetX, World.HEIGHT / 2 + (float) offsetY);
    canvas.viewport(FIELD).camera(camera);
  }

  private void drawShip(Canvas canvas, Ship ship, Art art, Sprite sprite, float ahead) {
    float x = ship.x + ship.speedX * ahead;
    float y = ship.y + ship.speedY * ahead;
    light(canvas.color(Colors.withAlpha(Ship.COLOR, ship.shield)), art.ring, x, y, 0, 50, 50);
    canvas.blend(Blend.ALPHA).color(Colors.WHITE);
    canvas.sprite(sprite, x, y, (float) Math.atan(ship.speedY / 2200), 0.5f);
    extras.draw(canvas, x, y);
  }

  private static void drawEnemies(Canvas canvas, Pool<Enemy> enemies, Fleet fleet, float ahead) {
    for (int i = 0; i < enemies.size(); i++) {
      Enemy enemy = enemies.get(i);
      float x = enemy.x + enemy.speedX * ahead;
      float y = enemy.y + enemy.speedY * ahead;
      Sprite sprite = fleet.enemy(enemy.species);
      canvas.blend(Blend.ALPHA).color(Colors.WHITE).sprite(sprite, x, y, enemy.heading(), 0.5f);
      if (enemy.flash > 0) {
        canvas.blend(Blend.ADD).color(Colors.withAlpha(Colors.WHITE, enemy.flash));
        canvas.sprite(sprite, x, y, enemy.heading(), 0.5f);
      }
    }
  }

  private static void drawShots(
      Canvas canvas, Pool<Shot> shots, Art art, float ahead, float length, float width) {
    for (int i = 0; i < shots.size(); i++) {
      Shot shot = shots.get(i);
      float x = shot.x + shot.speedX * ahead;
      float y = shot.y + shot.speedY * ahead;
      light(canvas.color(shot.color), art.spark, x, y, shot.angle, length, width);
      light(canvas.color(Colors.WHITE), art.spark, x, y, shot.angle, length * 0.55f, width * 0.45f);
    }
  }

  private static void drawEffects(Canvas canvas, Effects effects, Art art) {
    drawParticles(canvas, effects.flashes, art.glow, 1, 0.4f, 1);
    drawParticles(canvas, effects.rings, art.ring, 0.1f, 1, 1);
    drawParticles(canvas, effects.sparks, art.spark, 1.3f, 0.3f, 0.24f);
  }

  /** Each particle fades while it grows or shrinks from one share of its size to another. */
  private static void drawParticles(
      Canvas canvas, Particles all, Sprite sprite, float from, float to, float aspect) {
    for (int i = 0; i < all.life.length; i++) {
      float life = all.life[i];
      if (life > 0) {
        float size = all.size[i] * (to + (from - to) * life * life);
        canvas.color(Colors.withAlpha(all.color[i], life * 1.3f));
        light(canvas, sprite, all.x[i], all.y[i], all.angle[i], size, size * aspect);
      }
    }
  }

  /** Draws a round sprite as an ellipse with these radii. */
  private static void light(
      Canvas canvas, Sprite sprite, float x, float y, float angle, float along, float across) {
    canvas.sprite(sprite, x, y, angle, 2 * along / sprite.width(), 2 * across / sprite.height());
  }
}
