package dev.keel.kernel.keep;

import java.io.File;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.Buffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Works out what filling a set or map from a file would cost, before it is done. A small file can
 * hold keys that all have one hash code, or that share their parts so that hashing never ends.
 */
final class KeyCosts {
  static final long MAX_STEPS = 300_000_000;
  static final int MAX_DEPTH = 256;

  /** The comparisons that a sorted collection takes for one key. */
  private static final int SEARCH = 20;

  /** A hash table sorts colliding keys of one of these classes into a tree. */
  private static final Set<Class<?>> SORTABLE =
      Set.of(String.class, Long.class, Double.class, UUID.class);

  /**
   * @param steps that hashing it takes
   * @param searches whether comparing it looks up keys of its own, which may collide in turn
   */
  private record Weight(long steps, int depth, boolean searches) {}

  private static final Weight LIGHT = new Weight(1, 0, false);

  private final IdentityHashMap<Draft, Weight> weights = new IdentityHashMap<>();
  private long spent;
  private @Nullable String refusal;

  /** Why the restore must be given up, or null. */
  @Nullable String refusal() {
    return refusal;
  }

  /** Returns whether the restore can go on. */
  boolean charge(long steps) {
    spent += Math.min(steps, MAX_STEPS + 1);
    if (spent > MAX_STEPS && refusal == null) {
      refusal =
          SaveFormat.pastLimit("more steps of hashing, comparing and copying", MAX_STEPS)
              .getMessage();
    }
    return refusal == null;
  }

  /** Charges for adding all of a collection's entries once. */
  boolean chargeFill(CollectionDraft collection) {
    long count = collection.entryCount();
    return switch (collection.kind) {
      case IDENTITY_MAP, ENUM_MAP, ENUM_SET -> charge(0);
      case COPY_ON_WRITE_LIST -> charge(collection.tiedToParent ? count * count / 16 : 0);
      case PRIORITY_QUEUE,
          PRIORITY_BLOCKING_QUEUE,
          TREE_SET,
          TREE_MAP,
          SKIP_LIST_SET,
          SKIP_LIST_MAP ->
          chargeSorting(collection);
      default ->
          (collection.kind.isKeyed() && collection.kind != CollectionKind.DELAY_QUEUE)
              ? chargeHashing(collection)
              : charge(0);
    };
  }

  private boolean chargeSorting(CollectionDraft collection) {
    for (int i = 0; i < collection.entryCount() && refusal == null; i++) {
      charge(SEARCH * (stepsOf(collection.parts[i * collection.kind.width], false) - 1));
    }
    return refusal == null;
  }

  private boolean chargeHashing(CollectionDraft collection) {
    // Each key's bucket is in the upper half and its steps in the lower, so that sorting groups.
    long[] keys = new long[collection.entryCount()];
    Set<Class<?>> classes = new HashSet<>();
    boolean searches = false;
    int count = 0;
    for (int i = 0; i < keys.length; i++) {
      int slot = i * collection.kind.width;
      Weight weight = weigh(collection.parts[slot], false, 0);
      if (!charge(weight.steps())) {
        return false;
      }
      Object key = collection.valueOf(slot);
      if (key != null && !(key instanceof Loss)) {
        classes.add(key.getClass());
        searches |= weight.searches();
        keys[count++] = ((long) bucketOf(key, collection) << Integer.SIZE) | weight.steps();
      }
    }
    if (hasTrees(collection.kind) && classes.size() == 1 && SORTABLE.containsAll(classes)) {
      return chargeSorting(collection);
    }
    Arrays.sort(keys, 0, count);
    long earlier = 0;
    for (int i = 0; i < count && refusal == null; i++) {
      int steps = (int) keys[i];
      earlier = i > 0 && keys[i] >> Integer.SIZE == keys[i - 1] >> Integer.SIZE ? earlier : 0;
      charge(earlier * (searches ? steps : 1));
      earlier += steps;
    }
    return refusal == null;
  }

  private static boolean hasTrees(CollectionKind kind) {
    return kind != CollectionKind.HASHTABLE
        && kind != CollectionKind.WEAK_MAP
        && kind != CollectionKind.COPY_ON_WRITE_SET;
  }

  private int bucketOf(Object key, CollectionDraft collection) {
    int hash;
    try {
      hash = key.hashCode();
    } catch (Throwable reportedWhenFilled) {
      charge(1000);
      return System.identityHashCode(key);
    }
    return switch (collection.kind) {
      case COPY_ON_WRITE_SET -> 0;
      case WEAK_MAP -> hash == System.identityHashCode(key) ? hash : 0;
      case HASHTABLE -> (hash & Integer.MAX_VALUE) % (2 * collection.entryCount() + 1);
      default -> hash;
    };
  }

  /**
   * @param intoArrays whether the part's owner hashes the elements of an array
   */
  private Weight weigh(@Nullable Object part, boolean intoArrays, int level) {
    if (!(part instanceof Draft draft)) {
      long steps = stepsOf(part, intoArrays);
      return steps == 1 ? LIGHT : new Weight(steps, 0, false);
    } else if (draft instanceof ArrayDraft ? !intoArrays : !isHashedByParts(draft)) {
      return LIGHT;
    }
    Weight weight = weights.get(draft);
    if (level + (weight == null ? 1 : weight.depth()) > MAX_DEPTH && refusal == null) {
      refusal = SaveFormat.pastLimit("a key that is nested deeper", MAX_DEPTH).getMessage();
    }
    if (weight == null && refusal == null) {
      weight = weighParts(draft, level);
      if (weight.depth() > 1 || draft.parts.length > 8) {
        weights.put(draft, weight);
      }
    }
    return weight == null ? LIGHT : weight;
  }

  private Weight weighParts(Draft draft, int level) {
    HashedFields fields = draft instanceof FieldsDraft ? HashedFields.of(draft.type) : null;
    boolean intoArrays =
        fields != null
            ? fields.isHandWritten()
            : draft instanceof ArrayDraft || (draft instanceof WrapperDraft view && view.isView());
    boolean searches = draft instanceof CollectionDraft set && set.kind.isKeyed();
    long steps = 1;
    int depth = 0;
    for (int slot = 0; slot < draft.parts.length && refusal == null; slot++) {
      if (fields == null || fields.includes((FieldsDraft) draft, slot)) {
        Weight part = weigh(draft.parts[slot], intoArrays, level + 1);
        // A map's equals may look up each key twice, and a number in a field is nearly free.
        long times = searches && part.searches() ? 2 : fields != null && part.equals(LIGHT) ? 0 : 1;
        steps = Math.min(MAX_STEPS + 1, steps + times * part.steps());
        depth = Math.max(depth, part.depth());
        searches |= part.searches();
      }
    }
    return new Weight(steps, depth + 1, searches);
  }

  private static boolean isHashedByParts(Draft draft) {
    Class<?> type = draft.type;
    if (draft instanceof FieldsDraft) {
      return !HashedFields.of(type).isByIdentity();
    }
    return type != IdentityHashMap.class
        && (List.class.isAssignableFrom(type)
            || Set.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type)
            || Map.Entry.class.isAssignableFrom(type)
            || type == Optional.class
            || type == Comparator.class);
  }

  private static long stepsOf(@Nullable Object value, boolean intoArrays) {
    long size = 0;
    if (value instanceof CharSequence text) {
      size = text.length() / 64;
    } else if (value instanceof URI || value instanceof Path || value instanceof File) {
      size = value.toString().length() / 8;
    } else if (value instanceof BigInteger number) {
      size = number.bitLength() / 128;
    } else if (value instanceof BigDecimal number) {
      long words = number.unscaledValue().bitLength() / 128;
      size = words * words;
    } else if (value instanceof BitSet bits) {
      size = bits.length() / 256;
    } else if (value instanceof Buffer buffer) {
      size = buffer.remaining() / 4;
    } else if (intoArrays && value != null && value.getClass().isArray()) {
      size = Array.getLength(value) / 4;
    }
    return Math.min(MAX_STEPS + 1, 1 + size);
  }
}
