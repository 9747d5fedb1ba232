package dev.keel.kernel.keep;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.AbstractMap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The vocabulary and the limits of a save's body, as docs/saves.md gives them. Every number and
 * name here is in players' files: add to them, and change none.
 */
final class SaveFormat {
  static final int MAX_OBJECTS = 1 << 21;
  static final int MAX_VALUES = 1 << 25;
  static final int MAX_NAME = 4096;
  static final int MAX_FIELDS = 4096;
  static final int MAX_VIEWS = 16;
  static final int MAX_NUMBER_BYTES = 1 << 20;
  static final int MAX_SCALE = 1_000_000;

  /** The most bytes that a save may have made beyond its own, as by a queue's bound. */
  static final long MAX_EXPANSION = 256L << 20;

  // The tags of values.
  static final int NULL = 0;
  static final int FALSE = 1;
  static final int TRUE = 2;
  static final int BYTE = 3;
  static final int SHORT = 4;
  static final int CHAR = 5;
  static final int INT = 6;
  static final int LONG = 7;
  static final int FLOAT = 8;
  static final int DOUBLE = 9;
  static final int TEXT = 10;
  static final int REFERENCE = 11;
  static final int PRIMITIVES = 12;

  // The kinds of entries, besides collections, wrappers and those of SavedValues.
  static final String SHAPE = "shape";
  static final String OBJECT = "object";
  static final String ARRAY = "array";
  static final String DATA = "data";
  static final String ENUM = "enum";
  static final String STATIC = "static";
  static final String CLASS = "class";
  static final String GENERATOR = "generator";
  static final String HANDLE = "handle";
  static final String UNNAMED = "unnamed";
  static final String ENGINE = "engine";
  static final String OMITTED = "omitted";

  /** A value that stands for the object with this number. */
  record Reference(int number) {}

  private static final Map<String, CollectionKind> COLLECTIONS = new HashMap<>();
  private static final Map<String, WrapperKind> WRAPPERS = new HashMap<>();

  static {
    Stream.of(CollectionKind.values()).forEach(kind -> COLLECTIONS.put(nameOf(kind), kind));
    Stream.of(WrapperKind.values()).forEach(kind -> WRAPPERS.put(nameOf(kind), kind));
  }

  private SaveFormat() {}

  static @Nullable CollectionKind collection(String name) {
    return COLLECTIONS.get(name);
  }

  static @Nullable WrapperKind wrapper(String name) {
    return WRAPPERS.get(name);
  }

  static String nameOf(CollectionKind kind) {
    return switch (kind) {
      case ARRAY_LIST -> "ArrayList";
      case LINKED_LIST -> "LinkedList";
      case VECTOR -> "Vector";
      case STACK -> "Stack";
      case COPY_ON_WRITE_LIST -> "CopyOnWriteArrayList";
      case ARRAY_DEQUE -> "ArrayDeque";
      case CONCURRENT_QUEUE -> "ConcurrentLinkedQueue";
      case CONCURRENT_DEQUE -> "ConcurrentLinkedDeque";
      case TRANSFER_QUEUE -> "LinkedTransferQueue";
      case SYNCHRONOUS_QUEUE -> "SynchronousQueue";
      case ARRAY_BLOCKING_QUEUE -> "ArrayBlockingQueue";
      case LINKED_BLOCKING_QUEUE -> "LinkedBlockingQueue";
      case LINKED_BLOCKING_DEQUE -> "LinkedBlockingDeque";
      case DELAY_QUEUE -> "DelayQueue";
      case PRIORITY_QUEUE -> "PriorityQueue";
      case PRIORITY_BLOCKING_QUEUE -> "PriorityBlockingQueue";
      case HASH_SET -> "HashSet";
      case LINKED_HASH_SET -> "LinkedHashSet";
      case COPY_ON_WRITE_SET -> "CopyOnWriteArraySet";
      case CONCURRENT_SET -> "ConcurrentHashMap.newKeySet";
      case IMMUTABLE_SET -> "Set.of";
      case ENUM_SET -> "EnumSet";
      case TREE_SET -> "TreeSet";
      case SKIP_LIST_SET -> "ConcurrentSkipListSet";
      case HASH_MAP -> "HashMap";
      case LINKED_HASH_MAP -> "LinkedHashMap";
      case ACCESS_ORDERED_MAP -> "LinkedHashMap.accessOrder";
      case IDENTITY_MAP -> "IdentityHashMap";
      case WEAK_MAP -> "WeakHashMap";
      case HASHTABLE -> "Hashtable";
      case CONCURRENT_MAP -> "ConcurrentHashMap";
      case IMMUTABLE_MAP -> "Map.of";
      case ENUM_MAP -> "EnumMap";
      case TREE_MAP -> "TreeMap";
      case SKIP_LIST_MAP -> "ConcurrentSkipListMap";
    };
  }

  static String nameOf(WrapperKind kind) {
    return switch (kind) {
      case OPTIONAL -> "Optional";
      case WEAK_REFERENCE -> "WeakReference";
      case SOFT_REFERENCE -> "SoftReference";
      case ATOMIC_REFERENCE -> "AtomicReference";
      case ATOMIC_ARRAY -> "AtomicReferenceArray";
      case ENTRY -> "SimpleEntry";
      case IMMUTABLE_ENTRY -> "SimpleImmutableEntry";
      case IMMUTABLE_LIST -> "List.of";
      case REVERSED_COMPARATOR -> "reversed";
      case ARRAY_AS_LIST -> "Arrays.asList";
      case SET_FROM_MAP -> "newSetFromMap";
      case LIFO_QUEUE -> "asLifoQueue";
      case UNMODIFIABLE -> "unmodifiable";
      case SYNCHRONIZED -> "synchronized";
      case CHECKED -> "checked";
    };
  }

  /** The type of every wrapper of a kind, or null if its head names an interface. */
  static @Nullable Class<?> typeOf(WrapperKind kind) {
    return switch (kind) {
      case OPTIONAL -> Optional.class;
      case WEAK_REFERENCE -> WeakReference.class;
      case SOFT_REFERENCE -> SoftReference.class;
      case ATOMIC_REFERENCE -> AtomicReference.class;
      case ATOMIC_ARRAY -> AtomicReferenceArray.class;
      case ENTRY -> AbstractMap.SimpleEntry.class;
      case IMMUTABLE_ENTRY -> AbstractMap.SimpleImmutableEntry.class;
      case IMMUTABLE_LIST, ARRAY_AS_LIST -> List.class;
      case REVERSED_COMPARATOR -> Comparator.class;
      case SET_FROM_MAP -> Set.class;
      case LIFO_QUEUE -> Queue.class;
      case UNMODIFIABLE, SYNCHRONIZED, CHECKED -> null;
    };
  }

  static IOException pastLimit(String what, long limit) {
    return new IOException(String.format(Locale.ROOT, "%s than the limit of %,d", what, limit));
  }
}
