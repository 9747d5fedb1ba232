package dev.keel.kernel;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The unpacked distribution that this process runs from. Nothing is ever written inside it. */
public record Installation(Path home) {
  /** The one whose {@code lib/} holds the kernel. */
  public static Installation locate() {
    try {
      Path jar = Path.of(Kernel.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new Installation(jar.resolveSibling("..").normalize());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Keel cannot find its own folder", e);
    }
  }

  public Path plugins() {
    return home.resolve("plugins");
  }

  /** Every jar directly in {@code lib/}. */
  public List<Path> classPath() throws IOException {
    return list("lib").stream().filter(f -> f.toString().endsWith(".jar")).toList();
  }

  /** The native bindings and ICU, which bundles import from the host. */
  public List<Path> libraries() throws IOException {
    return list("lib").stream()
        .filter(f -> f.getFileName().toString().matches("(lwjgl|icu4j).*"))
        .toList();
  }

  /** A folder for each example, by name. */
  public List<Path> examples() throws IOException {
    return list("examples").stream().filter(Files::isDirectory).toList();
  }

  private List<Path> list(String folder) throws IOException {
    if (!Files.isDirectory(home.resolve(folder))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(home.resolve(folder))) {
      return files.sorted().toList();
    }
  }
}
