package starter;

import java.util.List;
import org.joml.Math;

/** The player. Its position is the middle of its waterline. */
final class Boat {
  static final float TOP = 110;
  static final float BOTTOM = Sea.HEIGHT - 20;

  /** How quickly it answers the helm. Less is more slippery. */
  static final float GRIP = 9;

  float x = 240;
  float y = 440;
  float velocityX;
  float velocityY;

  /** From the setting boat.speed. */
  float speed;

  /** The seconds for which rocks still do no harm, after it has hit one. */
  float dazed;

  private float helmX;
  private float helmY;

  /** Each from -1 to 1. */
  void steer(float right, float down) {
    helmX = right;
    helmY = down;
  }

  /** The autopilot heads for the first coin that is still ahead. */
  void steerToCoins(List<Item> items) {
    for (Item item : items) {
      if (item.kind == Item.Kind.COIN && item.x > x) {
        steer(Math.clamp(-1, 1, (240 - x) / 200), Math.clamp(-1, 1, (item.y - y) / 70));
        return;
      }
    }
    steer(0, 0);
  }

  void move(float delta) {
    float grip = Math.min(1, GRIP * delta);
    velocityX += (helmX * speed - velocityX) * grip;
    velocityY += (helmY * speed - velocityY) * grip;
    x = Math.clamp(60, Sea.WIDTH - 60, x + velocityX * delta);
    y = Math.clamp(TOP, BOTTOM, y + velocityY * delta);
    dazed = Math.max(0, dazed - delta);
  }

  boolean touches(Item item) {
    return Math.abs(item.x - x) < 30 + item.kind.reach && Math.abs(item.y - y) < item.kind.reach;
  }
}
