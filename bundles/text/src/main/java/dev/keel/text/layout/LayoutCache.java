package dev.keel.text.layout;

import dev.keel.api.text.LayoutData;
import dev.keel.api.text.TextLayout;
import dev.keel.text.font.ResolvedStyle;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds layouts by content, least recently used out. A new text takes over the storage of one that
 * has gone out of use, so even a label that changes in every frame soon makes no garbage.
 */
public final class LayoutCache {
  /** One frame that measures a long list is no cause for a warning. */
  private static final int CROWDED_FRAMES = 5;

  /** What an entry costs by itself, in characters. */
  private static final int OVERHEAD = 32;

  private static final int REUSED_AFTER_FRAMES = 120;
  private static final int MAX_REUSED_LENGTH = 256;

  private static final class Entry {
    final TextLayout layout = new TextLayout();
    @Nullable ResolvedStyle style;

    /** The string that it was last asked for by, which spares comparing. */
    @Nullable String string;

    int hash;
    int capacity;
    long lastUsed;
    @Nullable Entry nextInBucket;
    Entry newer = this;
    Entry older = this;
  }

  /** Closes the ring of entries: its older one is the newest, and its newer one the oldest. */
  private final Entry ring = new Entry();

  private final Consumer<String> warnings;
  private @Nullable Entry[] buckets = new Entry[256];
  private int count;
  private long weight;
  private long limit;
  private long lastCrowded = -1;
  private int crowdedFrames;
  private boolean warned;

  public LayoutCache(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** The limit is in characters. The newest entry stays in any case. */
  public void setLimit(long limit) {
    this.limit = limit;
  }

  public int count() {
    return count;
  }

  /** The layout for this text, which has yet to be {@linkplain Composer#refresh refreshed}. */
  public TextLayout find(
      CharSequence text, boolean markup, ResolvedStyle style, float width, long frame) {
    String string =
        text instanceof String given && given.length() == Composer.lengthOf(text) ? given : null;
    int hash = string != null ? string.hashCode() : hash(text);
    hash = (hash * 31 + System.identityHashCode(style)) * 31 + Float.floatToIntBits(width);
    hash ^= hash >>> 16;
    Entry entry = buckets[hash & (buckets.length - 1)];
    while (entry != null && !(entry.hash == hash && matches(entry, text, markup, style, width))) {
      entry = entry.nextInBucket;
    }
    if (entry == null) {
      entry = add(hash, Composer.lengthOf(text), frame);
      entry.style = style;
      Composer.assign(entry.layout.data(), text, markup, width);
    }
    entry.string = string;
    entry.lastUsed = frame;
    unlink(entry);
    entry.older = ring.older;
    entry.newer = ring;
    entry.older.newer = entry;
    ring.older = entry;
    return entry.layout;
  }

  /** Drops what was last used before a frame. */
  public void expire(long before) {
    while (count > 0 && ring.newer.lastUsed < before) {
      remove(ring.newer);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean matches(
      Entry entry, CharSequence text, boolean markup, ResolvedStyle style, float width) {
    LayoutData data = entry.layout.data();
    return entry.style == style
        && data.markup == markup
        && data.boxWidth == width
        && (entry.string == text || Composer.holds(data, text));
  }

  private Entry add(int hash, int length, long frame) {
    Entry entry = null;
    while (count > 0
        && (weight + length + OVERHEAD > limit
            || (entry == null && frame - ring.newer.lastUsed > REUSED_AFTER_FRAMES))) {
      Entry oldest = ring.newer;
      remove(oldest);
      if (oldest.lastUsed == frame) {
        noteCrowding(frame);
      }
      if (!oldest.layout.data().shared && oldest.capacity <= MAX_REUSED_LENGTH) {
        entry = oldest;
      }
    }
    if (entry == null) {
      entry = new Entry();
    }
    if (count == buckets.length) {
      buckets = new Entry[2 * count];
      for (Entry known = ring.newer; known != ring; known = known.newer) {
        insert(known);
      }
    }
    entry.hash = hash;
    entry.capacity = Math.max(entry.capacity, length);
    insert(entry);
    count++;
    weight += entry.capacity + OVERHEAD;
    return entry;
  }

  private void noteCrowding(long frame) {
    if (frame != lastCrowded) {
      crowdedFrames = frame == lastCrowded + 1 ? crowdedFrames + 1 : 1;
      lastCrowded = frame;
    }
    if (crowdedFrames == CROWDED_FRAMES && !warned) {
      warned = true;
      warnings.accept(
          ("each frame has more text than the cache of " + limit + " characters holds, so it is ")
              + "laid out again and again; raise text.cache.characters, or hold long texts' layouts");
    }
  }

  private void insert(Entry entry) {
    int bucket = entry.hash & (buckets.length - 1);
    entry.nextInBucket = buckets[bucket];
    buckets[bucket] = entry;
  }

  private void remove(Entry entry) {
    int bucket = entry.hash & (buckets.length - 1);
    if (buckets[bucket] == entry) {
      buckets[bucket] = entry.nextInBucket;
    } else {
      Entry before = Objects.requireNonNull(buckets[bucket]);
      while (before.nextInBucket != entry) {
        before = Objects.requireNonNull(before.nextInBucket);
      }
      before.nextInBucket = entry.nextInBucket;
    }
    unlink(entry);
    count--;
    weight -= entry.capacity + OVERHEAD;
  }

  private static void unlink(Entry entry) {
    entry.older.newer = entry.newer;
    entry.newer.older = entry.older;
    entry.older = entry;
    entry.newer = entry;
  }

  /** As {@link String#hashCode}, so that any holder of the same text finds the same entry. */
  private static int hash(CharSequence text) {
    int hash = 0;
    for (int i = 0, length = Composer.lengthOf(text); i < length; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    return hash;
  }
}
