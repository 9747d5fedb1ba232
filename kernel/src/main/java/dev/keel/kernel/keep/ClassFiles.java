package dev.keel.kernel.keep;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** Asks a class loader for a class or its file, where not having it is no error. */
final class ClassFiles {
  private ClassFiles() {}

  /** Loads a class without initialising it. */
  static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError | RuntimeException absent) {
      return null;
    }
  }

  static @Nullable ClassReader read(Class<?> type) {
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return file == null ? null : new ClassReader(file.readAllBytes());
    } catch (IOException | RuntimeException unreadable) {
      return null;
    }
  }
}
