package examples.wingmen;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import examples.arcade.Gun;
import examples.arcade.Weapon;

/** Three drones that circle the ship and fire a fan in the colours of the rainbow. */
public final class Wingmen implements Plugin, Weapon {
  private static final int DRONES = 3;
  private static final float ORBIT = 68;
  private static final float TURN = 2 * (float) Math.PI;

  /** How far round the first drone is, in radians. */
  @Keep private float orbit;

  private final Sprite drone = Sprite.of(Texture.of(Pixels.generate(48, 48, Wingmen::droneAt)));

  @Override
  public void start(PluginContext context) {
    context.publish(Weapon.class, this);
    context.onUpdate(delta -> orbit = (orbit + 2.4f * delta) % TURN);
  }

  @Override
  public void fire(Gun gun) {
    for (int i = 0; i < DRONES; i++) {
      float angle = angleOf(i);
      gun.shoot(ORBIT * cos(angle), ORBIT * sin(angle), 0.22f * sin(angle), rainbow(angle));
    }
  }

  @Override
  public void draw(Canvas canvas, float x, float y) {
    canvas.blend(Blend.ADD);
    for (int i = 0; i < DRONES; i++) {
      float angle = angleOf(i);
      float droneX = x + ORBIT * cos(angle);
      float droneY = y + ORBIT * sin(angle);
      canvas.color(rainbow(angle)).sprite(drone, droneX, droneY);
      canvas.color(Colors.WHITE).sprite(drone, droneX, droneY, 0, 0.35f);
    }
  }

  private float angleOf(int index) {
    return orbit + index * TURN / DRONES;
  }

  private static int rainbow(float angle) {
    return Colors.rgba(
        0.6f + cos(angle), 0.6f + cos(angle + TURN / 3), 0.6f + cos(angle - TURN / 3), 1);
  }

  /** A diamond with a halo. */
  private static int droneAt(int x, int y) {
    float fromOutline = Math.abs(Math.abs(x - 23.5f) + Math.abs(y - 23.5f) - 13);
    return Colors.withAlpha(Colors.WHITE, Math.max(2.5f - fromOutline, 0.4f - fromOutline / 26));
  }

  private static float cos(float angle) {
    return (float) Math.cos(angle);
  }

  private static float sin(float angle) {
    return (float) Math.sin(angle);
  }
}
