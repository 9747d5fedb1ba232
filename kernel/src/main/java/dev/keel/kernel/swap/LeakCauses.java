package dev.keel.kernel.swap;

import dev.keel.kernel.jar.JarCode;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for the usual holders of a retired class loader. */
final class LeakCauses {
  private static final int MAX_OBJECTS = 20_000;

  private LeakCauses() {}

  /** The threads and thread-locals that hold it. */
  static Set<String> find(ClassLoader loader) {
    Set<String> causes = new TreeSet<>();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (isOf(loader, thread) || isOf(loader, taskOf(thread))) {
        causes.add("its thread \"" + thread.getName() + "\" is still running");
      } else if (thread.getContextClassLoader() == loader) {
        causes.add("the thread \"" + thread.getName() + "\", which it started, is still running");
      }
      for (String map : List.of("threadLocals", "inheritableThreadLocals")) {
        Object held = threadLocalOf(loader, read(thread, map));
        if (held != null) {
          String type = held.getClass().getName();
          causes.add("a thread-local of the thread \"" + thread.getName() + "\" holds a " + type);
        }
      }
    }
    return causes;
  }

  /** Where to look if nothing was found. */
  static String guess(JarCode code) {
    if (!code.callbacks().isEmpty()) {
      return "a native callback may not have been freed: " + String.join(", ", code.callbacks());
    }
    return "no thread or thread-local holds it; look for one of its objects in another bundle,"
        + " a static field of a library, a shutdown hook or a native callback";
  }

  /** The field moved into a holder in Java 19. */
  private static @Nullable Object taskOf(Thread thread) {
    Object task = read(thread, "target");
    return task != null ? task : read(read(thread, "holder"), "task");
  }

  private static @Nullable Object threadLocalOf(ClassLoader loader, @Nullable Object map) {
    Deque<Object> open = new ArrayDeque<>();
    if (read(map, "table") instanceof Object[] table) {
      for (Object entry : table) {
        Stream.of(read(entry, "value")).filter(Objects::nonNull).forEach(open::add);
      }
    }
    for (int seen = 0; seen < MAX_OBJECTS && !open.isEmpty(); seen++) {
      Object value = open.remove();
      if (isOf(loader, value)) {
        return value;
      }
      contentsOf(value)
          .limit(MAX_OBJECTS - open.size())
          .filter(Objects::nonNull)
          .forEach(open::add);
    }
    return null;
  }

  /** Only the JDK's own containers: this must run no bundle's code. */
  private static Stream<?> contentsOf(Object value) {
    try {
      if (value instanceof Object[] array) {
        return Stream.of(array);
      } else if (value.getClass().getClassLoader() != null) {
        return Stream.empty();
      } else if (value instanceof Map<?, ?> map) {
        return Stream.concat(Stream.of(map.keySet().toArray()), Stream.of(map.values().toArray()));
      }
      return value instanceof Collection<?> items ? Stream.of(items.toArray()) : Stream.empty();
    } catch (RuntimeException e) {
      return Stream.empty(); // Its thread changed it meanwhile.
    }
  }

  private static boolean isOf(ClassLoader loader, @Nullable Object value) {
    return value != null
        && (value.getClass().getClassLoader() == loader
            || (value instanceof Class<?> type && type.getClassLoader() == loader));
  }

  /** Null if this Java has no such field, or does not open it. */
  private static @Nullable Object read(@Nullable Object owner, String name) {
    if (owner == null) {
      return null;
    }
    try {
      Field field =
          (owner instanceof Thread ? Thread.class : owner.getClass()).getDeclaredField(name);
      return field.trySetAccessible() ? field.get(owner) : null;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
