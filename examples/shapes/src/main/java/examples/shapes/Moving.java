package examples.shapes;

import static examples.shapes.Palette.CORAL;
import static examples.shapes.Palette.GOLD;
import static examples.shapes.Palette.MINT;
import static examples.shapes.Palette.VIOLET;
import static examples.shapes.Palette.WHITE;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.ShapeBuffer;
import dev.keel.api.shapes.Shapes;
import org.joml.Vector2f;
import org.joml.Vector4f;

/** The cards that turn: one shape by its own pose, and a whole buffer by the canvas's transform. */
final class Moving {
  private static final int SEEDS = 600;
  private static final float GOLDEN_ANGLE = 2.399963f;

  private final Shapes shapes;
  private final ShapeBuffer flower;
  private final Shape arrow =
      new Shape().polygon(0, -9, 36, -9, 36, -24, 70, 0, 36, 24, 36, 9, 0, 9).anchor(0.1f, 0.5f);
  private final Vector2f pointer = new Vector2f();
  private final Vector4f bounds = new Vector4f();

  Moving(Shapes shapes, ShapeBuffer flower) {
    this.shapes = shapes;
    this.flower = flower;
    Shape seed = new Shape();
    flower.clear();
    for (int i = 0; i < SEEDS; i++) {
      float share = (float) Math.sqrt((i + 0.5) / SEEDS);
      seed.circle(0.9f + 1.7f * share).origin(74 * share, 0).rotation(i * GOLDEN_ANGLE);
      flower.add(seed.fill(Colors.mix(GOLD, VIOLET, share)));
    }
  }

  void bounds(Canvas canvas, float time, Vector2f mouse) {
    canvas.toLocal(pointer.set(mouse));
    arrow.rotation(0.6f * time).outline(WHITE, 2);
    shapes.draw(canvas, arrow.fill(shapes.contains(arrow, pointer.x, pointer.y) ? MINT : CORAL));
    shapes.bounds(arrow, bounds);
    canvas.color(0xffffff70);
    shapes.border(canvas, bounds.x, bounds.y, bounds.z - bounds.x, bounds.w - bounds.y, 0, 1);
    shapes.circle(canvas.color(WHITE), 0, 0, 3);
  }

  void buffer(Canvas canvas, float time) {
    shapes.draw(canvas.rotate(0.2f * time), flower);
  }
}
