package dev.keel.kernel.keep;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record, which only its canonical constructor can make. */
final class RecordDraft extends FieldsDraft {
  private static final Loss NO_INITIALISER = Loss.of("a record's component has no initial value");

  RecordDraft(Node.Instance node, FieldMatch match) {
    super(match, match.arrange(node.parts(), 0));
  }

  @Override
  @Nullable Object initialValue(int slot) {
    return counterpart != null ? counterpartValue(slot) : NO_INITIALISER;
  }

  @Override
  boolean needs(int slot) {
    return true;
  }

  @Override
  Object create() throws ReflectiveOperationException {
    @Nullable Object[] arguments = new Object[parts.length];
    for (int slot = 0; slot < parts.length; slot++) {
      // In a cycle, a container may seem emptied only because its elements are yet to be made.
      Object replacement =
          parts[slot] instanceof Draft draft && draft.done ? replacementFor(slot) : null;
      arguments[slot] = replacement != null ? replacement : valueOrInitial(slot);
    }
    try {
      return match.layout.canonical().newInstance(arguments);
    } catch (InvocationTargetException e) {
      discard();
      return Loss.thrown("the constructor of " + type.getName(), e);
    }
  }

  // The constructor has set every field for good.

  @Override
  void fill() {}

  @Override
  void complete() {}

  @Override
  void replaceEmptied() {}

  /**
   * In a cycle the constructor may have copied a collection that was not yet whole. This brings the
   * copy up to date, or warns if it cannot be changed.
   */
  @SuppressWarnings("unchecked")
  void updateCopies() {
    for (int slot = 0; slot < parts.length; slot++) {
      if (!(parts[slot] instanceof Draft draft) || draft.done || draft.instance == null) {
        continue;
      }
      try {
        Object whole = draft.instance;
        Object copy = field(slot).get(instance);
        if (copy == whole) {
          continue;
        }
        if (whole instanceof Object[] from && copy instanceof Object[] to) {
          System.arraycopy(from, 0, to, 0, Math.min(from.length, to.length));
        } else if (whole instanceof Map<?, ?> from && copy instanceof Map<?, ?> to) {
          if (!holdsAll(to.keySet(), from.keySet())) {
            Map<?, ?> entries = new LinkedHashMap<>(from);
            to.clear();
            ((Map<Object, Object>) to).putAll(entries);
          }
        } else if (whole instanceof Collection<?> from && copy instanceof Collection<?> to) {
          if (!holdsAll(to, from)) {
            List<?> elements = new ArrayList<>(from);
            to.clear();
            ((Collection<Object>) to).addAll(elements);
          }
        }
      } catch (Throwable refused) {
        note(
            slot,
            "is incomplete",
            Loss.of(
                "the constructor of " + type.getName() + " copied it in the middle of a cycle"));
      }
    }
  }

  private static boolean holdsAll(Collection<?> copy, Collection<?> whole) {
    return copy.size() == whole.size() && (!(copy instanceof Set) || copy.containsAll(whole));
  }
}
