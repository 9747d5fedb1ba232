package starter;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Sprite;
import org.joml.Math;

/**
 * Sends gulls over the game. It uses none of the game's classes, so it runs beside any game.
 *
 * <p>The pirate ship needs no code: a mod's assets/sea/boat.png hides the game's file of that name.
 */
public final class Starter implements Plugin {
  static final float SIZE = 72;

  /** In widths of the window a second. */
  static final float SPEED = 0.07f;

  /** Over the template game's sea, and under its score. */
  private static final int LAYER = 900;

  // When you save a file, a field marked @Keep goes over to the new code.
  @Keep float time;

  private int gulls;
  private Sprite gull;

  @Override
  public void start(PluginContext context) {
    // All bundles share one tree of assets, so a mod's own have a folder of their own.
    gull = Sprite.of(context.require(Assets.class).texture("@ID@/gull.png"));
    context.onSettings(settings -> gulls = settings.getInt("mods.@ID@.gulls"));
    context.onUpdate(delta -> time += delta);
    context.onDraw(this::draw);
  }

  private void draw(Canvas canvas) {
    canvas.layer(LAYER);
    float scale = SIZE / gull.width();
    for (int i = 0; i < gulls; i++) {
      // Irrational steps scatter them evenly.
      float across = (0.3f + i * 0.618f + time * SPEED * (1 + i % 3 * 0.2f)) % 1;
      float down = 0.12f + i * 0.414f % 1 * 0.4f;
      float x = across * (canvas.width() + 2 * SIZE) - SIZE;
      float y = down * canvas.height() + 12 * Math.sin(time + i);
      float wings = 0.75f + 0.3f * Math.sin(time * 7 + i * 2);
      canvas.sprite(gull, x, y, 0.1f, scale, scale * wings);
    }
  }
}
