package examples.arcade;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Sprite;
import dev.keel.api.shapes.Shapes;
import dev.keel.api.text.Align;
import dev.keel.api.text.Rendering;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextStyle;

/** What is written over the field: score, wave, lives, gauges and banners. */
final class Hud {
  private static final float MIDDLE = World.WIDTH / 2;
  private static final float MARGIN = 24;
  private static final float BOTTOM = World.HEIGHT - 40;
  private static final String KEYS = "Arrows fly   Space fires   P pauses   F2 console";

  private final Text text;
  private final Shapes shapes;
  private final TextStyle score;
  private final TextStyle smallLeft;
  private final TextStyle smallRight;
  private final TextStyle smallCentred;
  private final TextStyle caption;
  private final TextStyle banner;

  // Reused, because joining strings would make garbage in every frame.
  private final StringBuilder line = new StringBuilder();

  Hud(Text text, Shapes shapes, Livery livery) {
    this.text = text;
    this.shapes = shapes;
    score = TextStyle.of(livery.font, 40);
    smallLeft = score.withSize(17).withOutline(1.5f, Livery.NIGHT);
    smallRight = smallLeft.withAlign(Align.RIGHT);
    smallCentred = smallLeft.withAlign(Align.CENTER);
    caption = smallCentred.withSize(24);
    // It grows while it shows, which a distance field does without a glyph for each size.
    banner =
        caption.withSize(80).withOutline(4, Livery.NIGHT).withRendering(Rendering.DISTANCE_FIELD);
  }

  /**
   * @param banners false under a menu
   */
  void draw(Canvas canvas, World world, Sprite ship, boolean banners) {
    drawPlate(canvas, MARGIN, 220, 84);
    text.draw(canvas.color(Livery.BRIGHT), line("", world.score), MARGIN + 16, 26, score);
    text.draw(canvas.color(Livery.DIM), line("Best ", world.best), MARGIN + 18, 74, smallLeft);

    drawPlate(canvas, MIDDLE - 130, 260, 64);
    text.draw(canvas.color(Livery.PINK), line("Wave ", world.waves.number), MIDDLE, 28, caption);
    drawGauge(canvas, 64, 220, 5, world.waves.progress(), Livery.PINK);
    drawMothership(canvas, world.enemies);
    drawLives(canvas, world.lives, ship);

    text.draw(canvas.color(Livery.DIM), KEYS, MARGIN, BOTTOM, smallLeft);
    if (world.autopilot) {
      float pulse = 0.87f + 0.13f * (float) Math.sin(world.tick / 10.0);
      canvas.color(Colors.withAlpha(Livery.GOLD, pulse));
      text.draw(
          canvas, "Autopilot: press any key to play", World.WIDTH - MARGIN, BOTTOM, smallRight);
    }
    if (banners) {
      drawBanner(canvas, world);
    }
  }

  void drawTitle(Canvas canvas, Sprite gem, int best) {
    text.draw(canvas.color(Livery.GOLD), line("High score ", best), MIDDLE, 348, caption);
    text.draw(canvas.color(Livery.DIM), KEYS, MIDDLE, BOTTOM, smallCentred);
    canvas.blend(Blend.ADD).color(Livery.PINK);
    canvas.sprite(gem, MIDDLE - 260, 510, 0, 0.7f).sprite(gem, MIDDLE + 260, 510, 0, -0.7f, 0.7f);
    canvas.blend(Blend.ALPHA);
  }

  void drawLoading(Canvas canvas, Sprite gem, Sprite ship, float progress) {
    text.draw(canvas.color(Livery.BRIGHT), "Loading", MIDDLE, 340, caption);
    drawGauge(canvas, 427, 560, 6, progress, Ship.COLOR);
    canvas.blend(Blend.ADD).color(Livery.PINK).sprite(gem, MIDDLE, 255);
    canvas.blend(Blend.ALPHA).color(Colors.WHITE);
    canvas.sprite(ship, MIDDLE - 260 + 560 * progress, 430, 0, 0.5f);
  }

  private void drawLives(Canvas canvas, int lives, Sprite ship) {
    float right = World.WIDTH - MARGIN;
    if (lives > 0) {
      drawPlate(canvas, right - 20 - 40 * lives, 20 + 40 * lives, 64);
    }
    for (int i = 0; i < lives; i++) {
      canvas.color(Colors.WHITE).sprite(ship, right - 30 - 40 * i, 52, (float) -Math.PI / 2, 0.27f);
    }
  }

  private void drawMothership(Canvas canvas, Pool<Enemy> enemies) {
    Species boss = Species.MOTHERSHIP;
    for (int i = 0; i < enemies.size(); i++) {
      if (enemies.get(i).species == boss) {
        text.draw(canvas.color(boss.color), "Mothership", MIDDLE, 96, smallCentred);
        drawGauge(canvas, 122, 420, 10, (float) enemies.get(i).health / boss.health, boss.color);
      }
    }
  }

  private void drawBanner(Canvas canvas, World world) {
    float age = world.waves.age;
    if (world.isOver()) {
      text.draw(canvas.color(Livery.PINK), "Game over", MIDDLE, 260, banner);
    } else if (age < 2) {
      canvas.save().translate(MIDDLE, 240).scale(0.85f + 0.1f * age);
      canvas.color(Colors.withAlpha(Livery.BRIGHT, Math.min(0.3f + 4 * age, 4 - 2 * age)));
      text.draw(canvas, line("Wave ", world.waves.number), 0, -48, banner);
      canvas.restore();
    }
  }

  private void drawPlate(Canvas canvas, float x, float width, float height) {
    shapes.roundedRect(
        canvas.color(Colors.withAlpha(Livery.NIGHT, 0.55f)), x, 20, width, height, 12);
    shapes.border(
        canvas.color(Colors.withAlpha(Livery.DIM, 0.35f)), x, 20, width, height, 12, 1.5f);
  }

  /** A centred bar that glows where it is filled. */
  private void drawGauge(
      Canvas canvas, float y, float width, float height, float share, int color) {
    float x = MIDDLE - width / 2;
    float radius = height / 2;
    shapes.roundedRect(
        canvas.color(Colors.withAlpha(Livery.DIM, 0.3f)), x, y, width, height, radius);
    shapes.shadow(canvas.color(color), x, y, width * share, height, radius, 8);
    shapes.roundedRect(canvas, x, y, width * share, height, radius);
  }

  private CharSequence line(String label, int number) {
    line.setLength(0);
    return line.append(label).append(number);
  }
}
