package dev.keel.api.draw;

import dev.keel.api.UsageException;
import java.util.Objects;

/**
 * A sprite cut by four lines, so that {@link Canvas#nineSlice} can give it any size and leave its
 * corners as they are. In a rectangle too small for the corners, they shrink.
 *
 * <p>It is a value: any thread may use it, and swaps and saves copy it.
 *
 * @param left the texels of the left border, and likewise for the other three
 * @param scale the units that one texel of a corner covers
 * @param tiled whether edges and middle repeat, instead of stretching
 */
public record NineSlice(
    Sprite sprite, float left, float top, float right, float bottom, float scale, boolean tiled) {
  public NineSlice {
    Objects.requireNonNull(sprite, "sprite");
    if (!(Math.min(Math.min(left, right), Math.min(top, bottom)) >= 0)
        || !Float.isFinite(left + top + right + bottom)) {
      throw new UsageException(
          "the borders of a nine-slice cannot be "
              + left
              + ", "
              + top
              + ", "
              + right
              + ", "
              + bottom);
    }
    if (!(scale > 0 && Float.isFinite(scale))) {
      throw new UsageException("the scale of a nine-slice must be above 0, not " + scale);
    }
    // A whole texture may not have loaded yet.
    if (!sprite.whole() && (left + right > sprite.width() || top + bottom > sprite.height())) {
      throw new UsageException(
          "the borders of a nine-slice overlap in a sprite of "
              + sprite.width()
              + "x"
              + sprite.height());
    }
  }

  /** A whole texture with the same border all round. */
  public static NineSlice of(Texture texture, float border) {
    return of(Sprite.of(texture), border, border, border, border);
  }

  /** A sprite that stretches, with borders of one unit to a texel. */
  public static NineSlice of(Sprite sprite, float left, float top, float right, float bottom) {
    return new NineSlice(sprite, left, top, right, bottom, 1, false);
  }

  /** The same with larger or smaller borders. */
  public NineSlice withScale(float scale) {
    return new NineSlice(sprite, left, top, right, bottom, scale, tiled);
  }

  /** The same, with edges and middle repeated a whole number of times. */
  public NineSlice withTiling() {
    return new NineSlice(sprite, left, top, right, bottom, scale, true);
  }
}
