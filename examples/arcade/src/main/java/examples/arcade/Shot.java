package examples.arcade;

/** A shot of the player's, or a bolt of an enemy's. */
final class Shot extends Body {
  float angle;
  int color;

  static void fire(Pool<Shot> shots, float x, float y, float angle, float speed, int color) {
    Shot shot = shots.add(Shot::new);
    shot.x = x;
    shot.y = y;
    shot.speedX = speed * (float) Math.cos(angle);
    shot.speedY = speed * (float) Math.sin(angle);
    shot.angle = angle;
    shot.color = color;
  }

  /** Moves them all, and removes those that have left the field. */
  static void moveAll(Pool<Shot> shots, float delta) {
    for (int i = shots.size() - 1; i >= 0; i--) {
      Shot shot = shots.get(i);
      shot.move(delta);
      if (!(shot.x > -20
          && shot.x < World.WIDTH + 20
          && shot.y > -20
          && shot.y < World.HEIGHT + 20)) {
        shots.remove(i);
      }
    }
  }
}
