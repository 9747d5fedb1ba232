package examples.arcade;

import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;

/**
 * Paints line drawings as neon tubes. A drawing is text: points as {@code x,y}, joined by spaces
 * into strokes, with {@code |} between strokes.
 */
final class Neon {
  static final float GLOW = 16;

  final List<Vector2f[]> strokes = new ArrayList<>();

  Neon(String drawing, float scale) {
    for (String stroke : drawing.split("\\|", -1)) {
      String[] numbers = stroke.strip().split("[ ,]", -1);
      Vector2f[] points = new Vector2f[numbers.length / 2];
      for (int i = 0; i < points.length; i++) {
        points[i] =
            new Vector2f(Float.parseFloat(numbers[2 * i]), Float.parseFloat(numbers[2 * i + 1]))
                .mul(scale);
      }
      strokes.add(points);
    }
  }

  /** Paints a sprite that reaches this many texels from its centre. */
  static Sprite paint(float reachX, float reachY, Brush brush) {
    return Sprite.of(Texture.of(pixels(reachX, reachY, brush), Sampling.SMOOTH.withMipmaps()));
  }

  static Pixels pixels(float reachX, float reachY, Brush brush) {
    int halfWidth = (int) Math.ceil(reachX);
    int halfHeight = (int) Math.ceil(reachY);
    return Pixels.generate(
        2 * halfWidth,
        2 * halfHeight,
        (x, y) -> brush.colorAt(x + 0.5f - halfWidth, y + 0.5f - halfHeight));
  }

  /** Colours the point that lies x, y texels from a sprite's centre. */
  interface Brush {
    int colorAt(float x, float y);
  }

  static float light(float distance, float tubeRadius) {
    float haze = Math.max(0, 1 - distance / GLOW);
    return Math.max(Math.min(1, tubeRadius + 0.5f - distance), 0.6f * haze * haze * haze);
  }

  float distance(float x, float y) {
    float least = Float.MAX_VALUE;
    for (Vector2f[] points : strokes) {
      for (int i = 1; i < points.length; i++) {
        Vector2f from = points[i - 1];
        float alongX = points[i].x - from.x;
        float alongY = points[i].y - from.y;
        float share =
            ((x - from.x) * alongX + (y - from.y) * alongY) / from.distanceSquared(points[i]);
        share = Math.max(0, Math.min(1, share));
        least = Math.min(least, from.distanceSquared(x - share * alongX, y - share * alongY));
      }
    }
    return (float) Math.sqrt(least);
  }
}
