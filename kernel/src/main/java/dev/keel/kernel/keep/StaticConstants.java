package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the values of static final fields, so that a shared comparator or a sentinel becomes
 * the new version's constant. Only classes with an instance in the graph are looked at, because
 * reading a field of any other could initialise it.
 */
final class StaticConstants {
  private final Deque<Class<?>> unread = new ArrayDeque<>();
  private final Set<Class<?>> met = new HashSet<>();
  private final IdentityHashMap<Object, Field> fields = new IdentityHashMap<>();

  void meet(Class<?> type) {
    for (Class<?> at = type; !JdkValues.isJdk(at) && met.add(at); at = at.getSuperclass()) {
      unread.add(at);
    }
  }

  @Nullable Field holderOf(Object value) throws IllegalAccessException {
    while (!unread.isEmpty()) {
      for (Field field : unread.remove().getDeclaredFields()) {
        int modifiers = field.getModifiers();
        if (Modifier.isStatic(modifiers)
            && Modifier.isFinal(modifiers)
            && !field.getType().isPrimitive()
            && field.trySetAccessible()) {
          fields.putIfAbsent(field.get(null), field);
        }
      }
    }
    return fields.get(value);
  }
}
