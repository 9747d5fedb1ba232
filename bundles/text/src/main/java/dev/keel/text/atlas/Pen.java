package dev.keel.text.atlas;

import dev.keel.api.text.Rendering;
import dev.keel.api.text.TextStyle;
import dev.keel.text.font.Face;
import dev.keel.text.raster.Recipe;

/** Chooses the images for a style at a scale: their kind, their size and their shifts. */
final class Pen {
  /** Outside these sizes in pixels, the grid is not worth a set of images for each size. */
  private static final float LEAST_CRISP = 3;

  private static final float MOST_CRISP = 160;
  private static final int BUCKETS_PER_DOUBLING = 4;
  private static final float LEAST_BUCKET = 2;

  private Rendering rendering = Rendering.CRISP;
  private float size;
  private long fill;
  private long outline;
  private int shifts;

  /**
   * @param scale the pixels to a unit
   * @param upright whether texels can lie on pixels
   */
  void choose(TextStyle style, float scale, boolean upright) {
    size = style.size();
    rendering = style.rendering();
    float pixels = size * scale;
    if (rendering == Rendering.CRISP && upright && pixels >= LEAST_CRISP && pixels <= MOST_CRISP) {
      float rounded = pixels > 64 ? Math.round(pixels) : pixels;
      fill = Recipe.of(Recipe.Kind.FITTED, rounded, 0);
      outline = Recipe.of(Recipe.Kind.FITTED, rounded, style.outline() * scale);
      shifts = pixels <= 32 ? Recipe.STEPS : pixels <= 64 ? 2 : 1;
      return;
    }
    rendering = rendering == Rendering.CRISP ? Rendering.BUCKETED : rendering;
    double doublings = Math.log(Math.max(LEAST_BUCKET, pixels)) / Math.log(2);
    double step = Math.ceil(doublings * BUCKETS_PER_DOUBLING - 0.01);
    float bucket = (float) Math.min(Recipe.MAX_SIZE, Math.pow(2, step / BUCKETS_PER_DOUBLING));
    fill = Recipe.of(Recipe.Kind.SMOOTH, bucket, 0);
    outline = Recipe.of(Recipe.Kind.SMOOTH, bucket, style.outline() * bucket / size);
    shifts = 1;
  }

  /** Whether each texel is one pixel. */
  boolean isCrisp() {
    return rendering == Rendering.CRISP;
  }

  /** Pictures and pixel fonts have no single edge to measure a distance from. */
  boolean usesField(Face face) {
    return rendering == Rendering.DISTANCE_FIELD && face.isScalable() && !face.hasColor();
  }

  /** The places within a pixel that a face's glyphs are made for. */
  int shifts(Face face) {
    return face.isScalable() && !face.hasColor() ? shifts : 1;
  }

  long recipe(Face face, boolean outlined, int glyph, int shift) {
    long recipe =
        usesField(face)
            ? Recipe.of(Recipe.Kind.FIELD, Recipe.FIELD_SIZE, 0)
            : outlined ? outline : fill;
    return Recipe.with(recipe, glyph, shift * Recipe.STEPS / shifts(face));
  }

  /** The units that a texel covers, unless it is crisp. */
  float unitsPerTexel(Glyph glyph) {
    return size * glyph.reduction / Recipe.size(glyph.recipe);
  }
}
