package examples.shapes;

import static examples.shapes.Palette.CORAL;
import static examples.shapes.Palette.GOLD;
import static examples.shapes.Palette.MINT;
import static examples.shapes.Palette.SKY;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.RenderTarget;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Triangles;
import dev.keel.api.shapes.Shapes;

/** The cards that draw into textures. The trail stays through any reload, the renderer's too. */
final class Targets {
  private static final int SMALL = 30;
  private static final float SECONDS_TO_A_ROUND = 2 * (float) Math.PI;

  private final RenderTarget paper = RenderTarget.lasting("trail", 268, 152);
  private final RenderTarget coarse =
      RenderTarget.perFrame("coarse", SMALL, SMALL, 1, Sampling.NEAREST);
  private final RenderTarget smooth =
      RenderTarget.perFrame("smooth", SMALL, SMALL, 4, Sampling.NEAREST);
  private final Triangles triangle = new Triangles();
  private final float[] stroke = new float[18];
  private float drawnUntil;

  Targets() {
    triangle.triangle(
        triangle.vertex(0, -14, CORAL), triangle.vertex(12, 7, MINT), triangle.vertex(-12, 7, SKY));
  }

  /** Adds only what the pen has travelled since the last frame. */
  void trail(Canvas canvas, Shapes shapes, float time) {
    for (int point = 0; point < 9; point++) {
      double at = 4 * (drawnUntil + (time - drawnUntil) * point / 8.0);
      stroke[2 * point] = (float) (134 + 124 * Math.sin(1.5 * at) * Math.cos(at / 12));
      stroke[2 * point + 1] = (float) (76 + 68 * Math.sin(at + 0.4));
    }
    canvas.begin(paper);
    if ((int) (time / SECONDS_TO_A_ROUND) != (int) (drawnUntil / SECONDS_TO_A_ROUND)) {
      canvas.background(Colors.TRANSPARENT);
    }
    canvas.color(Colors.mix(SKY, GOLD, 0.5f - 0.5f * (float) Math.cos(2 * time)));
    shapes.polyline(canvas, stroke, 9, 2.5f);
    canvas.end().image(paper.texture(), -134, -76);
    drawnUntil = time;
  }

  void samples(Canvas canvas, float time) {
    show(canvas, coarse, -130, time);
    show(canvas, smooth, 10, time);
  }

  private void show(Canvas canvas, RenderTarget target, float x, float time) {
    canvas.begin(target).translate(SMALL / 2f, SMALL / 2f).rotate(0.3f * time);
    canvas.triangles(triangle).end().image(target.texture(), x, -60, 4 * SMALL, 4 * SMALL);
  }
}
