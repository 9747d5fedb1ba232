package examples.arcade;

import com.typesafe.config.Config;

/**
 * The constants in {@code reference.conf}, which explains them, and whether this is a {@code
 * --fixed-step} run. They can change at any frame.
 */
record Tuning(
    int seed,
    float shipSpeed,
    float fireRate,
    int lives,
    float enemyPace,
    int stars,
    float shake,
    boolean repeatable) {

  static Tuning read(Config settings) {
    return new Tuning(
        settings.getInt("arcade.seed"),
        (float) settings.getDouble("arcade.ship.speed"),
        (float) settings.getDouble("arcade.ship.fireRate"),
        settings.getInt("arcade.ship.lives"),
        (float) settings.getDouble("arcade.enemies.pace"),
        settings.getInt("arcade.effects.stars"),
        (float) settings.getDouble("arcade.effects.shake"),
        settings.getBoolean("loop.fixedStep"));
  }
}
