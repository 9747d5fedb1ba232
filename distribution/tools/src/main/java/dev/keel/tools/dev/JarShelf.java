package dev.keel.tools.dev;

import dev.keel.kernel.jar.BadJarException;
import dev.keel.kernel.jar.JarCopy;
import dev.keel.kernel.jar.JarImage;
import dev.keel.kernel.jar.JarReader;
import dev.keel.kernel.osgi.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;

/** The temporary folder in which the kernel finds the project's jars. */
final class JarShelf implements AutoCloseable {
  private final ScratchFolder scratch;
  private final Path folder;
  private Map<String, byte[]> jars = Map.of();
  private boolean closed;

  JarShelf() throws IOException {
    scratch = new ScratchFolder(Path.of(System.getProperty("java.io.tmpdir")));
    folder = Files.createDirectory(scratch.next("-project"));
  }

  Path folder() {
    return folder;
  }

  /** Makes these the folder's jars, by file name, and returns whether that changes anything. */
  synchronized boolean stock(Map<String, byte[]> next) throws IOException {
    if (closed) {
      return false;
    }
    boolean changed = !next.keySet().equals(jars.keySet());
    for (Map.Entry<String, byte[]> jar : next.entrySet()) {
      if (!Arrays.equals(jar.getValue(), jars.get(jar.getKey()))) {
        Path part = Files.write(scratch.next(".part"), jar.getValue());
        Files.move(part, folder.resolve(jar.getKey()), StandardCopyOption.ATOMIC_MOVE);
        changed = true;
      }
    }
    for (String name : jars.keySet()) {
      if (!next.containsKey(name)) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    jars = next;
    return changed;
  }

  /** Reads a jar as the kernel would. */
  JarImage inspect(String name, byte[] jar) throws IOException, BadJarException {
    Path copy = Files.write(scratch.next(".part"), jar);
    try {
      return JarReader.read(new JarCopy(folder.resolve(name), copy, ""));
    } finally {
      Files.delete(copy);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    scratch.close();
  }
}
