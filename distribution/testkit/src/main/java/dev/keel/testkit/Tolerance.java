package dev.keel.testkit;

/**
 * How far a screenshot may be from its golden image.
 *
 * @param levels by how much, of 255, a pixel's red, green or blue may be off and still match
 * @param pixels how many pixels need not match
 */
public record Tolerance(int levels, int pixels) {
  /** No difference at all. */
  public static final Tolerance EXACT = new Tolerance(0, 0);

  /** Allows for rounding, and for no pixel that is visibly different. */
  public static final Tolerance DEFAULT = new Tolerance(2, 0);

  /** Refuses what is out of range. */
  public Tolerance {
    if (levels < 0 || levels > 255 || pixels < 0) {
      throw new IllegalArgumentException(
          "a tolerance is 0 to 255 levels and 0 or more pixels, not " + levels + " and " + pixels);
    }
  }
}
