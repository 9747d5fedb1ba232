package dev.keel.kernel.swap;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.runtime.ObjectMethods;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.slf4j.LoggerFactory;

/**
 * The JDK remembers the last record for which it built {@code equals}, {@code hashCode} or {@code
 * toString}, and with it that record's class loader. That is no plugin's leak, so a decoy takes its
 * place before leaks are counted.
 */
final class RuntimeCaches {
  /** Newer JDKs keep a separate cache for classes that can be unloaded, so it has to be one. */
  private static final Class<?> DECOY = new DecoyLoader().define();

  private RuntimeCaches() {}

  static void flush() {
    MethodHandle getter = MethodHandles.identity(DECOY);
    try {
      for (String method : List.of("equals", "hashCode", "toString")) {
        ObjectMethods.bootstrap(
            MethodHandles.lookup(), method, MethodHandle.class, DECOY, "self", getter);
      }
    } catch (Throwable e) {
      LoggerFactory.getLogger(RuntimeCaches.class).debug("The record caches cannot be flushed", e);
    }
  }

  private static final class DecoyLoader extends ClassLoader {
    Class<?> define() {
      ClassWriter decoy = new ClassWriter(0);
      decoy.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Decoy", null, "java/lang/Object", null);
      byte[] bytes = decoy.toByteArray();
      return defineClass("Decoy", bytes, 0, bytes.length);
    }
  }
}
