package dev.keel.kernel.keep;

/** The objects of the JDK that only hold other objects, or are views of them. */
enum WrapperKind {
  OPTIONAL,
  WEAK_REFERENCE,
  SOFT_REFERENCE,
  ATOMIC_REFERENCE,
  ATOMIC_ARRAY,
  ENTRY,
  IMMUTABLE_ENTRY,
  IMMUTABLE_LIST,
  REVERSED_COMPARATOR,
  ARRAY_AS_LIST,
  SET_FROM_MAP,
  LIFO_QUEUE,
  UNMODIFIABLE,
  SYNCHRONIZED,
  CHECKED;

  /** Whether the one part is the array or collection whose elements show through. */
  boolean isView() {
    return switch (this) {
      case ARRAY_AS_LIST, SET_FROM_MAP, LIFO_QUEUE, UNMODIFIABLE, SYNCHRONIZED, CHECKED -> true;
      default -> false;
    };
  }

  /** Whether the object can be made first and given its parts later. */
  boolean isSettable() {
    return this == ATOMIC_REFERENCE || this == ATOMIC_ARRAY;
  }

  /** What a slot adds to a path. */
  String step(int slot) {
    return switch (this) {
      case IMMUTABLE_LIST, ATOMIC_ARRAY -> "[" + slot + "]";
      case ENTRY, IMMUTABLE_ENTRY -> slot == 0 ? ".getKey()" : ".getValue()";
      default -> isView() ? "" : ".get()";
    };
  }
}
