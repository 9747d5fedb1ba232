package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a field gets its value in a new object, taken apart from the constructor that does it. */
sealed interface Initialiser {
  Loss FROM_ARGUMENTS = Loss.of("its initial value depends on how the object is constructed");

  /** The initial value for the field of {@code owner}, or a {@link Loss}. */
  @Nullable Object evaluate(Object owner);

  /** The final fields that stand in for arguments of the constructor, and so must be known. */
  default List<Field> arguments() {
    return List.of();
  }

  /** No constructor sets the field. */
  record Absent(Class<?> type) implements Initialiser {
    @Override
    public @Nullable Object evaluate(Object owner) {
      return Widening.zeroOf(type);
    }
  }

  /** A literal, or the {@link Loss} that says why the value cannot be known. */
  record Fixed(@Nullable Object value) implements Initialiser {
    @Override
    public @Nullable Object evaluate(Object owner) {
      return value;
    }
  }

  /** An expression, as a static method that takes the object. */
  record Compiled(Method method, List<Field> arguments) implements Initialiser {
    @Override
    public @Nullable Object evaluate(Object owner) {
      try {
        return method.invoke(null, owner);
      } catch (Throwable thrown) {
        return Loss.thrown("its initialiser", thrown);
      }
    }
  }
}
