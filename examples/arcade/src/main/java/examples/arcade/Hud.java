package examples.arcade;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Sprite;

/** All the lettering: score, wave, lives and banners, and that of the other states. */
final class Hud {
  private static final int BRIGHT = 0xeafcffff;
  private static final int DIM = 0x9aa6e0ff;
  private static final int PINK = 0xff5fb0ff;
  private static final int GOLD = 0xffd45aff;
  private static final float MIDDLE = World.WIDTH / 2;
  private static final float BOTTOM = World.HEIGHT - 28;
  private static final String KEYS = "ARROWS FLY   SPACE FIRES   P PAUSES";

  // Reused, because joining strings would make garbage in every frame.
  private final StringBuilder text = new StringBuilder();

  /**
   * @param banners false under the pause menu
   */
  void draw(Canvas canvas, World world, Lettering font, Sprite ship, boolean banners) {
    font.write(canvas.color(BRIGHT), line("", world.score), 28, 42, 28, Lettering.LEFT);
    font.write(canvas.color(DIM), line("BEST ", world.best), 31, 78, 12, Lettering.LEFT);
    font.write(
        canvas.color(PINK), line("WAVE ", world.waves.number), MIDDLE, 38, 16, Lettering.CENTRE);
    for (int i = 0; i < world.lives; i++) {
      canvas
          .color(Colors.WHITE)
          .sprite(ship, World.WIDTH - 48 - 40 * i, 44, (float) -Math.PI / 2, 0.27f);
    }

    font.write(canvas.color(DIM), KEYS, 30, BOTTOM, 12, Lettering.LEFT);
    if (world.autopilot) {
      canvas.color(Colors.withAlpha(GOLD, 0.87f + 0.13f * (float) Math.sin(world.tick / 10.0)));
      font.write(
          canvas,
          "AUTOPILOT   PRESS ANY KEY TO PLAY",
          World.WIDTH - 30,
          BOTTOM,
          12,
          Lettering.RIGHT);
    }
    if (banners) {
      drawBanner(canvas, world, font);
    }
  }

  void drawTitle(Canvas canvas, Lettering font, Sprite gem, int best, float age) {
    canvas.color(Colors.withAlpha(GOLD, 0.8f + 0.2f * (float) Math.cos(age * 5)));
    font.write(canvas, "PRESS ANY KEY", MIDDLE, 470, 26, Lettering.CENTRE);
    font.write(canvas.color(BRIGHT), line("HIGH SCORE ", best), MIDDLE, 535, 18, Lettering.CENTRE);
    font.write(canvas.color(DIM), KEYS, MIDDLE, BOTTOM, 12, Lettering.CENTRE);
    canvas.blend(Blend.ADD).color(PINK);
    canvas.sprite(gem, MIDDLE - 225, 470, 0, 0.6f).sprite(gem, MIDDLE + 225, 470, 0, -0.6f, 0.6f);
    canvas.blend(Blend.ALPHA);
  }

  void drawLoading(Canvas canvas, Art art, Sprite gem, Sprite ship, float progress) {
    float left = MIDDLE - 280;
    float filled = 560 * progress;
    art.lettering.write(canvas.color(BRIGHT), "LOADING", MIDDLE, 350, 30, Lettering.CENTRE);
    canvas.color(Colors.withAlpha(DIM, 0.35f)).rect(left, 429, 560, 2);
    canvas.color(Ship.COLOR).rect(left, 428, filled, 4);
    canvas.blend(Blend.ADD).color(Colors.withAlpha(Ship.COLOR, 0.6f));
    canvas.sprite(art.glow, left + filled / 2, 430, 0, filled / 40, 0.6f);
    canvas.color(PINK).sprite(gem, MIDDLE, 255);
    canvas.blend(Blend.ALPHA).color(Colors.WHITE).sprite(ship, left + filled + 20, 430, 0, 0.5f);
  }

  void drawPause(Canvas canvas, Lettering font) {
    canvas.color(0x05031499).rect(0, 0, World.WIDTH, World.HEIGHT);
    font.write(canvas.color(BRIGHT), "PAUSED", MIDDLE, 310, 56, Lettering.CENTRE);
    font.write(canvas.color(GOLD), "P RESUMES", MIDDLE, 390, 18, Lettering.CENTRE);
    font.write(canvas.color(DIM), "T LEAVES FOR THE TITLE", MIDDLE, 430, 14, Lettering.CENTRE);
  }

  private void drawBanner(Canvas canvas, World world, Lettering font) {
    float age = world.waves.age;
    if (world.isOver()) {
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
