package dev.keel.text.atlas;

import org.jspecify.annotations.Nullable;

/** An image in the atlas. Its rectangle there has a clear texel on each side. */
final class Glyph {
  final long face;
  final long recipe;

  /** Null if there is nothing to draw. */
  @Nullable Shelf shelf;

  // The top left corner of the image in its page, and its size.
  int x;
  int y;
  int width;
  int height;

  // From the glyph's origin to that corner, in texels.
  int left;
  int top;

  /** The pixels of the recipe to a texel. */
  float reduction;

  long lastUsed = -1;
  @Nullable Glyph nextInBucket;

  Glyph(long face, long recipe) {
    this.face = face;
    this.recipe = recipe;
  }
}
