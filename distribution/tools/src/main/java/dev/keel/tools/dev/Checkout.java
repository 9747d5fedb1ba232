package dev.keel.tools.dev;

import dev.keel.api.support.Suggestions;
import dev.keel.kernel.Installation;
import dev.keel.kernel.jar.JarReader;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Keel's own source, if the installation was built in it. Its modules are projects too. */
public final class Checkout {
  private static final List<String> PARENTS = List.of("", "bundles", "examples", "examples/mods");
  private static final List<String> PERMANENT = List.of("kernel", "service-api", "distribution");

  private final Path root;
  private final Map<String, Path> modules = new TreeMap<>();

  public Checkout(Installation installation) throws IOException {
    root = installation.home().resolve("../../..").normalize();
    if (!installation.home().endsWith("distribution/target/keel")) {
      return;
    }
    for (String parent : PARENTS) {
      if (Files.isDirectory(root.resolve(parent))) {
        try (Stream<Path> folders = Files.list(root.resolve(parent))) {
          folders
              .filter(f -> Files.exists(f.resolve("src/main/resources/" + JarReader.PLUGIN_LIST)))
              .forEach(folder -> modules.put(String.valueOf(folder.getFileName()), folder));
        }
      }
    }
  }

  /** The folder that the user means: the one given, or else the module of that name. */
  public Path find(Path given) throws ToolException, IOException {
    Path folder = Files.exists(given) ? given : modules.get(given.toString());
    String name = given.toString();
    for (String permanent : modules.isEmpty() ? List.<String>of() : PERMANENT) {
      if (folder == null
          ? name.equals(permanent)
          : folder.toRealPath().equals(root.toRealPath().resolve(permanent))) {
        throw new ToolException(permanent + " is loaded once, so it cannot be swapped");
      }
    }
    if (folder == null) {
      throw new ToolException(
          modules.isEmpty()
              ? name + ": no such folder"
              : name
                  + ": no such folder or module"
                  + Suggestions.didYouMean(name, modules.keySet()));
    }
    return folder;
  }

  /** Whether the folder holds one of the example mods, which are for the demo. */
  public boolean isDemoMod(Path folder) throws IOException {
    return !modules.isEmpty()
        && folder.toRealPath().startsWith(root.toRealPath().resolve("examples/mods"));
  }
}
