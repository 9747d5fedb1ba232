package examples.shapes;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Viewport;
import dev.keel.api.input.Input;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.ShapeBuffer;
import dev.keel.api.shapes.Shapes;
import dev.keel.api.text.Text;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector2f;

/** Twelve cards at a virtual resolution, each with one thing that 2D drawing can do. */
public final class Figures implements Plugin {
  private static final Viewport SCREEN = Viewport.letterbox(1280, 720);
  private static final int CARD_WIDTH = 292;
  private static final int CARD_HEIGHT = 208;
  private static final int GAP = 22;

  @Keep private float time;
  @Keep private final ShapeBuffer flower = new ShapeBuffer("flower");
  @Keep private final Targets targets = new Targets();

  private final Shape panel = new Shape();
  private final Vector2f mouse = new Vector2f();

  /** A card draws about its own middle. */
  private record Card(String title, Consumer<Canvas> drawing) {}

  @Override
  public void start(PluginContext context) {
    Shapes shapes = context.require(Shapes.class);
    Text text = context.require(Text.class);
    Input input = context.require(Input.class);
    Plain plain = new Plain(shapes);
    Moving moving = new Moving(shapes, flower);
    Sprites sprites = new Sprites();
    List<Card> cards =
        List.of(
            new Card("Figures", plain::figures),
            new Card("Outlines, inside to outside", plain::outlines),
            new Card("Joins and caps", plain::lines),
            new Card("Concave, holed and crossing", plain::polygons),
            new Card("Gradients", plain::gradients),
            new Card("Textures", plain::textures),
            new Card("Hairlines fade", plain::hairlines),
            new Card("Anchor, bounds and hit test", canvas -> moving.bounds(canvas, time, mouse)),
            new Card("600 shapes in a buffer", canvas -> moving.buffer(canvas, time)),
            new Card("Nine-slices and a sprite sheet", canvas -> sprites.draw(canvas, time)),
            new Card("A lasting render target", canvas -> targets.trail(canvas, shapes, time)),
            new Card("One sample, and four", canvas -> targets.samples(canvas, time)));
    panel.roundedRect(CARD_WIDTH, CARD_HEIGHT, 14).outline(0xffffff1c, 1);
    panel.linearGradient((float) Math.PI / 2, 0x252b45ff, 0x1b2036ff);

    context.onUpdate(
        delta -> {
          time += delta;
          mouse.set(input.mouseX(), input.mouseY());
        });
    context.onDraw(
        canvas -> {
          canvas.background(0x11141fff).viewport(SCREEN);
          for (int i = 0; i < cards.size(); i++) {
            int row = i / 4;
            canvas
                .save()
                .translate(23 + i % 4 * (CARD_WIDTH + GAP), 26 + row * (CARD_HEIGHT + GAP));
            draw(canvas, shapes, text, cards.get(i));
            canvas.restore();
          }
        });
  }

  private void draw(Canvas canvas, Shapes shapes, Text text, Card card) {
    shapes.shadow(canvas.color(0x00000090), 0, 5, CARD_WIDTH, CARD_HEIGHT, 14, 14);
    shapes.draw(canvas.color(Palette.WHITE), panel);
    text.draw(canvas.color(0xaab4d8ff), card.title(), 16, 12);
    canvas.clipLocal(1, 36, CARD_WIDTH - 2, CARD_HEIGHT - 42);
    card.drawing().accept(canvas.color(Palette.WHITE).translate(CARD_WIDTH / 2f, 120));
  }
}
