package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Reads and writes the state of the JDK's random generators where there is no serial form to use:
 * SplittableRandom, the algorithms of RandomGenerator.of, and the inherited part of a subclass of
 * Random. They offer no way to copy them, so this is the one use of Unsafe's field access.
 */
final class Generators {
  private Generators() {}

  /** The state that {@code generator} has from the JDK's class {@code type}. */
  static List<Object> read(Object generator, Class<?> type) throws ReflectiveOperationException {
    List<Object> state = new ArrayList<>();
    for (Field field : stateOf(type)) {
      Object value =
          call("get" + suffix(field), List.of(Object.class, long.class), generator, offset(field));
      state.add(copyOf(value));
    }
    return List.copyOf(state);
  }

  /** A generator of the JDK's class {@code type}, in a state that {@link #read} returned. */
  static Object create(Class<?> type, List<Object> state) throws Throwable {
    Object generator =
        type == SplittableRandom.class ? new SplittableRandom(0) : Blanks.allocate(type);
    write(generator, type, state);
    return generator;
  }

  /** Gives a blank generator the state that {@link #read} returned for the same class. */
  static void write(Object generator, Class<?> type, List<Object> state)
      throws ReflectiveOperationException {
    Iterator<Object> values = state.iterator();
    for (Field field : stateOf(type)) {
      Class<?> valueType = field.getType().isPrimitive() ? field.getType() : Object.class;
      call(
          "put" + suffix(field),
          List.of(Object.class, long.class, valueType),
          generator,
          offset(field),
          copyOf(values.next()));
    }
  }

  /** The fields that {@link #read} returns the values of. */
  static List<Field> stateOf(Class<?> type) throws NoSuchFieldException {
    List<Field> fields = new ArrayList<>();
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      for (Field field : at.getDeclaredFields()) {
        Class<?> held = field.getType();
        if (Modifier.isStatic(field.getModifiers())) {
          continue;
        }
        if (held.isPrimitive() || held == long[].class || held == AtomicLong.class) {
          fields.add(field);
        } else if (at != SplittableRandom.class) { // Its one reference leads back to itself.
          throw new NoSuchFieldException("the state in " + field + " is of an unknown kind");
        }
      }
    }
    return fields;
  }

  private static Object copyOf(Object value) {
    return Objects.requireNonNullElse(JdkValues.copy(value), value);
  }

  private static String suffix(Field field) {
    String name = field.getType().isPrimitive() ? field.getType().getName() : "object";
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static Object offset(Field field) throws ReflectiveOperationException {
    return call("objectFieldOffset", List.of(Field.class), field);
  }

  private static Object call(String method, List<Class<?>> types, Object... arguments)
      throws ReflectiveOperationException {
    Object unsafe = Blanks.unsafe();
    return unsafe
        .getClass()
        .getMethod(method, types.toArray(new Class<?>[0]))
        .invoke(unsafe, arguments);
  }
}
