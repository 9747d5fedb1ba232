package examples.arcade;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Sprite;
import org.joml.Vector2f;

/** The pictures that are painted in code, once. A swap hands textures over without copying them. */
final class Art {
  final Sky sky = new Sky();

  // White lights, to be tinted and stretched.
  final Sprite glow = Neon.paint(32, 32, Art::glowAt);
  final Sprite spark = Neon.paint(16, 16, Art::sparkAt);
  final Sprite ring = Neon.paint(96, 96, Art::ringAt);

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
