package dev.keel.tools.scaffold;

import static dev.keel.tools.scaffold.Sheet.both;
import static dev.keel.tools.scaffold.Sheet.ellipse;
import static dev.keel.tools.scaffold.Sheet.grown;
import static dev.keel.tools.scaffold.Sheet.length;
import static dev.keel.tools.scaffold.Sheet.polygon;

import dev.keel.api.draw.Colors;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;

/** Paints the templates' pictures. {@link PicturesTest} writes them. */
final class Studio {
  static final Map<String, Supplier<Sheet>> PICTURES =
      Map.of(
          "game/assets/sea/waves.png", Studio::waves,
          "game/assets/sea/boat.png", () -> boat(0xfffaf0ff, 0xff6b4aff, 0xd9482fff),
          "game/assets/sea/coin.png", Studio::coin,
          "game/assets/sea/rock.png", Studio::rock,
          "game/assets/sea/foam.png", Studio::foam,
          "mod/assets/sea/boat.png", Studio::pirate,
          "mod/assets/@ID@/gull.png", Studio::gull);

  private static final int INK = 0x12304aff;

  private Studio() {}

  /** White, to be tinted: a net of light between scattered points. It tiles. */
  private static Sheet waves() {
    int size = 512;
    Random random = new Random(3);
    double[][] points = new double[5 * 9][];
    for (int i = 0; i < points.length; i++) {
      int row = i / 5;
      points[i] =
          new double[] {
            (i % 5 + 0.5 * (row % 2) + 0.7 * random.nextDouble()) * size / 5,
            (row + 0.7 * random.nextDouble()) * size / 9
          };
    }
    double turn = 2 * Math.PI / size;
    return new Sheet(size, size)
        .fill(
            (x, y) -> -1,
            (x, y) -> {
              double u = x + 7 * StrictMath.sin(7 * turn * y) + 9 * StrictMath.sin(2 * turn * y);
              double v = y + 4 * StrictMath.sin(7 * turn * x) + 7 * StrictMath.sin(3 * turn * x);
              double nearest = size;
              double second = size;
              for (double[] point : points) {
                double dx = u - point[0] - size * Math.rint((u - point[0]) / size);
                double dy = v - point[1] - size * Math.rint((v - point[1]) / size);
                double distance = length(dx, 1.8 * dy);
                second = Math.min(second, Math.max(nearest, distance));
                nearest = Math.min(nearest, distance);
              }
              double edge = second - nearest;
              double swell =
                  StrictMath.sin(turn * (x + 2 * y)) * StrictMath.sin(turn * (2 * x - y));
              double line = Math.max(0, Math.min(1, (4 + 3 * swell - edge) / 3));
              double glow = Math.max(0, 1 - edge / 40);
              return Colors.withAlpha(
                  Colors.WHITE, (float) (line * (0.11 + 0.07 * swell) + 0.1 * glow * glow));
            });
  }

  private static Sheet boat(int canvas, int stripe, int paint) {
    DoubleBinaryOperator main =
        both(polygon(122, 30, 122, 168, 20, 168, 20, 30), ellipse(150, 186, 112, 166));
    DoubleBinaryOperator jib =
        both(polygon(140, 44, 250, 120, 228, 168, 140, 168), ellipse(104, 186, 116, 142));
    DoubleBinaryOperator hull =
        both(polygon(22, 186, 246, 178, 246, 226, 22, 226), ellipse(128, 170, 110, 76));
    return new Sheet(256, 256)
        .fill(ellipse(126, 229, 112, 17), 0x06304f48)
        .inked(polygon(128, 8, 128, 26, 92, 15), INK, (x, y) -> 0xffd94aff)
        .inked(grown(polygon(131, 9, 131, 190), 2.5), INK, (x, y) -> 0x9a6238ff)
        .inked(main, INK, (x, y) -> shade(isStripe(x, y) ? stripe : canvas, (x - 80) / 190))
        .inked(jib, INK, (x, y) -> shade(canvas, (185 - x) / 200))
        .inked(hull, INK, (x, y) -> y + x / 28 < 197 ? 0xffe9c2ff : shade(paint, (y - 200) / 70))
        .fill(ellipse(96, 206, 5, 5), INK)
        .fill(ellipse(128, 205, 5, 5), INK)
        .fill(ellipse(160, 204, 5, 5), INK)
        .fill(
            (x, y) ->
                Math.max(
                    Math.abs(y - 227 - 2 * StrictMath.sin(x / 7)) - 4.5,
                    ellipse(128, 227, 92, 16).applyAsDouble(x, y)),
            0xf0fdffff);
  }

  private static boolean isStripe(double x, double y) {
    double height = y + (x - 122) * (x - 122) / 700;
    return (height > 96 && height < 116) || (height > 134 && height < 154);
  }

  private static Sheet pirate() {
    int black = 0x2b2735ff;
    int bone = 0xfff6e0ff;
    return boat(black, black, 0x7a3fb0ff)
        .fill(grown(polygon(66, 136, 108, 156), 3), bone)
        .fill(grown(polygon(66, 156, 108, 136), 3), bone)
        .fill(ellipse(90, 110, 19, 17), bone)
        .fill(grown(polygon(84, 126, 96, 126), 6), bone)
        .fill(ellipse(82, 111, 5, 6), black)
        .fill(ellipse(98, 111, 5, 6), black);
  }

  private static Sheet coin() {
    double[] star = new double[20];
    for (int i = 0; i < 10; i++) {
      double radius = i % 2 == 0 ? 20 : 9;
      star[2 * i] = 40 + radius * StrictMath.sin(i * Math.PI / 5);
      star[2 * i + 1] = 41 - radius * StrictMath.cos(i * Math.PI / 5);
    }
    return new Sheet(80, 80)
        .inked(
            ellipse(40, 40, 34, 34),
            0x7a4308ff,
            (x, y) -> Colors.mix(0xfff3a0ff, 0xffb81fff, (float) (x + y) / 130))
        .fill(ellipse(40, 40, 26, 26), 0xf5a316ff)
        .fill(grown(polygon(star), 1), 0xfff3a0ff);
  }

  private static Sheet rock() {
    DoubleBinaryOperator peak =
        grown(polygon(52, 142, 66, 84, 96, 62, 112, 26, 146, 34, 172, 88, 186, 142, 124, 154), 4);
    DoubleBinaryOperator stone =
        grown(polygon(156, 154, 168, 118, 194, 110, 212, 146, 188, 158), 4);
    return new Sheet(256, 200)
        .fill(ellipse(130, 150, 122, 44), 0xb8f4ff38)
        .fill(
            (x, y) -> ellipse(130, 148, 100, 29).applyAsDouble(x, y) + 1.6 * StrictMath.sin(x / 6),
            0xf0fdffe0)
        .inked(peak, INK, (x, y) -> shade(0x8e99adff, (y - 60) / 260))
        .fill(
            both(peak, polygon(134, 20, 124, 78, 140, 110, 128, 170, 220, 170, 220, 20)),
            0x22345a60)
        .fill(
            both(peak, polygon(50, 70, 108, 10, 134, 20, 124, 78, 96, 72, 82, 104, 40, 130)),
            0xffffff48)
        .fill(both(peak, (x, y) -> 132 + 4 * StrictMath.sin(x / 8) - y), 0x1f7a5cb0)
        .inked(stone, INK, (x, y) -> x + y / 3 > 234 ? 0x5f6c88ff : 0x97a2b5ff);
  }

  private static Sheet foam() {
    return new Sheet(64, 64).fill((x, y) -> (length(x - 32, y - 32) - 28) / 4, Colors.WHITE);
  }

  private static Sheet gull() {
    return new Sheet(128, 64)
        .inked(
            polygon(
                6, 34, 22, 16, 38, 12, 64, 34, 90, 12, 106, 16, 122, 34, 92, 26, 72, 48, 56, 48, 36,
                26),
            INK,
            (x, y) -> Math.abs(x - 64) > 42 ? 0x8e99adff : Colors.WHITE)
        .inked(ellipse(64, 42, 9, 9), INK, (x, y) -> Colors.WHITE)
        .fill(polygon(60, 44, 68, 44, 64, 56), 0xffa21fff);
  }

  private static int shade(int color, double amount) {
    return Colors.mix(color, 0x27407aff, (float) Math.max(0, amount));
  }
}
