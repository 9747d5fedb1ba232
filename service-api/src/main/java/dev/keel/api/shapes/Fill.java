package dev.keel.api.shapes;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Texture;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a {@link Shape} is filled with, as the provider reads it: colours times a texture. */
public final class Fill {
  /** The most colours in a gradient. */
  public static final int MAX_COLORS = 64;

  /** What the {@link #color}s mean. */
  public enum Kind {
    /** Nothing is drawn or hit. */
    NONE,
    /** One colour. */
    SOLID,
    /**
     * Evenly spaced in the direction of {@link #angle}, from one end of the figure to the other.
     */
    LINEAR,
    /** Evenly spaced from the middle of the figure to its farthest point. */
    RADIAL,
    /** At the corners of the figure's bounds, clockwise from the top left. */
    CORNERS
  }

  private Kind kind = Kind.SOLID;
  private int[] colors = {Colors.WHITE, 0, 0, 0};
  private int colorCount = 1;
  float angle;
  @Nullable Texture texture;
  boolean whole = true;
  float textureX;
  float textureY;
  float textureWidth;
  float textureHeight;

  Fill() {}

  public Kind kind() {
    return kind;
  }

  public int colorCount() {
    return colorCount;
  }

  public int color(int index) {
    return colors[index];
  }

  public float angle() {
    return angle;
  }

  public @Nullable Texture texture() {
    return texture;
  }

  /** The left edge of the texels that are stretched over the figure's bounds. */
  public float textureX() {
    return whole ? 0 : textureX;
  }

  public float textureY() {
    return whole ? 0 : textureY;
  }

  public float textureWidth() {
    return whole && texture != null ? texture.width() : textureWidth;
  }

  public float textureHeight() {
    return whole && texture != null ? texture.height() : textureHeight;
  }

  void set(Kind kind, int count, int first, int second, int third, int fourth) {
    this.kind = kind;
    colorCount = count;
    colors[0] = first;
    colors[1] = second;
    colors[2] = third;
    colors[3] = fourth;
  }

  void set(Kind kind, int[] source, int count) {
    int least = kind == Kind.LINEAR || kind == Kind.RADIAL ? 2 : 1;
    if (count < least || count > MAX_COLORS) {
      throw new UsageException("a gradient takes 2 to " + MAX_COLORS + " colours, not " + count);
    }
    if (colors.length < count) {
      colors = new int[count];
    }
    System.arraycopy(source, 0, colors, 0, count);
    this.kind = Objects.requireNonNull(kind, "kind");
    colorCount = count;
  }

  void set(Fill other) {
    Objects.checkIndex(3, other.colors.length);
    set(other.kind, other.colors, other.colorCount);
    angle = other.angle;
    texture = other.texture;
    whole = other.whole;
    textureX = other.textureX;
    textureY = other.textureY;
    textureWidth = other.textureWidth;
    textureHeight = other.textureHeight;
  }
}
