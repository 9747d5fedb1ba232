package examples.shapes;

import static examples.shapes.Palette.CORAL;
import static examples.shapes.Palette.GOLD;
import static examples.shapes.Palette.MINT;
import static examples.shapes.Palette.SKY;
import static examples.shapes.Palette.VIOLET;
import static examples.shapes.Palette.WHITE;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.shapes.Cap;
import dev.keel.api.shapes.Join;
import dev.keel.api.shapes.Placement;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.Shapes;

/** The cards that stand still. One {@link Shape} describes each thing in turn. */
final class Plain {
  private static final int[] HUES = {CORAL, GOLD, MINT, SKY, VIOLET};
  private static final Placement[] PLACEMENTS = Placement.values();
  private static final Join[] JOINS = Join.values();
  private static final Cap[] CAPS = Cap.values();
  private static final float[] ZIGZAG = {-26, 48, -14, -44, 10, 30, 26, -10, -28, -6};
  private static final float[] BOLT = {8, -56, -30, 8, -6, 8, -14, 56, 30, -14, 6, -14, 22, -56};
  private static final float[] HOUSE = {0, -48, 42, -8, 32, -8, 32, 44, -32, 44, -32, -8, -42, -8};
  private static final float[] DOOR = {-20, 14, -2, 14, -2, 50, -20, 50};
  private static final float[] WINDOW = {8, 2, 22, 2, 22, 18, 8, 18};
  private static final float[] PENTAGRAM = {0, -44, 26, 36, -42, -14, 42, -14, -26, 36};

  private final Shapes shapes;
  private final Shape shape = new Shape();
  private final Texture checks =
      Texture.of(
          Pixels.generate(16, 16, (x, y) -> (x < 8) == (y < 8) ? WHITE : 0x8890b0ff),
          Sampling.SMOOTH.withRepeat());
  private final Texture sunset = Texture.of(Pixels.generate(96, 96, Plain::sunsetAt));

  Plain(Shapes shapes) {
    this.shapes = shapes;
  }

  void figures(Canvas canvas) {
    shapes.rect(canvas.color(CORAL), -126, -62, 52, 52);
    shapes.roundedRect(canvas.color(GOLD), -59, -62, 52, 52, 14);
    shapes.circle(canvas.color(MINT), 34, -36, 27);
    shapes.triangle(canvas.color(SKY), 100, -62, 128, -10, 72, -10);
    canvas.color(WHITE);
    shapes.draw(canvas, shape.reset().star(5, 31, 14).fill(VIOLET).at(-100, 38));
    shapes.draw(canvas, shape.regularPolygon(6, 29).fill(SKY).at(-33, 36));
    shapes.draw(canvas, shape.pie(27, 0.6f, 5.1f).fill(GOLD).at(34, 36));
    shapes.draw(canvas, shape.arc(23, -1.57f, 4.6f, 8).cap(Cap.ROUND).fill(CORAL).at(100, 36));
  }

  void outlines(Canvas canvas) {
    for (int i = 0; i < PLACEMENTS.length; i++) {
      shape.reset().roundedRect(56, 44, 20, 4, 20, 4).anchor(0.5f, 0.5f).fill(SKY);
      shapes.draw(canvas, shape.outline(WHITE, 6, PLACEMENTS[i]).at(88 * i - 88, -44));
      shape.reset().star(5, 30, 16).join(JOINS[i]).fill(GOLD).at(88 * i - 88, 36);
      shapes.draw(canvas, shape.outline(Colors.withAlpha(CORAL, 0.6f), 6, PLACEMENTS[i]));
    }
  }

  void lines(Canvas canvas) {
    for (int i = 0; i < JOINS.length; i++) {
      shape.reset().join(JOINS[i]).cap(CAPS[i]).miterLimit(6).at(88 * i - 88, 10);
      shapes.draw(canvas, shape.polyline(ZIGZAG, 5, 13).fill(Colors.withAlpha(HUES[i + 1], 0.6f)));
      shapes.draw(canvas, shape.polyline(ZIGZAG, 5, 1).fill(WHITE));
    }
  }

  void polygons(Canvas canvas) {
    shapes.draw(canvas, shape.reset().polygon(BOLT).fill(GOLD).at(-102, 0));
    shape.polygon(HOUSE).hole(DOOR).hole(WINDOW).fill(CORAL).outline(WHITE, 2);
    shapes.draw(canvas, shape.at(-14, 0));
    shapes.draw(canvas, shape.reset().polygon(PENTAGRAM).evenOdd(true).fill(MINT).at(88, 4));
  }

  void gradients(Canvas canvas) {
    shape.reset().roundedRect(76, 76, 10).cornerGradient(WHITE, 0xff2a4dff, 0x000000ff, 0x000000ff);
    shapes.draw(canvas, shape.at(-126, -64));
    shapes.draw(canvas, shape.circle(38).radialGradient(0xfff3c4ff, 0xe8590cff).at(0, -26));
    shapes.draw(canvas, shape.star(8, 41, 26).linearGradient(0.9f, MINT, 0x3b5bdbff).at(88, -26));
    shapes.draw(canvas, shape.roundedRect(252, 28, 14).linearGradient(0, HUES).at(-126, 34));
  }

  void textures(Canvas canvas) {
    shapes.draw(canvas, shape.reset().circle(44).texture(sunset).outline(WHITE, 3).at(-86, 0));
    shape.reset().regularPolygon(6, 44).texture(sunset).textureRect(26, 24, 44, 50);
    shapes.draw(canvas, shape.at(4, 0));
    shape
        .star(5, 46, 26)
        .texture(checks)
        .textureRect(0, 0, 72, 68)
        .linearGradient(1.6f, SKY, VIOLET);
    shapes.draw(canvas, shape.at(90, 2));
  }

  void hairlines(Canvas canvas) {
    for (int i = 0; i < 24; i++) {
      float share = (i + 1) / 24f;
      float x = 11 * i - 127;
      shapes.line(canvas.color(WHITE), x * 0.55f, -68, x, 28, 2 * share * share);
      shapes.circle(canvas.color(GOLD), x, 52, 0.2f + 4 * share * share);
    }
  }

  private static int sunsetAt(int x, int y) {
    if (y > 60 + 5 * Math.sin(x / 9.0)) {
      return Colors.mix(0x2a3a8cff, 0x141838ff, (y - 55) / 40f);
    }
    int sky = Colors.mix(0x6741d9ff, CORAL, y / 60f);
    return Colors.mix(0xffe08aff, sky, (float) Math.hypot(x - 48, y - 50) - 15);
  }
}
