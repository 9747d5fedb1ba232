package dev.keel.tools.ship;

import dev.keel.kernel.jar.JarReader;
import dev.keel.tools.ToolException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A jar in the installation's {@code plugins/}, and what its manifest says about packaging.
 *
 * @param provides the packages whose use calls for it
 */
record Bundle(String name, Jar jar, Set<String> provides, Packaging packaging) {
  enum Packaging {
    ALWAYS,
    WHEN_USED,
    DEVELOPMENT
  }

  /**
   * Whether the bundle or Java module of that name goes in with this one, which also runs without
   * it.
   */
  boolean wants(String name) {
    return Arrays.asList(jar.header("Keel-Wants").split("[,\\s]+", -1)).contains(name);
  }

  static Bundle of(Jar jar) throws ToolException {
    Set<String> provides =
        new HashSet<>(Arrays.asList(jar.header("Keel-Provides").split("[,\\s]+", -1)));
    provides.remove("");
    boolean isLibrary =
        !jar.entries().containsKey(JarReader.PLUGIN_LIST)
            && Stream.of("Bundle-Activator", "Service-Component", "Fragment-Host")
                .allMatch(header -> jar.header(header).isEmpty());
    Packaging packaging =
        switch (jar.header("Keel-Packaging")) {
          case "always" -> Packaging.ALWAYS;
          case "development" -> Packaging.DEVELOPMENT;
          // Nobody can tell whether a game needs a bundle that runs but does not say what for.
          case "" -> provides.isEmpty() && !isLibrary ? Packaging.ALWAYS : Packaging.WHEN_USED;
          default ->
              throw new ToolException(
                  (jar.file() + ": Keel-Packaging must be always or development, not ")
                      + jar.header("Keel-Packaging"));
        };
    boolean isPlain = jar.header("Bundle-SymbolicName").isEmpty();
    if (isPlain || !jar.header("Export-Package").isEmpty()) {
      provides.addAll(jar.packages());
    }
    String name = jar.header("Keel-Name");
    return new Bundle(name.isEmpty() ? jar.stem() : name, jar, provides, packaging);
  }
}
