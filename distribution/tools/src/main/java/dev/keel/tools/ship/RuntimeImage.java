package dev.keel.tools.ship;

import static java.util.stream.Collectors.toCollection;

import dev.keel.tools.ToolException;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Links a Java runtime that has the modules which a game needs. */
final class RuntimeImage {
  /** The kernel reaches {@code jdk.unsupported} by reflection. */
  private static final Set<String> ESSENTIAL = Set.of("java.base", "jdk.unsupported");

  /**
   * No bytecode names the providers of charsets, locales, TLS ciphers, random generators and zip
   * file systems, yet a game would change without them. Logging and HTTP are there for mods.
   */
  private static final Set<String> EXPECTED =
      Set.of(
          "java.logging",
          "java.net.http",
          "jdk.charsets",
          "jdk.crypto.ec",
          "jdk.localedata",
          "jdk.random",
          "jdk.zipfs");

  private static final String REMEDY = "name another JDK by --jdk, or package with --no-runtime";

  private final Jdk source;
  private final Jdk linker;

  /**
   * @param running the JDK that links for another platform
   */
  RuntimeImage(Jdk source, Jdk running) throws ToolException {
    this.source = source;
    linker = source.runsHere() ? source : running;
    if (source.feature() != linker.feature()) {
      throw new ToolException(
          (source.home() + " is Java " + source.feature() + " and Keel runs on " + linker.feature())
              + ", but jlink links only its own version; set JAVA_HOME to a JDK "
              + (source.feature() + ", or name a JDK " + linker.feature() + " for ")
              + source.platform());
    } else if (!source.hasJmods() && !source.runsHere()) {
      throw new ToolException(
          (source.home() + " has no jmods folder, which linking for another platform needs; ")
              + "its maker may offer that as a separate download");
    } else if (!Files.isRegularFile(linker.tool("jlink"))) {
      throw new ToolException(linker.home() + " has no jlink, as it is not a JDK; " + REMEDY);
    }
  }

  Jdk source() {
    return source;
  }

  /**
   * @param engine the types that the engine uses, whose modules cannot be left out
   * @param all those and the game's
   */
  Set<String> modules(Set<String> engine, Set<String> all, Order order) throws ToolException {
    Set<String> needed = modulesOf(engine);
    needed.addAll(ESSENTIAL);
    for (String module : needed) {
      if (order.without().contains(module)) {
        throw new ToolException("the engine needs the module " + module + ", so it has to stay");
      }
    }
    Set<String> modules = modulesOf(all);
    modules.addAll(needed);
    modules.addAll(EXPECTED);
    modules.addAll(order.with());
    modules.removeAll(order.without());
    modules.retainAll(source.modules());
    return modules;
  }

  void link(Set<String> modules, Path folder) throws IOException, ToolException {
    List<String> arguments = new ArrayList<>(List.of("--no-header-files", "--no-man-pages"));
    arguments.addAll(List.of("--add-modules", String.join(",", modules)));
    arguments.addAll(List.of("--output", folder.toString()));
    if (!source.runsHere()) {
      arguments.addAll(List.of("--module-path", source.home().resolve("jmods").toString()));
      // It generates classes from the linker's own java.base, which may be of another update.
      arguments.addAll(List.of("--disable-plugin", "generate-jli-classes"));
    }
    // From Java 24 on, a JDK may be built to link from its own image, and then has no jmods.
    String jmods = source.hasJmods() ? "" : "install the jmods of " + source.home() + ", ";
    linker.run("jlink", arguments, "To go on, " + jmods + REMEDY + ".");
  }

  private static Set<String> modulesOf(Set<String> types) {
    Map<String, String> homes = new HashMap<>();
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      module.descriptor().exports().stream()
          .filter(export -> !export.isQualified())
          .forEach(export -> homes.put(export.source(), module.descriptor().name()));
    }
    return types.stream()
        .map(type -> homes.get(ClassFile.packageOf(type)))
        .filter(Objects::nonNull)
        .collect(toCollection(TreeSet::new));
  }
}
