package dev.keel.e2e.render.scenes;

import static dev.keel.e2e.render.scenes.Paints.BLUE;
import static dev.keel.e2e.render.scenes.Paints.GREEN;
import static dev.keel.e2e.render.scenes.Paints.RED;
import static dev.keel.e2e.render.scenes.Paints.inside;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import java.util.List;
import java.util.SplittableRandom;

/** Render targets. */
final class TargetScenes {
  private TargetScenes() {}

  static List<Scene> all() {
    return List.of(lifetimes(), nested(), samples(), mixed(1), mixed(4));
  }

  private static Scene lifetimes() {
    RenderTarget lasting = RenderTarget.lasting("lasting", 40, 40);
    RenderTarget fleeting = RenderTarget.perFrame("fleeting", 40, 40);
    RenderTarget loaded =
        RenderTarget.lasting("loaded", 1, 1).load(Pixels.generate(40, 40, Paints::swatch));
    return Scene.exact(
            "only a lasting target keeps its content",
            canvas -> {
              canvas.background(BLUE).image(lasting.texture(), 0, 0);
              canvas.image(fleeting.texture(), 50, 0).image(loaded.texture(), 100, 0);
            },
            (x, y) ->
                inside(x, y, 0, 0, 20, 10)
                    ? 0x800000ff
                    : inside(x, y, 100, 0, 40, 40)
                        ? (y < 5 ? GREEN : Paints.swatch(x - 100, y))
                        : BLUE)
        .after(
            canvas -> {
              canvas.begin(lasting).blend(Blend.ADD).color(0x400000ff).rect(0, 0, 20, 10).end();
              canvas.begin(fleeting).background(RED).end();
              canvas.begin(loaded).color(GREEN).rect(0, 0, 40, 5).end();
            })
        .after(canvas -> canvas.begin(lasting).color(0x400000ff).rect(0, 0, 20, 10).end());
  }

  private static Scene nested() {
    RenderTarget outer = RenderTarget.perFrame("outer", 30, 20, 1, Sampling.NEAREST);
    RenderTarget inner = RenderTarget.perFrame("inner", 10, 10, 1, Sampling.NEAREST);
    return Scene.exact(
            "targets are drawn in the order of their ends",
            canvas -> {
              canvas.image(inner.texture(), 70, 0).begin(outer).background(BLUE);
              canvas.image(inner.texture(), 20, 0);
              canvas
                  .begin(inner)
                  .background(RED)
                  .clip(0, 0, 10, 3)
                  .color(GREEN)
                  .rect(0, 0, 9, 9)
                  .end();
              canvas.end().image(outer.texture(), 0, 0, 60, 40);
              canvas.begin(inner).rect(0, 0, 10, 10).end();
            },
            (x, y) ->
                inside(x, y, 140, 0, 20, 20)
                    ? Colors.WHITE
                    : inside(x, y, 80, 0, 36, 12)
                        ? GREEN
                        : inside(x, y, 80, 0, 40, 40)
                            ? RED
                            : inside(x, y, 0, 0, 120, 80) ? BLUE : Colors.BLACK)
        .dense(2);
  }

  /** Half of the samples lie on each side of a line through the centre, in any usual pattern. */
  private static Scene samples() {
    RenderTarget target =
        RenderTarget.lasting("samples", Scene.WIDTH, Scene.HEIGHT, 4, Sampling.NEAREST);
    return Scene.exact(
            "samples smooth triangles and not upright quads",
            canvas -> canvas.image(target.texture(), 0, 0),
            (x, y) ->
                y >= 100
                    ? (x >= 10 && x < 30 ? Colors.WHITE : Colors.BLACK)
                    : x == 10
                        ? Paints.grey(191)
                        : x == 30
                            ? Paints.grey(128)
                            : x > 10 && x < 30 ? Colors.WHITE : Colors.BLACK)
        .within(2)
        .after(
            canvas ->
                canvas
                    .begin(target)
                    .triangles(TriangleScenes.box(10.5f, -1, 10, 101, Colors.WHITE))
                    .end())
        .after(
            canvas -> {
              canvas.begin(target).triangles(TriangleScenes.box(10.5f, -1, 20, 101, Colors.WHITE));
              canvas.rect(10.5f, 100, 20, 99).end();
            });
  }

  /** Every blend mode into a translucent target, which is then shown with mipmaps too. */
  private static Scene mixed(int samples) {
    RenderTarget target =
        RenderTarget.perFrame("mixed", 128, 128, samples, Sampling.SMOOTH.withMipmaps());
    return new Scene(
        "alpha in a target of " + samples + " samples",
        1,
        List.of(canvas -> mix(canvas, target)),
        null,
        5);
  }

  private static void mix(Canvas canvas, RenderTarget target) {
    SplittableRandom random = new SplittableRandom(target.samples());
    canvas.background(0x4080c0ff).begin(target).background(0xff800040);
    for (int i = 0; i < 10; i++) {
      canvas.blend(List.of(Blend.values()).get(i % 5)).color(random.nextInt());
      canvas.rect(random.nextInt(70), random.nextInt(70), 58, 58);
    }
    canvas.blend(Blend.ALPHA).color(0xffffffc0);
    canvas.sprite(Sprite.of(Paints.swatches(4, 4, Sampling.SMOOTH)), 60, 60, 0.4f, 14);
    if (target.samples() == 1) {
      TriangleScenes.scatter(canvas, random);
    }
    canvas.end().image(target.texture(), 0, 4).image(target.texture(), 140, 4, 32, 32);
  }
}
