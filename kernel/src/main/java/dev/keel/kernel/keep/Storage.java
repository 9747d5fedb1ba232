package dev.keel.kernel.keep;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A new collection or map of some kind, with one way to fill them all. */
final class Storage {
  private static final int DEFAULT_TABLE_SIZE = 16;

  private static final ClassValue<Map<List<Class<?>>, Constructor<?>>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected Map<List<Class<?>>, Constructor<?>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private static final ClassValue<Map<String, MethodHandle>> INHERITED_METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, MethodHandle> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private final Object target;
  private final Object exposed;

  private Storage(Object target, Object exposed) {
    this.target = target;
    this.exposed = exposed;
  }

  /**
   * @param subclass the user's subclass to make, of which only the JDK's constructor runs
   */
  @SuppressWarnings({"unchecked", "rawtypes"})
  static Storage create(
      CollectionKind kind,
      int capacity,
      @Nullable Object comparator,
      @Nullable Class<?> enumType,
      @Nullable Class<?> subclass)
      throws ReflectiveOperationException {
    Class<?> type = subclass != null ? subclass : kind.type;
    int table = capacity > 0 ? capacity : DEFAULT_TABLE_SIZE;
    Object target =
        switch (kind) {
          case IMMUTABLE_SET -> new LinkedHashSet<>();
          case IMMUTABLE_MAP -> new LinkedHashMap<>();
          case ENUM_SET -> EnumSet.noneOf((Class) enumType);
          case ENUM_MAP -> construct(kind, type, List.of(Class.class), enumType);
          case HASH_MAP, HASH_SET, HASHTABLE, WEAK_MAP ->
              construct(kind, type, List.of(int.class), table);
          // These two take a number of entries, and round the table up from there.
          case CONCURRENT_SET -> ConcurrentHashMap.newKeySet(table / 2);
          case CONCURRENT_MAP -> construct(kind, type, List.of(int.class), table / 2);
          case ACCESS_ORDERED_MAP ->
              construct(
                  kind, type, List.of(int.class, float.class, boolean.class), table, 0.75f, true);
          case ARRAY_BLOCKING_QUEUE, LINKED_BLOCKING_QUEUE, LINKED_BLOCKING_DEQUE ->
              construct(kind, type, List.of(int.class), capacity);
          case PRIORITY_BLOCKING_QUEUE ->
              construct(kind, type, List.of(int.class, Comparator.class), table, comparator);
          default ->
              kind.hasComparator()
                  ? construct(kind, type, List.of(Comparator.class), comparator)
                  : construct(kind, type, List.of());
        };
    // Set.of and Map.of choose their own order, and cannot be filled once a cycle is closed.
    return new Storage(
        target,
        switch (kind) {
          case IMMUTABLE_SET -> Collections.unmodifiableSet((Set<?>) target);
          case IMMUTABLE_MAP -> Collections.unmodifiableMap((Map<?, ?>) target);
          default -> target;
        });
  }

  private static Object construct(
      CollectionKind kind, Class<?> type, List<Class<?>> parameters, @Nullable Object... arguments)
      throws ReflectiveOperationException {
    Map<List<Class<?>>, Constructor<?>> known = CONSTRUCTORS.get(type);
    Constructor<?> constructor = known.get(parameters);
    if (constructor == null) {
      constructor = kind.type.getConstructor(parameters.toArray(new Class<?>[0]));
      if (type != kind.type) {
        constructor = Blanks.constructor(type, constructor);
      }
      known.put(parameters, constructor);
    }
    return constructor.newInstance(arguments);
  }

  /** The object that the plugin gets. */
  Object exposed() {
    return exposed;
  }

  Collection<?> keys() {
    return CollectionTraits.keysOf(target);
  }

  /** Adds an element, or a key with its value. Returns false if an equal one was there. */
  @SuppressWarnings("unchecked")
  boolean add(@Nullable Object key, @Nullable Object value) throws Throwable {
    if (!JdkValues.isJdk(target.getClass())) {
      if (target instanceof Map) {
        inherited("put", MethodType.genericMethodType(2)).invoke(target, key, value);
        return true;
      }
      return (boolean)
          inherited("add", MethodType.methodType(boolean.class, Object.class)).invoke(target, key);
    }
    if (target instanceof Map<?, ?> map) {
      int size = map.size();
      ((Map<@Nullable Object, @Nullable Object>) map).putIfAbsent(key, value);
      return map.size() > size;
    }
    return ((Collection<@Nullable Object>) target).add(key);
  }

  /** For a list or queue of the JDK's own. */
  @SuppressWarnings("unchecked")
  void addAll(List<@Nullable Object> elements) {
    ((Collection<@Nullable Object>) target).addAll(elements);
  }

  void clear() throws Throwable {
    if (!JdkValues.isJdk(target.getClass())) {
      inherited("clear", MethodType.methodType(void.class)).invoke(target);
    } else if (target instanceof Map<?, ?> map) {
      map.clear();
    } else {
      ((Collection<?>) target).clear();
    }
  }

  /** The JDK's method, since an override that counts or limits has done so once already. */
  private MethodHandle inherited(String name, MethodType signature)
      throws ReflectiveOperationException {
    Class<?> top = target.getClass();
    while (!JdkValues.isJdk(top.getSuperclass())) {
      top = top.getSuperclass();
    }
    Map<String, MethodHandle> known = INHERITED_METHODS.get(top);
    MethodHandle method = known.get(name);
    if (method == null) {
      method =
          MethodHandles.privateLookupIn(top, MethodHandles.lookup())
              .findSpecial(top.getSuperclass(), name, signature, top);
      known.put(name, method);
    }
    return method;
  }
}
