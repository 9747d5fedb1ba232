package dev.keel.api.text;

/** A rectangle, from its top left corner. It is immutable. */
public record Box(float x, float y, float width, float height) {
  /** Whether a point is inside, or on the left or top edge. */
  public boolean contains(float pointX, float pointY) {
    return pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
  }
}
