package dev.keel.kernel.swap;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.runtime.ObjectMethods;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * Java 17 remembers the last record for which it built {@code equals}, {@code hashCode} or {@code
 * toString}, and with it that record's class loader. That is no plugin's leak, so a record of the
 * kernel's takes its place before leaks are counted.
 */
final class RuntimeCaches {
  private record Decoy(RuntimeCaches other) {}

  private RuntimeCaches() {}

  static void flush() {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      MethodHandle getter =
          lookup.findVirtual(Decoy.class, "other", MethodType.methodType(RuntimeCaches.class));
      for (String method : List.of("equals", "hashCode", "toString")) {
        ObjectMethods.bootstrap(lookup, method, MethodHandle.class, Decoy.class, "other", getter);
      }
    } catch (Throwable e) {
      LoggerFactory.getLogger(RuntimeCaches.class).debug("The record caches cannot be flushed", e);
    }
  }
}
