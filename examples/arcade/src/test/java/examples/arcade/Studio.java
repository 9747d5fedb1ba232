package examples.arcade;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2f;

/** Paints the game's image files. {@link PicturesTest} writes them. */
final class Studio {
  private static final int HULL = 0x0a0620f0;
  private static final int GEM_FRAMES = 24;

  private Studio() {}

  /** The frames of a picture. */
  static List<Pixels> paint(Picture picture) {
    return switch (picture) {
      case LOGO -> List.of(logo());
      case GEM -> IntStream.range(0, GEM_FRAMES).mapToObj(Studio::gem).toList();
      case SHIP ->
          craft(
              Ship.COLOR,
              "34,0 8,7 -2,11 -18,25 -27,25 -17,9 -23,5 -23,0 | 17,0 3,3 -6,0 | -2,11 16,11");
      case DART -> craft(Species.DART.color, "22,0 -16,16 -7,0 | 22,0 -7,0");
      case SPINNER -> craft(Species.SPINNER.color, "27,0 9,9 0,27 -9,9 -27,0 | 8,0 0,8 -8,0");
      case GUNSHIP ->
          craft(
              Species.GUNSHIP.color,
              "-22,0 -12,11 -4,16 -34,21 -8,31 18,28 30,12 24,0 | -8,0 -1,8 10,8 16,0 | -4,16 18,28");
      case MOTHERSHIP ->
          craft(
              Species.MOTHERSHIP.color,
              """
              -62,0 -48,26 -24,42 -104,56 -50,86 10,98 64,80 50,56 88,34 74,16 92,0 |
              -30,0 -21,21 0,30 21,21 30,0 | -13,0 0,13 13,0 |
              -24,42 14,56 50,56 | -50,86 14,56 21,21 | 30,0 74,16""");
    };
  }

  /** Paints a craft from its lower half, two texels to the unit. The first stroke is the hull. */
  private static List<Pixels> craft(int color, String lowerHalf) {
    Neon neon = new Neon(lowerHalf, 2);
    Vector2f reach = new Vector2f();
    neon.strokes.stream().flatMap(Stream::of).forEach(at -> reach.max(at.absolute(new Vector2f())));
    return List.of(
        Neon.pixels(
            reach.x + 2 * Neon.GLOW,
            reach.y + 2 * Neon.GLOW,
            (x, y) -> {
              float distance = neon.distance(x, Math.abs(y)) / 2;
              float light = Neon.light(distance, 1.7f);
              int tube = Colors.mix(color, Colors.WHITE, 1.1f - distance * 0.7f);
              return isInside(neon.strokes.get(0), x, Math.abs(y))
                  ? Colors.mix(HULL, tube, 0.14f + light)
                  : visible(tube, light);
            }));
  }

  /** A small word between two rules, over a large one. Both lean forward. */
  private static Pixels logo() {
    ToDoubleBiFunction<Float, Float> small = word("KEEL", 9, 8.5f);
    ToDoubleBiFunction<Float, Float> large = word("ARCADE", 22, 5.6f);
    Neon rules = new Neon("-355,0 -185,0 | 185,0 355,0 | -315,-14 -185,-14 | 185,14 315,14", 1);
    return Neon.pixels(
        430,
        170,
        (x, y) -> {
          float upright = x + 0.18f * y;
          float toSmall =
              (float)
                  Math.min(
                      small.applyAsDouble(upright, y + 95), rules.distance(upright, y + 95) + 1.5);
          float toLarge = (float) large.applyAsDouble(upright, y - 45);
          float cyan = Neon.light(toSmall / 2.2f, 1.3f);
          float pink = Math.max(Neon.light(toLarge / 3.2f, 1.6f), Math.min(1, 6.5f - toLarge));
          int warm = Colors.mix(0xff3d9aff, 0xffa228ff, (y - 10) / 110);
          int color =
              Colors.mix(
                  Colors.mix(Ship.COLOR, Colors.WHITE, 1.2f - toSmall * 0.5f),
                  Colors.mix(warm, Colors.WHITE, 1.5f - toLarge * 0.38f),
                  pink / (pink + cyan + 1e-6f));
          return visible(color, pink + cyan - pink * cyan);
        });
  }

  /** The distance from a centred word whose grid has this cell, and so many cells to a letter. */
  private static ToDoubleBiFunction<Float, Float> word(String word, float cell, float advance) {
    List<Neon> letters =
        word.chars()
            .mapToObj(letter -> new Neon(Lettering.DRAWINGS.get((char) letter), cell))
            .toList();
    float left = -cell * ((word.length() - 1) * advance + 4) / 2;
    return (x, y) ->
        IntStream.range(0, letters.size())
            .mapToDouble(i -> letters.get(i).distance(x - left - i * advance * cell, y + 3 * cell))
            .min()
            .orElseThrow();
  }

  /** An octahedron on its way through a quarter turn, in grey on black, to be added as light. */
  private static Pixels gem(int frame) {
    String[] corners = new String[4];
    for (int i = 0; i < 4; i++) {
      double angle = (i + (double) frame / GEM_FRAMES) * Math.PI / 2;
      corners[i] = (float) (30 * StrictMath.cos(angle)) + "," + (float) (9 * StrictMath.sin(angle));
    }
    String drawing = "A B C D A | 0,-40 A 0,40 C 0,-40 B 0,40 D 0,-40";
    for (int i = 0; i < 4; i++) {
      drawing = drawing.replace("" + (char) ('A' + i), corners[i]);
    }
    Neon neon = new Neon(drawing, 1);
    return Neon.pixels(
        48,
        56,
        (x, y) -> Colors.mix(Colors.BLACK, Colors.WHITE, Neon.light(neon.distance(x, y), 1.4f)));
  }

  /** What cannot be seen is one colour, which packs better. */
  private static int visible(int color, float alpha) {
    int faded = Colors.withAlpha(color, alpha);
    return Colors.alpha(faded) == 0 ? Colors.TRANSPARENT : faded;
  }

  /** A point is inside if the hull crosses the line below it an odd number of times. */
  private static boolean isInside(Vector2f[] hull, float x, float y) {
    boolean inside = false;
    for (int i = 1; i < hull.length; i++) {
      Vector2f from = hull[i - 1];
      Vector2f to = hull[i];
      if ((from.x < x) != (to.x < x)) {
        inside ^= y < from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x);
      }
    }
    return inside;
  }
}
