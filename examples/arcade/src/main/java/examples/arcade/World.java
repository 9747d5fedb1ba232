package examples.arcade;

import java.util.Locale;
import java.util.Random;

/** The state of the game, and its rules. Nothing here knows that code can be swapped. */
final class World {
  static final float WIDTH = 1280;
  static final float HEIGHT = 720;

  final Ship ship = new Ship();
  final Pool<Enemy> enemies = new Pool<>();
  final Pool<Shot> bolts = new Pool<>();
  final Waves waves = new Waves();
  final Effects effects = new Effects();
  private final Random random;

  boolean autopilot = true;
  int score;
  int best;
  int lives;
  long tick;

  /** How far the sky has scrolled, and how fast it does. */
  double distance;

  float warp = 1;

  float secondsOver;

  World(Tuning tuning) {
    random = new Random(tuning.seed());
    newGame(tuning);
  }

  /** A world that starts from the seed, under the same sky. */
  World next(Tuning tuning, int best) {
    World next = new World(tuning);
    next.best = best;
    next.distance = distance;
    next.warp = warp;
    return next;
  }

  void newGame(Tuning tuning) {
    score = 0;
    lives = tuning.lives();
    secondsOver = 0;
    enemies.clear();
    bolts.clear();
    waves.reset();
    ship.launch();
  }

  boolean isOver() {
    return lives == 0;
  }

  void step(float delta, Tuning tuning, Weapon extras) {
    tick++;
    if (isOver()) {
      waitForNextGame(delta, tuning);
    } else {
      if (autopilot) {
        Autopilot.fly(this);
      }
      ship.step(delta, tuning, extras);
      effects.exhaust(ship);
      waves.step(delta, enemies, random);
    }
    Shot.moveAll(ship.shots, delta);
    Shot.moveAll(bolts, delta * tuning.enemyPace());
    stepEnemies(delta * tuning.enemyPace());
    if (!isOver() && ship.shield == 0 && isShipHit()) {
      loseShip();
    }
    effects.step(delta);
    cruise(delta, waves.age < 1.2f ? 9 : 1);
  }

  /** Moves only the sky, and eases its pace towards {@code goal}. */
  void cruise(float delta, float goal) {
    warp += (goal - warp) * Math.min(1, 3 * delta);
    distance += warp * delta;
  }

  String describe() {
    return String.format(
        Locale.ROOT,
        "tick %d, wave %d, score %d, lives %d, ship at %.0f %.0f, %s",
        tick,
        waves.number,
        score,
        lives,
        ship.x,
        ship.y,
        autopilot ? "autopilot" : "player");
  }

  private void waitForNextGame(float delta, Tuning tuning) {
    secondsOver += delta;
    if (secondsOver > (autopilot ? 3 : 15)) {
      autopilot = true;
      newGame(tuning);
    }
  }

  private void stepEnemies(float delta) {
    for (int i = enemies.size() - 1; i >= 0; i--) {
      Enemy enemy = enemies.get(i);
      enemy.step(delta, ship, bolts);
      takeHits(enemy);
      if (enemy.health <= 0) {
        reward(enemy);
        enemies.remove(i);
      } else if (enemy.x < -60) {
        enemies.remove(i);
      }
    }
  }

  private void takeHits(Enemy enemy) {
    for (int i = ship.shots.size() - 1; i >= 0 && enemy.health > 0; i--) {
      Shot shot = ship.shots.get(i);
      if (enemy.isWithin(enemy.species.radius + 4, shot)) {
        enemy.health--;
        enemy.flash = 1;
        effects.hit(shot);
        ship.shots.remove(i);
      }
    }
  }

  private void reward(Enemy enemy) {
    score += enemy.species.points;
    best = Math.max(best, score);
    effects.explode(enemy, enemy.species.radius, enemy.species.color);
    if (enemy.species == Species.MOTHERSHIP && !isOver()) {
      lives = Math.min(9, lives + 1);
      bolts.clear();
    }
  }

  private boolean isShipHit() {
    for (int i = 0; i < enemies.size(); i++) {
      if (ship.isWithin(Ship.RADIUS + enemies.get(i).species.radius, enemies.get(i))) {
        return true;
      }
    }
    for (int i = 0; i < bolts.size(); i++) {
      if (ship.isWithin(Ship.RADIUS + 6, bolts.get(i))) {
        return true;
      }
    }
    return false;
  }

  private void loseShip() {
    lives--;
    effects.explode(ship, 70, Ship.COLOR);
    ship.launch();
  }
}
