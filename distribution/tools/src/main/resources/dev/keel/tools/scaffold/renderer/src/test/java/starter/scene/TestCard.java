package starter.scene;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Camera2D;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Triangles;

/** A game that shows one of each thing that a renderer has to draw. */
public final class TestCard implements Plugin {
  private final Texture tiles =
      Texture.of(
          Pixels.generate(4, 4, (x, y) -> Colors.rgba(x / 3f, y / 3f, 1, 1 - x * y / 12f)),
          Sampling.NEAREST.withRepeat());

  @Override
  public void start(PluginContext context) {
    context.onDraw(this::draw);
  }

  private void draw(Canvas canvas) {
    canvas.background(0x405060ff);
    canvas.layer(1).debugText("Keel", 4, 8, 2).layer(0);
    float x = 4;
    for (Blend blend : Blend.values()) {
      canvas.blend(blend).color(0xff8040a0).rect(x, 4, 24, 24);
      x += 30;
    }
    canvas.reset().image(tiles, 4, 40, 32, 32);
    canvas.sprite(Sprite.of(tiles, 0, 0, 8, 8), 60, 56, (float) Math.PI / 2, 4);
    Triangles kite = new Triangles();
    canvas.triangles(
        kite.quad(
            kite.vertex(140, 36, 0xff0000ff),
            kite.vertex(156, 56, 0x00ff0080),
            kite.vertex(140, 88, 0x0000ffff),
            kite.vertex(124, 56, 0xffffff00)));
    canvas.clip(90, 40, 30, 30).camera(new Camera2D().zoom(2)).image(tiles, 0, 0, 32, 16);
  }
}
