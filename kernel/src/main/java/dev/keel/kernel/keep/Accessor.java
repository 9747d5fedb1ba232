package dev.keel.kernel.keep;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one field.
 *
 * <p>On Java 17 a {@link Field} calls into the JVM at every use until it is fully compiled. Later
 * it works through method handles, and the JVM generates a class for each one that is called often:
 * for every field, in every swap. A {@link VarHandle} that is called with the field's exact type
 * generates nothing, but cannot set a final field.
 */
final class Accessor {

  private final Field field;
  private final boolean isFinal;

  /** The first letter of the field's descriptor. */
  private final char type;

  private final @Nullable VarHandle handle;

  Accessor(Field field) {
    this.field = field;
    this.isFinal = Modifier.isFinal(field.getModifiers());
    this.type = field.getType().isPrimitive() ? field.getType().descriptorString().charAt(0) : 'L';
    this.handle = handleFor(field);
  }

  private static @Nullable VarHandle handleFor(Field field) {
    if (Modifier.isStatic(field.getModifiers())) {
      return null;
    }
    try {
      return MethodHandles.privateLookupIn(field.getDeclaringClass(), MethodHandles.lookup())
          .unreflectVarHandle(field);
    } catch (IllegalAccessException e) {
      return null;
    }
  }

  @Nullable Object get(@Nullable Object owner) throws IllegalAccessException {
    if (handle == null) {
      return field.get(owner);
    }
    return switch (type) {
      case 'L' -> (Object) handle.get(owner);
      case 'F' -> Float.valueOf((float) handle.get(owner));
      case 'I' -> Integer.valueOf((int) handle.get(owner));
      case 'Z' -> Boolean.valueOf((boolean) handle.get(owner));
      case 'D' -> Double.valueOf((double) handle.get(owner));
      case 'J' -> Long.valueOf((long) handle.get(owner));
      case 'B' -> Byte.valueOf((byte) handle.get(owner));
      case 'S' -> Short.valueOf((short) handle.get(owner));
      default -> Character.valueOf((char) handle.get(owner));
    };
  }

  /** The value must be of the field's type, or of exactly its box. */
  void set(@Nullable Object owner, @Nullable Object value) throws IllegalAccessException {
    if (handle == null || isFinal) {
      field.set(owner, value);
    } else if (type == 'L' || value == null) {
      handle.set(owner, value);
    } else {
      switch (type) {
        case 'F' -> handle.set(owner, (float) value);
        case 'I' -> handle.set(owner, (int) value);
        case 'Z' -> handle.set(owner, (boolean) value);
        case 'D' -> handle.set(owner, (double) value);
        case 'J' -> handle.set(owner, (long) value);
        case 'B' -> handle.set(owner, (byte) value);
        case 'S' -> handle.set(owner, (short) value);
        default -> handle.set(owner, (char) value);
      }
    }
  }
}
