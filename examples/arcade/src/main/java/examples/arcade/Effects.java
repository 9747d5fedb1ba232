package examples.arcade;

import dev.keel.api.draw.Colors;
import java.util.Random;

/** Sparks, flashes, shock waves and screen shake. None of it affects play. */
final class Effects {
  private static final float PI = (float) Math.PI;

  final Particles sparks = new Particles(1024);
  final Particles flashes = new Particles(96);
  final Particles rings = new Particles(24);

  /** How hard the screen shakes, from 0 to 1. */
  float tremor;

  // Its own, so that a change to an effect does not change the waves.
  private final Random random = new Random(0);

  void step(float delta) {
    sparks.step(delta);
    flashes.step(delta);
    rings.step(delta);
    tremor = Math.max(0, tremor - 2 * delta);
  }

  void exhaust(Ship ship) {
    float angle = PI + random.nextFloat(-0.08f, 0.08f);
    flashes.add(ship.x - 24, ship.y, angle, random.nextFloat(420, 560), 22, 0.4f, 0x3a7bffff);
  }

  void hit(Shot shot) {
    flashes.add(shot.x, shot.y, 0, 0, 26, 0.15f, shot.color);
    for (int i = 0; i < 3; i++) {
      float angle = shot.angle + PI + random.nextFloat(-1.1f, 1.1f);
      sparks.add(shot.x, shot.y, angle, random.nextFloat(200, 500), 10, 0.3f, shot.color);
    }
  }

  void explode(Body body, float radius, int color) {
    flashes.add(body.x, body.y, 0, 0, 50 + radius * 2.5f, 0.45f, color);
    flashes.add(body.x, body.y, 0, 0, radius * 2, 0.25f, Colors.WHITE);
    rings.add(body.x, body.y, 0, 0, radius * 3.6f, 0.35f + radius / 130, color);
    for (int i = 0; i < radius * 2; i++) {
      sparks.add(
          body.x,
          body.y,
          random.nextFloat(2 * PI),
          random.nextFloat(60, 320 + radius * 8),
          random.nextFloat(9, 22),
          random.nextFloat(0.5f, 1.2f),
          Colors.mix(color, Colors.WHITE, random.nextFloat(0.45f)));
    }
    tremor = Math.min(1, tremor + radius / 70);
  }
}
