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
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Works out what filling a set or map from a file would cost, before it is done. A small file can
 * hold keys that all have one hash code, or that share their parts so that hashing never ends.
 */
final class KeyCosts {
  static final long MAX_STEPS = 300_000_000;

  /** For filling every collection once. A load goes over one up to five times. */
  static final long MAX_SAVED_STEPS = MAX_STEPS / 5;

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

  private final IdentityHashMap<Object, Weight> weights = new IdentityHashMap<>();
  private final long limit;
  private final UnaryOperator<@Nullable Object> opener;
  private long spent;
  private long spentEarly;
  private @Nullable String refusal;

  /**
   * @param opener gives a part's {@link Composite}, or its value if it has no parts
   */
  KeyCosts(long limit, UnaryOperator<@Nullable Object> opener) {
    this.limit = limit;
    this.opener = opener;
  }

  /** Why the restore must be given up, or null. */
  @Nullable String refusal() {
    return refusal;
  }

  /** Returns whether the restore can go on. */
  boolean charge(long steps) {
    spent += Math.min(steps, limit + 1);
    if (spent > limit && refusal == null) {
      refusal =
          SaveFormat.pastLimit("more steps of hashing, comparing and copying", limit).getMessage();
    }
    return refusal == null;
  }

  /**
   * Charges for adding all of a collection's entries once.
   *
   * @param keys the object in each slot
   */
  boolean chargeFill(
      CollectionKind kind,
      @Nullable Object[] parts,
      IntFunction<@Nullable Object> keys,
      boolean isInherited) {
    return charge(survey(kind, parts, keys, isInherited));
  }

  /**
   * Whether to fill a collection whose keys are not complete. These may all collide until they are,
   * which is no reason to refuse: the collection then waits for its next fill.
   */
  boolean allowsEarlyFill(
      CollectionKind kind, @Nullable Object[] parts, IntFunction<@Nullable Object> keys) {
    long steps = survey(kind, parts, keys, false);
    if (refusal != null || spentEarly + steps > 2 * MAX_SAVED_STEPS) {
      return false;
    }
    spentEarly += steps;
    return true;
  }

  /** Charges for hashing each key, and returns the steps of comparing them. */
  private long survey(
      CollectionKind kind,
      @Nullable Object[] parts,
      IntFunction<@Nullable Object> keys,
      boolean isInherited) {
    int count = (parts.length - (kind.hasComparator() ? 1 : 0)) / kind.width;
    if (refusal != null) {
      return 0;
    } else if (kind.hasComparator()) {
      return sorting(kind, parts, count);
    }
    return switch (kind) {
      case IDENTITY_MAP, ENUM_MAP, ENUM_SET, DELAY_QUEUE -> 0;
      case COPY_ON_WRITE_LIST -> isInherited ? (long) count * count / 16 : 0;
      default -> kind.isKeyed() ? hashing(kind, parts, keys, count) : 0;
    };
  }

  private long sorting(CollectionKind kind, @Nullable Object[] parts, int count) {
    long total = 0;
    for (int i = 0; i < count && total <= limit; i++) {
      total += SEARCH * (stepsOf(opener.apply(parts[i * kind.width]), false) - 1);
    }
    return total;
  }

  private long hashing(
      CollectionKind kind,
      @Nullable Object[] parts,
      IntFunction<@Nullable Object> values,
      int entries) {
    // Each key's bucket is in the upper half and its steps in the lower, so that sorting groups.
    long[] keys = new long[entries];
    Set<Class<?>> classes = new HashSet<>();
    boolean searches = false;
    int count = 0;
    for (int i = 0; i < entries; i++) {
      int slot = i * kind.width;
      Weight weight = weigh(parts[slot], false, 0);
      if (!charge(weight.steps())) {
        return 0;
      }
      Object key = values.apply(slot);
      if (key != null && !(key instanceof Loss)) {
        classes.add(key.getClass());
        searches |= weight.searches();
        keys[count++] = ((long) bucketOf(key, kind, entries) << Integer.SIZE) | weight.steps();
      }
    }
    if (hasTrees(kind) && classes.size() == 1 && SORTABLE.containsAll(classes)) {
      return sorting(kind, parts, entries);
    }
    Arrays.sort(keys, 0, count);
    long total = 0;
    long earlier = 0;
    for (int i = 0; i < count && total <= limit; i++) {
      int steps = (int) keys[i];
      earlier = i > 0 && keys[i] >> Integer.SIZE == keys[i - 1] >> Integer.SIZE ? earlier : 0;
      total += earlier * (searches ? steps : 1);
      earlier += steps;
    }
    return total;
  }

  private static boolean hasTrees(CollectionKind kind) {
    return kind != CollectionKind.HASHTABLE
        && kind != CollectionKind.WEAK_MAP
        && kind != CollectionKind.COPY_ON_WRITE_SET;
  }

  private int bucketOf(Object key, CollectionKind kind, int entries) {
    int hash;
    try {
      hash = key.hashCode();
    } catch (Throwable reportedWhenFilled) {
      charge(1000);
      return System.identityHashCode(key);
    }
    // The last two are made with a table that never grows.
    return switch (kind) {
      case COPY_ON_WRITE_SET -> 0;
      case WEAK_MAP -> weakSpread(hash) & (Integer.highestOneBit(entries) - 1);
      case HASHTABLE -> (hash & Integer.MAX_VALUE) % (2 * entries + 1);
      default -> hash;
    };
  }

  /** How a WeakHashMap mixes a hash code before it takes the low bits. */
  private static int weakSpread(int hash) {
    int mixed = hash ^ (hash >>> 20) ^ (hash >>> 12);
    return mixed ^ (mixed >>> 7) ^ (mixed >>> 4);
  }

  /**
   * @param intoArrays whether the part's owner hashes the elements of an array
   */
  private Weight weigh(@Nullable Object part, boolean intoArrays, int level) {
    Object opened = opener.apply(part);
    if (!(opened instanceof Composite whole)) {
      long steps = stepsOf(opened, intoArrays);
      return steps == 1 ? LIGHT : new Weight(steps, 0, false);
    } else if (whole.form() == Composite.Form.ARRAY ? !intoArrays : !isHashedByParts(whole)) {
      return LIGHT;
    }
    Weight weight = weights.get(part);
    if (level + (weight == null ? 1 : weight.depth()) > MAX_DEPTH && refusal == null) {
      refusal = SaveFormat.pastLimit("a key that is nested deeper", MAX_DEPTH).getMessage();
    }
    if (weight == null && refusal == null) {
      weight = weighParts(whole, level);
      if (weight.depth() > 1 || whole.parts().length > 8) {
        weights.put(part, weight);
      }
    }
    return weight == null ? LIGHT : weight;
  }

  private Weight weighParts(Composite whole, int level) {
    Composite.Form form = whole.form();
    HashedFields fields = form == Composite.Form.FIELDS ? HashedFields.of(whole.type()) : null;
    boolean intoArrays =
        fields != null
            ? fields.isHandWritten()
            : form == Composite.Form.ARRAY || form == Composite.Form.VIEW;
    boolean searches = form == Composite.Form.KEYED;
    long steps = 1;
    int depth = 0;
    for (int slot = 0; slot < whole.parts().length && refusal == null; slot++) {
      if (fields == null || fields.includes(whole.fieldNames().apply(slot))) {
        Weight part = weigh(whole.parts()[slot], intoArrays, level + 1);
        // A map's equals may look up each key twice, and a number in a field is nearly free.
        long times = searches && part.searches() ? 2 : fields != null && part.equals(LIGHT) ? 0 : 1;
        steps = Math.min(MAX_STEPS + 1, steps + times * part.steps());
        depth = Math.max(depth, part.depth());
        searches |= part.searches();
      }
    }
    return new Weight(steps, depth + 1, searches);
  }

  private static boolean isHashedByParts(Composite whole) {
    Class<?> type = whole.type();
    if (whole.form() == Composite.Form.FIELDS) {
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
