package dev.keel.kernel.keep;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An object with parts, as {@link KeyCosts} sees it: a node in a save, and a draft in a load.
 *
 * @param fieldNames by slot, and null for what is inherited from a collection. Only for {@code
 *     FIELDS}
 */
@SuppressWarnings("ArrayRecordComponent")
record Composite(
    Form form, Class<?> type, @Nullable Object[] parts, IntFunction<@Nullable String> fieldNames) {
  enum Form {
    FIELDS,
    ARRAY,
    VIEW,
    KEYED,
    OTHER
  }

  Composite(Form form, Class<?> type, @Nullable Object[] parts) {
    this(form, type, parts, slot -> null);
  }

  /** The composite for a draft. Any other part is returned as it is. */
  static @Nullable Object ofDraft(@Nullable Object part) {
    if (part instanceof FieldsDraft object) {
      return new Composite(
          Form.FIELDS,
          object.type,
          object.parts,
          slot -> object.isInheritedPart(slot) ? null : object.field(slot).getName());
    } else if (part instanceof CollectionDraft items) {
      return of(items.kind, items.parts);
    } else if (part instanceof WrapperDraft wrapper) {
      return new Composite(wrapper.isView() ? Form.VIEW : Form.OTHER, wrapper.type, wrapper.parts);
    }
    return part instanceof ArrayDraft array
        ? new Composite(Form.ARRAY, array.type, array.parts)
        : part;
  }

  static Composite of(CollectionKind kind, @Nullable Object[] parts) {
    return new Composite(kind.isKeyed() ? Form.KEYED : Form.OTHER, kind.type, parts);
  }
}
