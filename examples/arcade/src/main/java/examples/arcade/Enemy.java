package examples.arcade;

/** One enemy, and how each species flies and fires. */
final class Enemy extends Body {
  private static final int BOLT_COLOR = 0xff4a3aff;

  Species species = Species.DART;
  int health;
  float age;

  /** Runs down from 1 after a hit. */
  float flash;

  private float reloading;

  void spawn(Species species, float x, float y) {
    this.species = species;
    this.x = x;
    this.y = y;
    health = species.health;
    age = 0;
    flash = 0;
    reloading = 1;
  }

  void step(float delta, Ship ship, Pool<Shot> bolts) {
    age += delta;
    flash = Math.max(0, flash - 8 * delta);
    reloading -= delta;
    switch (species) {
      case DART -> {
        speedX = -270;
        speedY = speedX * (weave(x + 1) - weave(x));
      }
      case SPINNER -> {
        speedX = -190;
        speedY = x > ship.x ? Math.max(-70, Math.min(70, ship.y - y)) : 0;
      }
      case GUNSHIP -> {
        speedX = x > World.WIDTH - 160 ? -220 : -80;
        speedY = 40 * (float) Math.sin(age * 1.5f);
        if (x > ship.x && readyToFire(1.4f)) {
          float aim = (float) Math.atan2(ship.y - y, ship.x - x);
          Shot.fire(bolts, x - 24, y, aim, 300, BOLT_COLOR);
        }
      }
      case MOTHERSHIP -> {
        speedX = World.WIDTH - 230 - x;
        speedY = 130 * (float) Math.cos(age * 0.7f);
        if (readyToFire(0.8f)) {
          for (int i = 0; i < 16; i++) {
            Shot.fire(bolts, x, y, age + i * (float) Math.PI / 8, 210, BOLT_COLOR);
          }
        }
      }
    }
    move(delta);
  }

  /** The way it faces, in radians. */
  float heading() {
    return switch (species) {
      case DART -> (float) Math.atan2(speedY, speedX);
      case SPINNER -> -4 * age;
      case GUNSHIP, MOTHERSHIP -> 0;
    };
  }

  /** How far off its lane a dart flies. It depends on x alone, so a squad follows its leader. */
  static float weave(float x) {
    return 90 * (float) Math.sin(x / 130);
  }

  private boolean readyToFire(float interval) {
    if (reloading > 0 || x > World.WIDTH) {
      return false;
    }
    reloading = interval;
    return true;
  }
}
