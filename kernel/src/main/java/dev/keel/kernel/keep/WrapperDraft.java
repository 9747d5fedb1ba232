package dev.keel.kernel.keep;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A holder, an immutable list or a view. */
final class WrapperDraft extends Draft {
  private final WrapperKind kind;

  WrapperDraft(Node.Wrapper node, Class<?> type) {
    super(type, node.parts().clone());
    this.kind = node.kind();
  }

  boolean isView() {
    return kind.isView();
  }

  @Override
  Expected[] partTypes(Expected place) {
    Expected first = place.argument(0);
    Expected second = place.argument(1);
    return switch (kind) {
      case ARRAY_AS_LIST -> new Expected[] {Expected.of(Object[].class, first)};
      case SET_FROM_MAP -> new Expected[] {Expected.of(Map.class, first, Expected.ANY)};
      case LIFO_QUEUE -> new Expected[] {Expected.of(Deque.class, first)};
      case UNMODIFIABLE, SYNCHRONIZED, CHECKED ->
          new Expected[] {
            Map.class.isAssignableFrom(type)
                ? Expected.of(type, first, second)
                : Expected.of(type, first)
          };
      case REVERSED_COMPARATOR -> new Expected[] {Expected.of(Comparator.class)};
      default -> new Expected[] {first, second};
    };
  }

  @Override
  int typeIndex(int slot) {
    return isEntry() ? slot : 0;
  }

  private boolean isEntry() {
    return kind == WrapperKind.ENTRY || kind == WrapperKind.IMMUTABLE_ENTRY;
  }

  @Override
  boolean needs(int slot) {
    return !kind.isSettable();
  }

  @Override
  Object create() throws ReflectiveOperationException {
    if (kind.isSettable()) {
      return kind == WrapperKind.ATOMIC_ARRAY
          ? new AtomicReferenceArray<>(parts.length)
          : new AtomicReference<>();
    }
    List<@Nullable Object> values = new ArrayList<>(parts.length);
    for (int slot = 0; slot < parts.length; slot++) {
      Object value = valueOf(slot);
      if (!(value instanceof Loss loss)) {
        values.add(value);
      } else if (kind.isView() || kind == WrapperKind.REVERSED_COMPARATOR || isEntry()) {
        return loss;
      } else {
        note(slot, "is dropped", loss);
      }
    }
    Object first = values.isEmpty() ? null : values.get(0);
    return switch (kind) {
      case OPTIONAL -> Optional.ofNullable(first);
      case WEAK_REFERENCE -> new WeakReference<>(first);
      case SOFT_REFERENCE -> new SoftReference<>(first);
      case ENTRY -> new AbstractMap.SimpleEntry<>(first, values.get(1));
      case IMMUTABLE_ENTRY -> new AbstractMap.SimpleImmutableEntry<>(first, values.get(1));
      case IMMUTABLE_LIST -> values.stream().toList(); // Unlike List.of, this allows null.
      case REVERSED_COMPARATOR -> Collections.reverseOrder((Comparator<?>) first);
      default -> viewOf(Objects.requireNonNull(first));
    };
  }

  @SuppressWarnings("unchecked")
  private Object viewOf(Object backing) throws ReflectiveOperationException {
    return switch (kind) {
      case ARRAY_AS_LIST ->
          Arrays.asList(((ArrayDraft) Objects.requireNonNull(parts[0])).withoutGaps());
      case LIFO_QUEUE -> Collections.asLifoQueue((Deque<?>) backing);
      case SET_FROM_MAP -> {
        Map<Object, Boolean> map = (Map<Object, Boolean>) backing;
        List<Object> keys = new ArrayList<>(map.keySet());
        map.clear(); // The factory takes only an empty map.
        Set<Object> set = Collections.newSetFromMap(map);
        set.addAll(keys);
        yield set;
      }
      case UNMODIFIABLE -> factory("unmodifiable").invoke(null, backing);
      case SYNCHRONIZED -> factory("synchronized").invoke(null, backing);
      default -> backing; // A checked view does not tell which class it checks for.
    };
  }

  private Method factory(String prefix) throws NoSuchMethodException {
    return Collections.class.getMethod(prefix + type.getSimpleName(), type);
  }

  @Override
  @SuppressWarnings("unchecked")
  void fill() {
    if (!kind.isSettable()) {
      return;
    }
    problems = List.of();
    for (int slot = 0; slot < parts.length; slot++) {
      Object value = valueOf(slot);
      if (value instanceof Loss loss) {
        note(slot, "is dropped", loss);
      } else if (instance instanceof AtomicReferenceArray<?> array) {
        ((AtomicReferenceArray<@Nullable Object>) array).set(slot, value);
      } else if (instance instanceof AtomicReference<?> reference) {
        ((AtomicReference<@Nullable Object>) reference).set(value);
      }
    }
  }

  @Override
  @Nullable Loss emptied() {
    Draft contents = contents();
    if (contents != this) {
      return contents.emptied();
    }
    return !problems.isEmpty() && problems.size() == parts.length ? problems.get(0).loss() : null;
  }

  @Override
  void discard() {
    Draft contents = contents();
    if (contents != this) {
      contents.discard();
    }
    super.discard();
  }

  /** The draft that holds the elements, behind however many views. */
  private Draft contents() {
    Draft at = this;
    while (at instanceof WrapperDraft view && view.isView() && at.parts[0] instanceof Draft next) {
      at = next;
    }
    return at;
  }

  @Override
  String step(int slot) {
    return kind.step(slot);
  }
}
