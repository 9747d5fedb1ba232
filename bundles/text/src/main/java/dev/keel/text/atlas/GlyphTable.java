package dev.keel.text.atlas;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds glyphs by face and recipe, without an object for the key. */
final class GlyphTable {
  private @Nullable Glyph[] buckets = new Glyph[1024];
  private int count;

  int count() {
    return count;
  }

  @Nullable Glyph get(long face, long recipe) {
    Glyph glyph = buckets[bucket(face, recipe)];
    while (glyph != null && (glyph.recipe != recipe || glyph.face != face)) {
      glyph = glyph.nextInBucket;
    }
    return glyph;
  }

  void add(Glyph glyph) {
    if (++count > buckets.length) {
      @Nullable Glyph[] old = buckets;
      buckets = new Glyph[4 * old.length];
      for (Glyph first : old) {
        for (Glyph known = first, next; known != null; known = next) {
          next = known.nextInBucket;
          insert(known);
        }
      }
    }
    insert(glyph);
  }

  void remove(Glyph glyph) {
    count--;
    int bucket = bucket(glyph.face, glyph.recipe);
    if (buckets[bucket] == glyph) {
      buckets[bucket] = glyph.nextInBucket;
      return;
    }
    Glyph before = Objects.requireNonNull(buckets[bucket]);
    while (before.nextInBucket != glyph) {
      before = Objects.requireNonNull(before.nextInBucket);
    }
    before.nextInBucket = glyph.nextInBucket;
  }

  void clear() {
    Arrays.fill(buckets, null);
    count = 0;
  }

  private void insert(Glyph glyph) {
    int bucket = bucket(glyph.face, glyph.recipe);
    glyph.nextInBucket = buckets[bucket];
    buckets[bucket] = glyph;
  }

  private int bucket(long face, long recipe) {
    long mixed = (recipe ^ recipe >>> 17 ^ face << 20) * 0x9e3779b97f4a7c15L;
    return (int) (mixed >>> 40) & (buckets.length - 1);
  }
}
