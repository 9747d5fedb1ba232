package examples.arcade;

import java.util.Random;

/** Sends enemies in squads. Each wave is longer and denser, and every third has a mothership. */
final class Waves {
  int number;

  /** Seconds since this wave was announced. */
  float age;

  private int squadsLeft;
  private float countdown;

  void reset() {
    number = 0;
    squadsLeft = 0;
  }

  void step(float delta, Pool<Enemy> enemies, Random random) {
    age += delta;
    countdown -= delta;
    if (squadsLeft == 0 && enemies.size() == 0) {
      number++;
      age = 0;
      squadsLeft = squads();
      countdown = number == 1 ? 0 : 1.5f;
    }
    if (squadsLeft > 0 && countdown <= 0) {
      squadsLeft--;
      countdown = 0.45f + 1.6f / (number + 2);
      sendSquad(enemies, random);
    }
  }

  /** The share of this wave's squads that have been sent. */
  float progress() {
    return number == 0 ? 0 : 1 - (float) squadsLeft / squads();
  }

  private int squads() {
    return 6 + 2 * number;
  }

  private void sendSquad(Pool<Enemy> enemies, Random random) {
    float x = World.WIDTH + 50;
    float y = random.nextFloat(170, World.HEIGHT - 170);
    if (squadsLeft == 0 && number % 3 == 0) {
      enemies.add(Enemy::new).spawn(Species.MOTHERSHIP, x + 100, World.HEIGHT / 2);
    } else if (squadsLeft % 2 == 1) {
      for (int i = 0; i < 7; i++) {
        float behind = x + 52 * i;
        enemies.add(Enemy::new).spawn(Species.DART, behind, y + Enemy.weave(behind));
      }
    } else if (squadsLeft % 4 == 0) {
      for (int i = -1; i <= 1; i++) {
        enemies.add(Enemy::new).spawn(Species.SPINNER, x + 70 * Math.abs(i), y + 100 * i);
      }
    } else {
      enemies.add(Enemy::new).spawn(Species.GUNSHIP, x, y - 80);
      enemies.add(Enemy::new).spawn(Species.GUNSHIP, x + 90, y + 80);
    }
  }
}
