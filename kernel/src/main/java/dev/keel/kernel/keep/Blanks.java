package dev.keel.kernel.keep;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;

/**
 * Makes objects without running their classes' constructors, through {@code jdk.unsupported}, which
 * the JDK exports for this purpose. It is called by reflection because javac warns of any mention.
 */
final class Blanks {
  private static final MethodHandle ALLOCATE = allocator();

  private Blanks() {}

  /** An object whose fields are all zero. Unlike a serial constructor, this generates no class. */
  static Object allocate(Class<?> type) throws Throwable {
    return (Object) ALLOCATE.invokeExact(type);
  }

  /** A constructor for {@code type} that runs only {@code inherited}, one of a superclass. */
  static Constructor<?> constructor(Class<?> type, Constructor<?> inherited)
      throws ReflectiveOperationException {
    Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
    return (Constructor<?>)
        factory
            .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, inherited);
  }

  /** The one {@code sun.misc.Unsafe}. */
  static Object unsafe() throws ReflectiveOperationException {
    Field field = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
    field.setAccessible(true);
    return field.get(null);
  }

  private static MethodHandle allocator() {
    try {
      return MethodHandles.lookup()
          .bind(unsafe(), "allocateInstance", MethodType.methodType(Object.class, Class.class));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this Java runtime lacks the module jdk.unsupported", e);
    }
  }
}
