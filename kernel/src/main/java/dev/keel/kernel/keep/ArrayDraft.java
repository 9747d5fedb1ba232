package dev.keel.kernel.keep;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An array that held references. A lost element leaves a gap, so the others keep their indices. */
final class ArrayDraft extends Draft {
  /**
   * @param component the new version of the class of its components, if there is one
   */
  ArrayDraft(Node.Elements node, @Nullable Class<?> component, Expected place) {
    super(choose(component, place).arrayType(), node.parts().clone());
  }

  /** The array keeps its class, unless the place demands other elements. */
  private static Class<?> choose(@Nullable Class<?> component, Expected place) {
    Class<?> wanted = place.component().raw;
    boolean suits =
        component != null
            && (!place.raw.isArray() || place.admits(component.arrayType()))
            && (wanted.isAssignableFrom(component) || component.isAssignableFrom(wanted));
    return suits ? Objects.requireNonNull(component) : wanted;
  }

  @Override
  Expected[] partTypes(Expected place) {
    Class<?> own = type.getComponentType();
    Expected wanted = place.component();
    return new Expected[] {own.isAssignableFrom(wanted.raw) ? wanted : wanted.narrowedTo(own)};
  }

  @Override
  int typeIndex(int slot) {
    return 0;
  }

  @Override
  boolean needs(int slot) {
    return false;
  }

  @Override
  Object create() {
    return Array.newInstance(type.getComponentType(), parts.length);
  }

  @Override
  void fill() {
    problems = List.of();
    for (int slot = 0; slot < parts.length; slot++) {
      Object value = valueOf(slot);
      if (value instanceof Loss loss) {
        note(slot, "is dropped", loss);
      } else if (!(instance instanceof Object[] array)) {
        Array.set(instance, slot, value);
      } else if (value == null || type.getComponentType().isInstance(value)) {
        array[slot] = value;
      } else {
        note(
            slot,
            "is dropped",
            Loss.misfit(value.getClass().getTypeName(), type.getComponentType()));
      }
    }
  }

  @Override
  @Nullable Loss emptied() {
    if (problems.isEmpty()) {
      return null;
    }
    int held = 0;
    for (Object part : parts) {
      held += part == null ? 0 : 1;
    }
    return held == problems.size() ? problems.get(0).loss() : null;
  }

  /** The array itself, or if elements are lost, a shorter one without them. */
  Object[] withoutGaps() {
    Object[] array = (Object[]) Objects.requireNonNull(instance);
    Object[] packed = array.clone();
    int count = 0;
    for (int slot = 0; slot < parts.length; slot++) {
      Object value = valueOf(slot);
      if (!(value instanceof Loss loss) || loss.equals(UNBUILT)) {
        packed[count++] = array[slot];
      }
    }
    return count == array.length ? array : Arrays.copyOf(packed, count);
  }

  @Override
  String step(int slot) {
    return "[" + slot + "]";
  }
}
