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
import dev.keel.api.text.Text;

/** A ball that drifts, and that the arrow keys push. A swap keeps its place and the counter. */
public final class Hello implements Plugin {
  @Keep private float x = 100;
  @Keep private int frames;

  @Override
  public void start(PluginContext context) {
    Input input = context.require(Input.class);
    Text text = context.require(Text.class);
    Sprite ball = Sprite.of(Texture.of(Pixels.generate(64, 64, Hello::paint)));

    context.onUpdate(
        delta -> {
          x += delta * (input.isHeld(Key.LEFT) ? -400 : input.isHeld(Key.RIGHT) ? 600 : 100);
          frames++;
        });
    context.onDraw(
        canvas -> {
          canvas.sprite(ball, Math.floorMod((int) x, canvas.width()), canvas.height() / 2f);
          text.draw(canvas, "Frame " + frames + "\nLeft and Right push the ball", 20, 20);
        });
  }

  private static int paint(int x, int y) {
    return Colors.withAlpha(0x35e0ffff, 31 - (float) Math.hypot(x - 31.5, y - 31.5));
  }
}
