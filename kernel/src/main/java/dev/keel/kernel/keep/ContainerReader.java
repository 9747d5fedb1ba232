package dev.keel.kernel.keep;

import java.io.IOException;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes the JDK's collections, maps, views and holders, using only their public behaviour. */
final class ContainerReader {
  private static final Class<?> ARRAY_AS_LIST = Arrays.asList().getClass();
  private static final Class<?> REVERSED =
      Collections.reverseOrder(String.CASE_INSENSITIVE_ORDER).getClass();

  /** The interfaces that a view can offer, the most specific first. Some are new in Java 21. */
  private static final List<Class<?>> VIEW_TYPES =
      Stream.of(
              "NavigableMap",
              "SortedMap",
              "SequencedMap",
              "Map",
              "NavigableSet",
              "SortedSet",
              "SequencedSet",
              "Set",
              "List",
              "Queue",
              "SequencedCollection",
              "Collection")
          .<Class<?>>map(name -> ClassFiles.load("java.util." + name, null))
          .filter(Objects::nonNull)
          .toList();

  private final Walker walker;

  ContainerReader(Walker walker) {
    this.walker = walker;
  }

  /** The node for an object of a JDK class, or null if it is not a container. */
  @Nullable Node read(Object value) throws IOException {
    if (value instanceof Properties) {
      return null; // Only its serial form has its defaults.
    }
    return value instanceof Collection || value instanceof Map
        ? readCollection(value)
        : readHolder(value);
  }

  /** The contents that an object has from its superclass, or null if that is no collection. */
  @Nullable Node readInherited(Object value, Class<?> base) throws IOException {
    CollectionKind kind = CollectionKind.of(base);
    return kind == null ? null : items(value, kind, false);
  }

  private @Nullable Node readHolder(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof Optional<?> optional) {
      return wrapper(WrapperKind.OPTIONAL, type, optional.orElse(null));
    } else if (type == AtomicReference.class) {
      return wrapper(WrapperKind.ATOMIC_REFERENCE, type, ((AtomicReference<?>) value).get());
    } else if (type == WeakReference.class) {
      return wrapper(WrapperKind.WEAK_REFERENCE, type, ((WeakReference<?>) value).get());
    } else if (type == SoftReference.class) {
      return wrapper(WrapperKind.SOFT_REFERENCE, type, ((SoftReference<?>) value).get());
    } else if (type == REVERSED) {
      return wrapper(
          WrapperKind.REVERSED_COMPARATOR, Comparator.class, ((Comparator<?>) value).reversed());
    } else if (value instanceof AtomicReferenceArray<?> array) {
      @Nullable Object[] parts = new Object[array.length()];
      Arrays.setAll(parts, array::get);
      return wrapper(WrapperKind.ATOMIC_ARRAY, type, parts);
    } else if (value instanceof AbstractMap.SimpleEntry<?, ?> entry) {
      return wrapper(WrapperKind.ENTRY, type, entry.getKey(), entry.getValue());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return wrapper(
          WrapperKind.IMMUTABLE_ENTRY,
          AbstractMap.SimpleImmutableEntry.class,
          entry.getKey(),
          entry.getValue());
    }
    return null;
  }

  private Node readCollection(Object value) throws IOException {
    CollectionKind kind =
        value instanceof EnumSet ? CollectionKind.ENUM_SET : CollectionKind.of(value.getClass());
    if (kind != null) {
      boolean isView =
          value instanceof ConcurrentHashMap.KeySetView<?, ?> keys && keys.getMappedValue() == null;
      return items(value, kind, isView);
    }
    String name = value.getClass().getName();
    if (name.startsWith("java.util.ImmutableCollections$")
        || name.startsWith("java.util.Collections$Singleton")
        || name.equals("java.util.Collections$CopiesList")) {
      return immutable(value);
    }
    WrapperKind view = viewKind(value.getClass());
    if (view == null) {
      return detached(value);
    }
    Object backing = SerialForm.backingOf(value);
    if (!(backing instanceof Collection || backing instanceof Map || backing instanceof Object[])) {
      // The backing collection hid behind its serial proxy: it is immutable, or an EnumSet.
      if (backing != null && backing.getClass().getName().equals("java.util.CollSer")) {
        return immutable(value);
      }
      if (view == WrapperKind.SET_FROM_MAP || view == WrapperKind.LIFO_QUEUE) {
        return detached(value);
      }
      backing = detached(value);
    }
    for (Class<?> offered : VIEW_TYPES) {
      if (offered.isInstance(value)) {
        return wrapper(view, offered, backing);
      }
    }
    throw new AssertionError(name);
  }

  /** The interface of a view by name. Before Java 21, a sequenced one gives its parent. */
  static @Nullable Class<?> viewType(String name) {
    return VIEW_TYPES.stream()
        .filter(
            type ->
                type.getName().equals(name) || type.getName().equals(name.replace("Sequenced", "")))
        .findFirst()
        .orElse(null);
  }

  static @Nullable WrapperKind viewKind(Class<?> type) {
    String name = type.getName();
    if (type == ARRAY_AS_LIST) {
      return WrapperKind.ARRAY_AS_LIST;
    } else if (!Serializable.class.isAssignableFrom(type)) {
      return null;
    } else if (name.startsWith("java.util.Collections$Unmodifiable")) {
      return WrapperKind.UNMODIFIABLE;
    } else if (name.startsWith("java.util.Collections$Synchronized")) {
      return WrapperKind.SYNCHRONIZED;
    } else if (name.startsWith("java.util.Collections$Checked")) {
      return WrapperKind.CHECKED;
    } else if (name.equals("java.util.Collections$SetFromMap")) {
      return WrapperKind.SET_FROM_MAP;
    }
    return name.equals("java.util.Collections$AsLIFOQueue") ? WrapperKind.LIFO_QUEUE : null;
  }

  private Node immutable(Object value) throws IOException {
    if (value instanceof Map) {
      return items(value, CollectionKind.IMMUTABLE_MAP, false);
    }
    return value instanceof Set
        ? items(value, CollectionKind.IMMUTABLE_SET, false)
        : wrapper(WrapperKind.IMMUTABLE_LIST, List.class, elementsOf((Collection<?>) value, 0));
  }

  /** A copy of a view such as a sub-list or a key set, which does not tell what it is a view of. */
  private Node detached(Object view) throws IOException {
    CollectionKind kind;
    if (view instanceof SortedMap) {
      kind = view instanceof ConcurrentMap ? CollectionKind.SKIP_LIST_MAP : CollectionKind.TREE_MAP;
    } else if (view instanceof Map) {
      kind = CollectionKind.LINKED_HASH_MAP;
    } else if (view instanceof Set) {
      kind = view instanceof SortedSet ? CollectionKind.TREE_SET : CollectionKind.LINKED_HASH_SET;
    } else {
      kind = view instanceof Queue ? CollectionKind.LINKED_LIST : CollectionKind.ARRAY_LIST;
    }
    return items(view, kind, true);
  }

  private Node items(Object value, CollectionKind kind, boolean detached) throws IOException {
    int extra = kind.hasComparator() ? 1 : 0;
    @Nullable Object[] parts =
        value instanceof Map<?, ?> map
            ? entriesOf(map, extra)
            : elementsOf((Collection<?>) value, extra);
    if (kind.hasComparator()) {
      parts[parts.length - 1] = CollectionTraits.comparatorOf(value);
    }
    String enumType = null;
    if (kind == CollectionKind.ENUM_SET || kind == CollectionKind.ENUM_MAP) {
      enumType = CollectionTraits.enumTypeOf(value).getName();
    }
    int capacity = CollectionTraits.capacityOf(value, kind);
    CollectionKind exact =
        value instanceof LinkedHashMap<?, ?> map && CollectionTraits.isAccessOrdered(map)
            ? CollectionKind.ACCESS_ORDERED_MAP
            : kind;
    return new Node.Items(
        walker.nextId(), exact, walker.follow(parts), capacity, enumType, detached);
  }

  private static @Nullable Object[] elementsOf(Collection<?> collection, int extra) {
    Object[] elements = collection.toArray();
    return Arrays.copyOf(elements, elements.length + extra, Object[].class);
  }

  private static @Nullable Object[] entriesOf(Map<?, ?> map, int extra) {
    List<@Nullable Object> parts = new ArrayList<>(map.size() * 2);
    map.forEach(
        (key, value) -> {
          parts.add(key);
          parts.add(value);
        });
    return parts.toArray(new Object[parts.size() + extra]);
  }

  private Node wrapper(WrapperKind kind, Class<?> type, @Nullable Object... parts) {
    return new Node.Wrapper(walker.nextId(), kind, type.getName(), walker.follow(parts));
  }
}
