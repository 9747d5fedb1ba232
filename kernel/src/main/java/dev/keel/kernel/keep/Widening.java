package dev.keel.kernel.keep;

import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java's widening primitive conversions, applied to boxes and to arrays as well. */
final class Widening {
  private static final List<Class<?>> BY_WIDTH =
      List.of(Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);

  private static final Map<Class<?>, Class<?>> BOXES =
      Map.of(
          boolean.class,
          Boolean.class,
          char.class,
          Character.class,
          byte.class,
          Byte.class,
          short.class,
          Short.class,
          int.class,
          Integer.class,
          long.class,
          Long.class,
          float.class,
          Float.class,
          double.class,
          Double.class);

  private static final Set<Class<?>> BOX_CLASSES = Set.copyOf(BOXES.values());
  private static final Map<String, Class<?>> BOXES_BY_NAME = new HashMap<>();

  static {
    BOXES.forEach((primitive, box) -> BOXES_BY_NAME.put(primitive.getName(), box));
  }

  private Widening() {}

  static Class<?> boxOf(Class<?> type) {
    return BOXES.getOrDefault(type, type);
  }

  static boolean isBox(Class<?> type) {
    return BOX_CLASSES.contains(type);
  }

  /** The box of the primitive type with this name, or null for any other name. */
  static @Nullable Class<?> boxNamed(String primitive) {
    return BOXES_BY_NAME.get(primitive);
  }

  /** The value of a field that nothing has set. */
  static @Nullable Object zeroOf(Class<?> type) {
    return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
  }

  /** Whether one box widens to another. */
  static boolean widens(Class<?> from, Class<?> to) {
    int width = BY_WIDTH.indexOf(from == Character.class ? Short.class : from);
    return width >= 0 && width < BY_WIDTH.indexOf(to);
  }

  /** The value in a box that it {@link #widens} to. */
  static Object widen(Object value, Class<?> to) {
    Number number = value instanceof Character letter ? Integer.valueOf(letter) : (Number) value;
    if (to == Short.class) {
      return number.shortValue();
    } else if (to == Integer.class) {
      return number.intValue();
    } else if (to == Long.class) {
      return number.longValue();
    } else if (to == Float.class) {
      return number.floatValue();
    }
    return number.doubleValue();
  }

  static boolean widensArray(Object array, Class<?> component) {
    Class<?> from = boxOf(array.getClass().getComponentType());
    return from == boxOf(component) || widens(from, boxOf(component));
  }

  /** A primitive array as an array of a wider or a boxed type, or null if that is neither. */
  static @Nullable Object widenArray(Object array, Class<?> component) {
    Class<?> from = boxOf(array.getClass().getComponentType());
    Class<?> to = boxOf(component);
    if (!widensArray(array, component)) {
      return null;
    }
    int length = Array.getLength(array);
    Object wider = Array.newInstance(component, length);
    for (int i = 0; i < length; i++) {
      Object value = Array.get(array, i);
      Array.set(wider, i, from == to ? value : widen(value, to));
    }
    return wider;
  }
}
