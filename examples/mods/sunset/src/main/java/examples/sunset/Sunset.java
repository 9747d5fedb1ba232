package examples.sunset;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Viewport;

/**
 * Paints a striped sun and a racing grid over the sky of any 16:9 game that leaves layer -100 free.
 */
public final class Sunset implements Plugin {
  private static final int PINK = 0xff2f9dff;
  private static final Viewport SCREEN = Viewport.letterbox(1280, 720);

  /** How far the grid has moved, in cells. */
  @Keep private float scroll;

  private final Texture dusk = Texture.of(Pixels.generate(1, 128, Sunset::duskAt));
  private final Texture sun = Texture.of(Pixels.generate(256, 256, Sunset::sunAt));
  private final Sprite line =
      Sprite.of(Texture.of(Pixels.generate(1, 8, Sunset::lineAt))).withPivot(0, 0.5f);

  @Override
  public void start(PluginContext context) {
    context.onUpdate(delta -> scroll = (scroll + 1.5f * delta) % 1);
    context.onDraw(this::draw);
  }

  private void draw(Canvas canvas) {
    float width = canvas.viewport(SCREEN).width();
    float horizon = canvas.height() * 0.64f;
    float depth = canvas.height() - horizon;
    float size = Math.min(width * 0.3f, horizon * 0.8f);

    canvas.layer(-100).image(dusk, 0, 0, width, horizon);
    canvas.image(sun, (width - size) / 2, horizon - size * 0.85f, size, size);
    canvas.color(0x12042aff).rect(0, horizon, width, depth);

    canvas.clip(0, horizon, width, depth).blend(Blend.ADD).color(Colors.withAlpha(PINK, 0.6f));
    for (int row = 0; row < 9; row++) {
      canvas.sprite(line, 0, horizon + depth * row * row / 72, 0, width, 0.5f);
    }
    for (int column = -16; column <= 16; column++) {
      float far = (column - scroll) * width / 28;
      float slant = 4 * far;
      float angle = (float) Math.atan2(depth, slant);
      canvas.sprite(line, width / 2 + far, horizon, angle, (float) Math.hypot(depth, slant), 0.5f);
    }
    canvas.noClip().color(PINK).sprite(line, 0, horizon, 0, width, 1.2f);
  }

  private static int duskAt(int x, int y) {
    float low = y / 127f;
    return Colors.mix(0x1a063a60, 0x8f1a62ff, low * low);
  }

  private static int sunAt(int x, int y) {
    float disc = 127 - (float) Math.hypot(x - 127.5, y - 127.5);
    float stripe = y < 104 ? 1 : y % 18 - (y - 104) / 16f;
    int color = Colors.mix(0xf0a63cff, 0xd81f72ff, y / 220f);
    return Colors.withAlpha(color, 0.85f * Math.min(1, Math.min(disc, stripe)));
  }

  private static int lineAt(int x, int y) {
    return Colors.withAlpha(Colors.WHITE, 1 - Math.abs(y - 3.5f) / 3.5f);
  }
}
