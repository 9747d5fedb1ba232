package dev.keel.kernel.keep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import org.jspecify.annotations.Nullable;

/** The collections and maps of the JDK that are restored by making one empty and filling it. */
enum CollectionKind {
  ARRAY_LIST(ArrayList.class, Order.GIVEN),
  LINKED_LIST(LinkedList.class, Order.GIVEN),
  VECTOR(Vector.class, Order.GIVEN),
  STACK(Stack.class, Order.GIVEN),
  COPY_ON_WRITE_LIST(CopyOnWriteArrayList.class, Order.GIVEN),
  ARRAY_DEQUE(ArrayDeque.class, Order.GIVEN),
  CONCURRENT_QUEUE(ConcurrentLinkedQueue.class, Order.GIVEN),
  CONCURRENT_DEQUE(ConcurrentLinkedDeque.class, Order.GIVEN),
  TRANSFER_QUEUE(LinkedTransferQueue.class, Order.GIVEN),
  SYNCHRONOUS_QUEUE(SynchronousQueue.class, Order.GIVEN),
  ARRAY_BLOCKING_QUEUE(ArrayBlockingQueue.class, Order.GIVEN),
  LINKED_BLOCKING_QUEUE(LinkedBlockingQueue.class, Order.GIVEN),
  LINKED_BLOCKING_DEQUE(LinkedBlockingDeque.class, Order.GIVEN),
  DELAY_QUEUE(DelayQueue.class, Order.KEYED),
  PRIORITY_QUEUE(PriorityQueue.class, Order.COMPARED),
  PRIORITY_BLOCKING_QUEUE(PriorityBlockingQueue.class, Order.COMPARED),

  HASH_SET(HashSet.class, Order.KEYED),
  LINKED_HASH_SET(LinkedHashSet.class, Order.KEYED),
  COPY_ON_WRITE_SET(CopyOnWriteArraySet.class, Order.KEYED),
  CONCURRENT_SET(ConcurrentHashMap.KeySetView.class, Order.KEYED),
  IMMUTABLE_SET(Set.class, Order.KEYED),
  ENUM_SET(EnumSet.class, Order.KEYED),
  TREE_SET(TreeSet.class, Order.COMPARED),
  SKIP_LIST_SET(ConcurrentSkipListSet.class, Order.COMPARED),

  HASH_MAP(HashMap.class, Order.KEYED),
  LINKED_HASH_MAP(LinkedHashMap.class, Order.KEYED),
  ACCESS_ORDERED_MAP(LinkedHashMap.class, Order.KEYED),
  IDENTITY_MAP(IdentityHashMap.class, Order.KEYED),
  WEAK_MAP(WeakHashMap.class, Order.KEYED),
  HASHTABLE(Hashtable.class, Order.KEYED),
  CONCURRENT_MAP(ConcurrentHashMap.class, Order.KEYED),
  IMMUTABLE_MAP(Map.class, Order.KEYED),
  ENUM_MAP(EnumMap.class, Order.KEYED),
  TREE_MAP(TreeMap.class, Order.COMPARED),
  SKIP_LIST_MAP(ConcurrentSkipListMap.class, Order.COMPARED);

  private enum Order {
    GIVEN,
    KEYED,
    COMPARED
  }

  private static final Map<Class<?>, CollectionKind> BY_CLASS = new HashMap<>();

  static {
    for (CollectionKind kind : values()) {
      BY_CLASS.putIfAbsent(kind.type, kind);
    }
  }

  final Class<?> type;

  /** Parts per entry: 2 for a map, otherwise 1. */
  final int width;

  private final Order order;

  CollectionKind(Class<?> type, Order order) {
    this.type = type;
    this.order = order;
    this.width = Map.class.isAssignableFrom(type) ? 2 : 1;
  }

  /** The kind whose class is exactly this one. */
  static @Nullable CollectionKind of(Class<?> type) {
    return BY_CLASS.get(type);
  }

  /** Whether adding an entry looks into its key, which must therefore be complete. */
  boolean isKeyed() {
    return order != Order.GIVEN;
  }

  boolean hasComparator() {
    return order == Order.COMPARED;
  }
}
