package dev.keel.api.draw;

/**
 * A rectangle of a texture, in texels, with the point about which it is placed, turned and scaled.
 *
 * @param pivotX 0 at the rectangle's left edge, 1 at its right
 * @param pivotY 0 at its top edge, 1 at its bottom
 */
public record Sprite(
    Texture texture, float x, float y, float width, float height, float pivotX, float pivotY) {

  /** The whole texture, with the pivot in its centre. */
  public static Sprite of(Texture texture) {
    return of(texture, 0, 0, texture.width(), texture.height());
  }

  /** A part of the texture, with the pivot in its centre. */
  public static Sprite of(Texture texture, float x, float y, float width, float height) {
    return new Sprite(texture, x, y, width, height, 0.5f, 0.5f);
  }

  /** The same rectangle with another pivot. */
  public Sprite withPivot(float pivotX, float pivotY) {
    return new Sprite(texture, x, y, width, height, pivotX, pivotY);
  }
}
