package examples.shapes;

import static examples.shapes.Palette.GOLD;
import static examples.shapes.Palette.INK;
import static examples.shapes.Palette.SKY;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.NineSlice;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.shapes.SpriteAnimation.Mode;
import dev.keel.api.shapes.SpriteSheet;

/** A frame that takes any size, and a coin that spins through the cells of a sheet. */
final class Sprites {
  private static final int CELL = 12;
  private static final int CELLS = 6;

  private final NineSlice frame =
      NineSlice.of(Texture.of(Pixels.generate(16, 16, Sprites::frameAt), Sampling.NEAREST), 6)
          .withScale(2);
  private final NineSlice tiled = frame.withTiling();
  private final SpriteSheet coins =
      SpriteSheet.grid(
              Texture.of(Pixels.generate(CELL * CELLS, CELL, Sprites::coinAt), Sampling.NEAREST),
              CELLS,
              1,
              CELL,
              CELL)
          .withAnimation("spin", 12, Mode.PING_PONG, 0, 1, 2, 3, 4, 5);

  void draw(Canvas canvas, float time) {
    float width = 2 * Math.round(44 + 12 * (float) Math.sin(time));
    canvas.nineSlice(frame, -128, -68, width, 76);
    canvas.nineSlice(tiled, 0, -68, 128, 76);
    canvas.sprite(coins.animation("spin").at(time), 64, -30, 0, 4);
    for (int cell = 0; cell < CELLS; cell++) {
      canvas.sprite(coins.cell(cell), 44 * cell - 110, 46, 0, 3);
    }
  }

  private static int frameAt(int x, int y) {
    int across = Math.min(x, 15 - x);
    int down = Math.min(y, 15 - y);
    if (across + down < 2) {
      return Colors.TRANSPARENT;
    } else if (across < 5 && down < 5) {
      return across + down < 6 ? GOLD : INK;
    }
    int depth = Math.min(across, down);
    return depth == 1 || (depth == 3 && ((across > down ? x : y) + 1) % 4 < 2) ? SKY : INK;
  }

  private static int coinAt(int x, int y) {
    int cell = x / CELL;
    double distance = Math.hypot((x % CELL - 5.5) / (5.6 - 0.9 * cell), (y - 5.5) / 5.6);
    return distance > 1
        ? Colors.TRANSPARENT
        : distance > 0.7 ? 0xd98a1cff : x % CELL < 6 ? 0xffeaa0ff : GOLD;
  }
}
