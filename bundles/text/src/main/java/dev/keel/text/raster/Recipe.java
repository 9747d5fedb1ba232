package dev.keel.text.raster;

/** How a glyph's image is made, packed into a long so that it is a key that costs no garbage. */
public final class Recipe {
  /** The steps of a pixel in sizes, outlines and horizontal shifts. */
  public static final int STEPS = 4;

  /** The largest em, in pixels. */
  public static final int MAX_SIZE = 512;

  /** The thickest outline, in pixels. */
  public static final int MAX_OUTLINE = 128;

  /** The em of a distance field, in texels. */
  public static final int FIELD_SIZE = 64;

  /** The texels from a glyph's edge to where its distance field is 0 or 1. */
  public static final int FIELD_SPREAD = 12;

  /** What the pixels are. */
  public enum Kind {
    /** Coverage, with heights fitted to the pixel grid. */
    FITTED,
    /** Coverage of the outline as it was designed. */
    SMOOTH,
    /** A signed distance field. */
    FIELD
  }

  private static final Kind[] KINDS = Kind.values();

  private Recipe() {}

  /** Sizes are in pixels, and are rounded to {@link #STEPS}. */
  @SuppressWarnings("EnumOrdinal") // A recipe never leaves this version.
  public static long of(Kind kind, float size, float outline) {
    long sizeSteps = Math.max(1, Math.round(Math.min(size, MAX_SIZE) * STEPS));
    long outlineSteps =
        outline > 0 ? Math.max(1, Math.round(Math.min(outline, MAX_OUTLINE) * STEPS)) : 0;
    return (long) kind.ordinal() << 58 | sizeSteps << 44 | outlineSteps << 34;
  }

  /** Completes what {@link #of} returned. The shift is to the right, from 0 to 3 steps. */
  public static long with(long recipe, int glyph, int shift) {
    return recipe | (long) shift << 32 | Integer.toUnsignedLong(glyph);
  }

  public static float size(long recipe) {
    return (recipe >>> 44 & 0x3fff) / (float) STEPS;
  }

  static float outline(long recipe) {
    return (recipe >>> 34 & 0x3ff) / (float) STEPS;
  }

  static Kind kind(long recipe) {
    return KINDS[(int) (recipe >>> 58)];
  }

  static float shift(long recipe) {
    return (recipe >>> 32 & 3) / (float) STEPS;
  }

  static int glyph(long recipe) {
    return (int) recipe;
  }
}
