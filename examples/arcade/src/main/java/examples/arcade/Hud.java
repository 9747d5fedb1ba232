package examples.arcade;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;

/** Score, wave, lives, the keys, and the banners in the middle of the screen. */
final class Hud {
  private static final int BRIGHT = 0xeafcffff;
  private static final int DIM = 0x9aa6e0ff;
  private static final int PINK = 0xff5fb0ff;
  private static final int GOLD = 0xffd45aff;
  private static final float MIDDLE = World.WIDTH / 2;

  // Reused, because joining strings would make garbage in every frame.
  private final StringBuilder text = new StringBuilder();

  void draw(Canvas canvas, World world, Art art) {
    Lettering font = art.lettering;
    font.write(canvas.color(BRIGHT), line("", world.score), 28, 42, 28, Lettering.LEFT);
    font.write(canvas.color(DIM), line("BEST ", world.best), 31, 78, 12, Lettering.LEFT);
    font.write(
        canvas.color(PINK), line("WAVE ", world.waves.number), MIDDLE, 38, 16, Lettering.CENTRE);
    for (int i = 0; i < world.lives; i++) {
      canvas
          .color(Colors.WHITE)
          .sprite(art.ship, World.WIDTH - 48 - 40 * i, 44, (float) -Math.PI / 2, 0.27f);
    }

    float bottom = World.HEIGHT - 28;
    font.write(
        canvas.color(DIM), "ARROWS FLY   SPACE FIRES   P PAUSES", 30, bottom, 12, Lettering.LEFT);
    if (world.autopilot) {
      canvas.color(Colors.withAlpha(GOLD, 0.87f + 0.13f * (float) Math.sin(world.tick / 10.0)));
      font.write(
          canvas,
          "AUTOPILOT   PRESS ANY KEY TO PLAY",
          World.WIDTH - 30,
          bottom,
          12,
          Lettering.RIGHT);
    }
    drawBanner(canvas, world, font);
  }

  private void drawBanner(Canvas canvas, World world, Lettering font) {
    float age = world.waves.age;
    if (world.paused) {
      font.write(canvas.color(BRIGHT), "PAUSED", MIDDLE, 320, 56, Lettering.CENTRE);
    } else if (world.isOver()) {
      font.write(canvas.color(PINK), "GAME OVER", MIDDLE, 310, 64, Lettering.CENTRE);
      font.write(canvas.color(BRIGHT), "ENTER PLAYS AGAIN", MIDDLE, 390, 18, Lettering.CENTRE);
    } else if (age < 2) {
      canvas.color(Colors.withAlpha(BRIGHT, Math.min(0.3f + 4 * age, 4 - 2 * age)));
      font.write(
          canvas, line("WAVE ", world.waves.number), MIDDLE, 240, 48 + 6 * age, Lettering.CENTRE);
    }
  }

  private CharSequence line(String label, int number) {
    text.setLength(0);
    return text.append(label).append(number);
  }
}
