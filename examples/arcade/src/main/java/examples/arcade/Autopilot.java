package examples.arcade;

/** Plays with the player's own controls: lines up on an enemy, and sidesteps what comes near. */
final class Autopilot {
  /** It leaves enemies alone until they have come this far, so that there is something to see. */
  private static final float RANGE = World.WIDTH - 300;

  private Autopilot() {}

  static void fly(World world) {
    Ship ship = world.ship;
    float goalX = 270 + 90 * (float) Math.sin(world.tick / 80.0);
    float goalY = World.HEIGHT / 2;
    float nearest = RANGE;
    float dodge = 0;
    for (int i = 0; i < world.enemies.size(); i++) {
      Enemy enemy = world.enemies.get(i);
      dodge += sidestep(ship, enemy, enemy.species.radius);
      float front = enemy.x - enemy.species.radius;
      if (front > ship.x + 100 && front < nearest) {
        nearest = front;
        goalY = enemy.y + enemy.speedY * (enemy.x - ship.x) / 2400;
      }
    }
    for (int i = 0; i < world.bolts.size(); i++) {
      dodge += sidestep(ship, world.bolts.get(i), 6);
    }
    float chase = Math.max(-1, Math.min(1, (goalY - ship.y) / 60));
    ship.steer((goalX - ship.x) / 200, chase + dodge, nearest < RANGE);
  }

  /** How hard to push down, or up if negative, to get out of a threat's way. */
  private static float sidestep(Ship ship, Body threat, float radius) {
    float seconds = Math.max(0, (threat.x - ship.x) / Math.max(40, -threat.speedX));
    if (seconds > 0.7f || threat.x < ship.x - radius - 30) {
      return 0;
    }
    float gap = ship.y - (threat.y + threat.speedY * seconds);
    float danger = Math.max(0, 1 - Math.abs(gap) / (radius + 55));
    return Math.copySign(4 * danger, gap);
  }
}
