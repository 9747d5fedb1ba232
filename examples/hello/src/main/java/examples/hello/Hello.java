package examples.hello;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.input.Input;
import dev.keel.api.input.Key;

/** A ball that drifts, and that the arrow keys push. A swap keeps its place and its laps. */
public final class Hello implements Plugin {
  @Keep private float x = 100;
  @Keep private int laps;

  @Override
  public void start(PluginContext context) {
    Input input = context.require(Input.class);
    Sprite ball = Sprite.of(Texture.of(Pixels.generate(64, 64, Hello::paint)));

    context.onUpdate(
        delta -> {
          x += delta * (input.isHeld(Key.LEFT) ? -400 : input.isHeld(Key.RIGHT) ? 800 : 200);
          laps += (int) Math.floor(x / 1000);
          x = (x + 1000) % 1000;
        });
    context.onDraw(
        canvas -> {
          canvas
              .background(0x14102eff)
              .sprite(ball, x / 1000 * canvas.width(), canvas.height() / 2f);
          canvas.debugText("Laps: " + laps + "\nLeft and Right push the ball", 20, 20, 3);
        });
  }

  private static int paint(int x, int y) {
    return Colors.withAlpha(0x35e0ffff, 31 - (float) Math.hypot(x - 31.5, y - 31.5));
  }
}
