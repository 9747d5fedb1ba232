package examples.arcade;

import dev.keel.api.draw.Colors;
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
  private static final float GLOW = 16;
  private static final int HULL = 0x0a0620f0;

  private final List<Vector2f[]> strokes = new ArrayList<>();
  private final Vector2f reach = new Vector2f();

  private Neon(String drawing, float scale) {
    for (String stroke : drawing.split("\\|", -1)) {
      String[] numbers = stroke.strip().split("[ ,]", -1);
      Vector2f[] points = new Vector2f[numbers.length / 2];
      for (int i = 0; i < points.length; i++) {
        points[i] =
            new Vector2f(Float.parseFloat(numbers[2 * i]), Float.parseFloat(numbers[2 * i + 1]))
                .mul(scale);
        reach.max(points[i].absolute(new Vector2f()));
      }
      strokes.add(points);
    }
  }

  /** Paints a craft from its lower half, two texels to the unit. The first stroke is the hull. */
  static Sprite craft(int color, String lowerHalf) {
    Neon neon = new Neon(lowerHalf, 2);
    return paint(
        neon.reach.x + 2 * GLOW,
        neon.reach.y + 2 * GLOW,
        (x, y) -> {
          float distance = neon.distance(x, Math.abs(y)) / 2;
          float light = light(distance, 1.7f);
          int tube = Colors.mix(color, Colors.WHITE, 1.1f - distance * 0.7f);
          return neon.isInside(x, Math.abs(y))
              ? Colors.mix(HULL, tube, 0.14f + light)
              : Colors.withAlpha(tube, light);
        });
  }

  /** Paints a white letter, which is drawn on a grid from 0,0 to 4,6, eight texels to the cell. */
  static Sprite letter(String drawing) {
    Neon neon = new Neon(drawing, 8);
    return paint(
        16 + GLOW,
        24 + GLOW,
        (x, y) -> Colors.withAlpha(Colors.WHITE, light(neon.distance(x + 16, y + 24), 3.2f)));
  }

  /** Paints a sprite that reaches this many texels from its centre. */
  static Sprite paint(float reachX, float reachY, Brush brush) {
    int halfWidth = (int) Math.ceil(reachX);
    int halfHeight = (int) Math.ceil(reachY);
    Pixels pixels =
        Pixels.generate(
            2 * halfWidth,
            2 * halfHeight,
            (x, y) -> brush.colorAt(x + 0.5f - halfWidth, y + 0.5f - halfHeight));
    return Sprite.of(Texture.of(pixels, Sampling.SMOOTH.withMipmaps()));
  }

  /** Colours the point that lies x, y texels from a sprite's centre. */
  interface Brush {
    int colorAt(float x, float y);
  }

  private static float light(float distance, float tubeRadius) {
    float haze = Math.max(0, 1 - distance / GLOW);
    return Math.max(Math.min(1, tubeRadius + 0.5f - distance), 0.6f * haze * haze * haze);
  }

  private float distance(float x, float y) {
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

  /** A point is inside if the hull crosses the line below it an odd number of times. */
  private boolean isInside(float x, float y) {
    Vector2f[] hull = strokes.get(0);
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
