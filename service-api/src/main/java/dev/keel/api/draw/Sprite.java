package dev.keel.api.draw;

/**
 * A rectangle of a texture, in texels, with the point about which it is placed, turned and scaled.
 *
 * @param whole whether it has the texture's size, whatever that is after a load or reload
 * @param partWidth the width unless it is whole
 * @param partHeight the height unless it is whole
 * @param pivotX 0 at the rectangle's left edge, 1 at its right
 * @param pivotY 0 at its top edge, 1 at its bottom
 */
public record Sprite(
    Texture texture,
    boolean whole,
    float x,
    float y,
    float partWidth,
    float partHeight,
    float pivotX,
    float pivotY) {

  /** The whole texture, with the pivot in its centre. */
  public static Sprite of(Texture texture) {
    return new Sprite(texture, true, 0, 0, 0, 0, 0.5f, 0.5f);
  }

  /** A part of the texture, with the pivot in its centre. */
  public static Sprite of(Texture texture, float x, float y, float width, float height) {
    return new Sprite(texture, false, x, y, width, height, 0.5f, 0.5f);
  }

  /** The same rectangle with another pivot. */
  public Sprite withPivot(float pivotX, float pivotY) {
    return new Sprite(texture, whole, x, y, partWidth, partHeight, pivotX, pivotY);
  }

  public float width() {
    return whole ? texture.width() : partWidth;
  }

  public float height() {
    return whole ? texture.height() : partHeight;
  }
}
