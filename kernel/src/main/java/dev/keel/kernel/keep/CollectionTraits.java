package dev.keel.kernel.keep;

import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Finds out how a collection was set up, where no common getter tells. None of it changes it. */
final class CollectionTraits {
  private CollectionTraits() {}

  static @Nullable Comparator<?> comparatorOf(@Nullable Object collection) {
    if (collection instanceof SortedMap<?, ?> map) {
      return map.comparator();
    } else if (collection instanceof SortedSet<?> set) {
      return set.comparator();
    } else if (collection instanceof PriorityQueue<?> queue) {
      return queue.comparator();
    }
    return collection instanceof PriorityBlockingQueue<?> queue ? queue.comparator() : null;
  }

  /** The type of an EnumSet's elements or an EnumMap's keys. */
  static Class<?> enumTypeOf(Object collection) throws IOException {
    Collection<?> keys = keysOf(collection);
    if (keys.isEmpty() && collection instanceof EnumSet<?> set) {
      keys = EnumSet.complementOf(set);
    }
    return keys.isEmpty()
        ? SerialForm.enumTypeOf(collection)
        : ((Enum<?>) keys.iterator().next()).getDeclaringClass();
  }

  /** The bound of a queue, the size of a hash table, or 0. */
  static int capacityOf(Object collection, CollectionKind kind) {
    return switch (kind) {
      case ARRAY_BLOCKING_QUEUE, LINKED_BLOCKING_QUEUE, LINKED_BLOCKING_DEQUE -> {
        BlockingQueue<?> queue = (BlockingQueue<?>) collection;
        yield (int) Math.min(Integer.MAX_VALUE, (long) queue.size() + queue.remainingCapacity());
      }
      case HASH_MAP, HASH_SET, CONCURRENT_MAP, CONCURRENT_SET -> tableSize(keysOf(collection));
      default -> 0;
    };
  }

  /** Reads the eldest entry of a clone, and sees whether it moved. */
  @SuppressWarnings("NonApiType") // Map has no clone.
  static boolean isAccessOrdered(LinkedHashMap<?, ?> map) {
    try {
      @SuppressWarnings("unchecked")
      Map<Object, @Nullable Object> clone = (Map<Object, @Nullable Object>) map.clone();
      for (int size = clone.size(); size < 2; size++) {
        clone.putIfAbsent(new Object(), null);
      }
      Object eldest = clone.keySet().iterator().next();
      Object unused = clone.getOrDefault(eldest, null);
      return clone.keySet().iterator().next() != eldest;
    } catch (RuntimeException | StackOverflowError refused) {
      return false;
    }
  }

  static Collection<?> keysOf(Object collection) {
    return collection instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) collection;
  }

  /**
   * A table's size decides the order of the keys that it has and of those that it will get. Its
   * spliterator halves the table until one bucket is left.
   */
  private static int tableSize(Collection<?> keys) {
    Spliterator<?> buckets = keys.spliterator();
    int size = 1;
    while (size < 1 << 30 && buckets.trySplit() != null) {
      size <<= 1;
    }
    return size == 1 ? 0 : size;
  }
}
