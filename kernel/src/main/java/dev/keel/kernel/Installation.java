package dev.keel.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The unpacked distribution that this process runs from. Nothing is ever written inside it. */
record Installation(Path home) {
  static Installation locate() {
    try {
      Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new Installation(jar.resolveSibling("..").normalize());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Keel cannot find its own folder", e);
    }
  }

  Path plugins() {
    return home.resolve("plugins");
  }

  /** The native bindings, which bundles import from the host. */
  List<Path> libraries() throws IOException {
    return list("lib").stream()
        .filter(f -> f.getFileName().toString().startsWith("lwjgl"))
        .toList();
  }

  /** A folder for each example, by name. */
  List<Path> examples() throws IOException {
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
