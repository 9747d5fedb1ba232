package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** A draft whose parts are fields. */
abstract sealed class FieldsDraft extends Draft permits ObjectDraft, RecordDraft, PluginDraft {
  final FieldMatch match;

  /**
   * The object of the same class that the new plugin was constructed with at the same path. It has
   * initial values that came from the arguments of a constructor.
   */
  @Nullable Object counterpart;

  FieldsDraft(FieldMatch match, @Nullable Object[] parts) {
    super(match.layout.type, parts, match.openSlots);
    this.match = match;
  }

  /** The value that a field has in a new object, or a {@link Loss} if that cannot be known. */
  abstract @Nullable Object initialValue(int slot);

  @Override
  final Expected[] partTypes(Expected place) {
    return match.typesIn(place);
  }

  @Override
  final int typeIndex(int slot) {
    return slot;
  }

  @Override
  final void attach(Draft owner, int slot) {
    super.attach(owner, slot);
    if (owner instanceof FieldsDraft fields && fields.counterpart != null) {
      Object candidate = fields.counterpartValue(slot);
      counterpart = candidate != null && candidate.getClass() == type ? candidate : null;
    }
  }

  @Override
  final String step(int slot) {
    return isInheritedPart(slot) ? "" : "." + Survey.nameOf(field(slot), type);
  }

  final int fieldCount() {
    return match.layout.accessors.length;
  }

  final Field field(int slot) {
    return match.layout.fields.get(slot);
  }

  /** A field of the counterpart, which must exist. */
  @Nullable Object counterpartValue(int slot) {
    try {
      return match.layout.accessors[slot].get(counterpart);
    } catch (Throwable thrown) { // Reading a static field can initialise its class.
      return Loss.thrown("reading it", thrown);
    }
  }

  /** The value for a field: its part, or if that is lost, its initial value. */
  final @Nullable Object valueOrInitial(int slot) {
    Object carried = valueOf(slot);
    if (!(carried instanceof Loss loss)) {
      return carried;
    }
    Object initial = initialValue(slot);
    boolean expected =
        loss.equals(Loss.ADDED) || loss.equals(Loss.TRANSIENT) || loss.equals(Loss.UNMARKED);
    if (!(initial instanceof Loss unknown)) {
      if (!expected) {
        note(slot, "starts fresh", loss);
      }
      return initial;
    }
    tolerate(unknown);
    Class<?> fieldType = field(slot).getType();
    Object zero = Widening.zeroOf(fieldType);
    if (!loss.equals(Loss.TRANSIENT) || !unknown.equals(Initialiser.FROM_ARGUMENTS)) {
      String reason = loss.reason() + ", and " + unknown.reason();
      note(
          slot,
          "starts fresh as " + (fieldType == char.class ? 0 : zero),
          new Loss(reason, unknown.detail().isEmpty() ? loss.detail() : unknown.detail()));
    }
    return zero;
  }

  /** The initial value, if there is one and the part is a container that has lost all it held. */
  final @Nullable Object replacementFor(int slot) {
    if (!(parts[slot] instanceof Draft container)) {
      return null;
    }
    Loss loss = container.emptied();
    Object initial = loss == null ? null : initialValue(slot);
    if (loss == null || initial == null || initial instanceof Loss) {
      return null;
    }
    note(slot, "starts fresh", loss);
    container.discard();
    return initial;
  }

  @Override
  void fill() {
    for (int slot = 0, count = fieldCount(); slot < count; slot++) {
      Object value = valueOf(slot);
      if (!(value instanceof Loss)) {
        set(slot, value);
      }
    }
  }

  @Override
  void complete() {
    completeBefore(fieldCount());
  }

  /** Gives initial values to the lost fields that are declared before {@code end}. */
  final void completeBefore(int end) {
    for (int slot : match.openSlots) {
      if (slot >= end) {
        return;
      }
      if (parts[slot] instanceof Loss
          || (parts[slot] instanceof Draft draft && draft.failure != null)) {
        Object value = valueOrInitial(slot);
        parts[slot] = value;
        set(slot, value);
      }
    }
  }

  @Override
  void replaceEmptied() {
    for (int slot : match.openSlots) {
      Object replacement = isInheritedPart(slot) ? null : replacementFor(slot);
      if (replacement != null) {
        set(slot, replacement);
      }
    }
  }

  final void set(int slot, @Nullable Object value) {
    try {
      match.layout.accessors[slot].set(instance, value);
    } catch (Throwable thrown) { // So can setting one.
      note(slot, "is not restored", Loss.thrown("setting it", thrown));
    }
  }
}
