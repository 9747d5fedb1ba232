package examples.arcade;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import org.joml.Vector2f;

/** A nebula, a planet and stars, each scrolling at the pace of its depth. */
final class Sky {
  private static final int PLANET_RADIUS = 150;

  private final Texture nebula =
      Texture.of(Pixels.generate(384, 108, Sky::nebulaAt), Sampling.SMOOTH.withRepeat());
  private final Sprite planet = Neon.paint(PLANET_RADIUS + 40, PLANET_RADIUS + 40, Sky::planetAt);

  void draw(Canvas canvas, Sprite star, int stars, double distance, float warp) {
    float width = 2 * World.WIDTH;
    float left = (float) -(distance * 9 % width);
    // The overhang hides the seam where the picture repeats from bottom to top.
    canvas.image(nebula, left, -8, width, World.HEIGHT + 16);
    canvas.image(nebula, left + width, -8, width, World.HEIGHT + 16);

    canvas.blend(Blend.ADD);
    for (int i = 0; i < stars; i++) {
      float nearness = (float) Math.pow(hash(i, 0), 3);
      float x = scroll(hash(i, 1), distance * (16 + 170 * nearness), 60);
      float size = 0.1f + 0.11f * nearness;
      int color = Colors.mix(0x9db8ffff, 0xffdcd0ff, hash(i, 2));
      canvas.color(Colors.withAlpha(color, 0.45f + 0.55f * hash(i, 3)));
      canvas.sprite(star, x, hash(i, 4) * World.HEIGHT, 0, size * (1 + warp * nearness * 2), size);
    }

    canvas.blend(Blend.ALPHA).color(Colors.WHITE);
    canvas.sprite(planet, scroll(0.8f, distance * 14, 400), 520, 0, 1);
  }

  /** Moves leftwards from a share of the way across, and wraps round beyond the margins. */
  private static float scroll(float start, double travelled, float margin) {
    float span = World.WIDTH + 2 * margin;
    return World.WIDTH + margin - (float) (((1 - start) * span + travelled) % span);
  }

  private static int nebulaAt(int x, int y) {
    float bend = clouds(x + 96, y + 200) * 40;
    float violet = clouds(x + bend, y + bend) * 2.6f - 0.95f;
    float teal = clouds(x + 192 - bend, y + 500) * 2.6f - 1.15f;
    int color = Colors.mix(0x050314ff, 0x2a0e4cff, violet);
    color = Colors.mix(color, 0x6e1f66ff, violet - 0.55f);
    return Colors.mix(color, 0x083158ff, teal);
  }

  private static int planetAt(float x, float y) {
    float radius = Vector2f.length(x, y) / PLANET_RADIUS;
    float sunward = (-0.8f * x - 0.6f * y) / PLANET_RADIUS;
    int air = 0x58a6ffff;
    float haze =
        (float) Math.exp(-Math.abs(radius - 1) * 18) * Math.max(0.06f, 0.35f + 0.5f * sunward);
    if (radius >= 1) {
      return Colors.withAlpha(air, haze);
    }
    float height = (float) Math.sqrt(1 - radius * radius);
    float bands = clouds(100 + x / 5, 300 + (y + 0.35f * x) / (0.6f + 0.4f * height) * 1.3f);
    int ground = Colors.mix(0x1b1c66ff, 0x5f62c9ff, bands * 2.4f - 0.7f);
    int lit = Colors.mix(0x060418ff, ground, 0.85f * sunward + 0.3f * height);
    float edge = (1 - radius) * PLANET_RADIUS;
    return Colors.mix(Colors.withAlpha(air, haze), Colors.mix(lit, air, haze), edge);
  }

  /** Fractal noise from 0 to 1, which repeats every 384 in x. */
  private static float clouds(float x, float y) {
    float sum = 0;
    for (int detail = 1; detail <= 16; detail *= 2) {
      sum += noise(x * detail / 48, y * detail / 48, 8 * detail) / (2 * detail);
    }
    return sum;
  }

  private static float noise(float x, float y, int period) {
    int column = (int) Math.floor(x);
    int row = (int) Math.floor(y);
    int left = Math.floorMod(column, period);
    int right = (left + 1) % period;
    float above = ease(hash(left, row), hash(right, row), x - column);
    float below = ease(hash(left, row + 1), hash(right, row + 1), x - column);
    return ease(above, below, y - row);
  }

  private static float ease(float from, float to, float share) {
    return from + (to - from) * share * share * (3 - 2 * share);
  }

  /** A number from 0 to 1 that looks random, and needs no state. */
  private static float hash(int a, int b) {
    int bits = a * 0x2c1b3c6d + b * 0x297a2d39 + 0x68e31da4;
    bits = (bits ^ bits >>> 15) * 0x85ebca6b;
    bits = (bits ^ bits >>> 13) * 0xc2b2ae35;
    return (bits >>> 8) / (float) (1 << 24);
  }
}
