package dev.keel.kernel.keep;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;

/**
 * Why a value is missing from a restored graph.
 *
 * @param reason the same for all like cases, so that their warnings collapse
 * @param detail what may differ from case to case, or empty
 * @param isOfMemory whether the heap ran out, which says nothing about the value
 */
record Loss(String reason, String detail, boolean isOfMemory) {
  static final Loss ADDED = of("it is new");
  static final Loss TRANSIENT = of("it is transient");
  static final Loss UNMARKED = of("it is not marked @Keep");

  Loss(String reason, String detail) {
    this(reason, detail, false);
  }

  static Loss of(String reason) {
    return new Loss(reason, "");
  }

  static Loss uncarried(String what) {
    return of(what + " cannot be carried");
  }

  static Loss unnamed(String type) {
    return of("this " + type + " has no lasting name");
  }

  static Loss misfit(String found, Class<?> wanted) {
    return of(found + " does not fit the type " + wanted.getTypeName());
  }

  static Loss gone(String type) {
    return of("the class " + type + " is not in the new version");
  }

  /** Keeps only text, since a throwable refers to the classes on its stack. */
  static Loss thrown(String action, Throwable thrown) {
    boolean wrapped =
        thrown instanceof InvocationTargetException
            || thrown instanceof ExceptionInInitializerError;
    Throwable cause = wrapped && thrown.getCause() != null ? thrown.getCause() : thrown;
    return new Loss(
        action + " threw " + cause.getClass().getName(),
        messageOf(cause),
        cause instanceof OutOfMemoryError);
  }

  private static String messageOf(Throwable thrown) {
    try {
      return Objects.requireNonNullElse(thrown.getMessage(), "");
    } catch (Throwable unprintable) {
      return "";
    }
  }
}
