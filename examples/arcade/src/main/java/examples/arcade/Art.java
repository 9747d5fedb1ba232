package examples.arcade;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Sprite;
import org.joml.Vector2f;

/** Every picture in the game, painted once. A swap hands textures over without copying them. */
final class Art {
  final Sky sky = new Sky();
  final Lettering lettering = new Lettering();

  final Sprite ship =
      Neon.craft(
          Ship.COLOR,
          "34,0 8,7 -2,11 -18,25 -27,25 -17,9 -23,5 -23,0 | 17,0 3,3 -6,0 | -2,11 16,11");
  private final Sprite dart = Neon.craft(Species.DART.color, "22,0 -16,16 -7,0 | 22,0 -7,0");
  private final Sprite spinner =
      Neon.craft(Species.SPINNER.color, "27,0 9,9 0,27 -9,9 -27,0 | 8,0 0,8 -8,0");
  private final Sprite gunship =
      Neon.craft(
          Species.GUNSHIP.color,
          "-22,0 -12,11 -4,16 -34,21 -8,31 18,28 30,12 24,0 | -8,0 -1,8 10,8 16,0 | -4,16 18,28");
  private final Sprite mothership =
      Neon.craft(
          Species.MOTHERSHIP.color,
          """
          -62,0 -48,26 -24,42 -104,56 -50,86 10,98 64,80 50,56 88,34 74,16 92,0 |
          -30,0 -21,21 0,30 21,21 30,0 | -13,0 0,13 13,0 |
          -24,42 14,56 50,56 | -50,86 14,56 21,21 | 30,0 74,16""");

  // White lights, to be tinted and stretched.
  final Sprite glow = Neon.paint(32, 32, Art::glowAt);
  final Sprite spark = Neon.paint(16, 16, Art::sparkAt);
  final Sprite ring = Neon.paint(96, 96, Art::ringAt);

  Sprite of(Species species) {
    return switch (species) {
      case DART -> dart;
      case SPINNER -> spinner;
      case GUNSHIP -> gunship;
      case MOTHERSHIP -> mothership;
    };
  }

  private static int glowAt(float x, float y) {
    return white(1.6f * cube(1 - Vector2f.length(x, y) / 32));
  }

  private static int sparkAt(float x, float y) {
    float depth = 1 - Vector2f.length(x, y) / 15.5f;
    return white(2 * cube(depth) + 0.6f * depth);
  }

  private static int ringAt(float x, float y) {
    float depth = 94 - Vector2f.length(x, y);
    return white(Math.min(depth / 1.5f, 0.8f * cube(1 - depth / 9) + 0.3f * cube(1 - depth / 60)));
  }

  private static int white(float alpha) {
    return Colors.withAlpha(Colors.WHITE, alpha);
  }

  private static float cube(float value) {
    return value > 0 ? value * value * value : 0;
  }
}
