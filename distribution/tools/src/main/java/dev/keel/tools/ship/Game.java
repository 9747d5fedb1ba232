package dev.keel.tools.ship;

import static java.util.stream.Collectors.joining;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import dev.keel.kernel.Installation;
import dev.keel.kernel.jar.BadJarException;
import dev.keel.kernel.jar.JarCopy;
import dev.keel.kernel.jar.JarImage;
import dev.keel.kernel.jar.JarReader;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.settings.BundleSettings;
import dev.keel.kernel.settings.LiveSettings;
import dev.keel.kernel.settings.SettingsException;
import dev.keel.tools.Progress;
import dev.keel.tools.ToolException;
import dev.keel.tools.build.Build;
import dev.keel.tools.build.Jars;
import dev.keel.tools.build.Problem;
import dev.keel.tools.build.ProjectBuilder;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;

/**
 * A project, compiled and checked as the engine will check it.
 *
 * @param name its {@code game.name}, or else the project's
 * @param jars its own, and then its libraries
 * @param mountsPacks false if its settings turn {@code files.packs} off
 */
record Game(Project project, String name, List<Jar> jars, boolean mountsPacks) {
  private static final String JAR = "game.jar";
  private static final String PACKS = "files.packs";
  private static final int OLDEST_JAVA = 17;

  /**
   * @param scratch an empty folder for its jar
   */
  static Game build(Project project, Installation installation, Path scratch)
      throws IOException, ToolException {
    Build build;
    try (ProjectBuilder builder = new ProjectBuilder(project, installation)) {
      build = builder.build();
    }
    if (!build.succeeded()) {
      throw new ToolException(
          "the game does not compile\n"
              + build.problems().stream().map(Game::describe).collect(joining("\n")));
    }
    Path own = scratch.resolve(JAR);
    Tree.write(own, Jars.of(build.entries(), Deflater.DEFAULT_COMPRESSION));
    JarImage image = check(own, project.folder());
    if (image.plugins().isEmpty() && !image.osgi()) {
      throw new ToolException(
          (project.folder() + " has no game to start; name its Plugin class in ")
              + ("src/main/resources/" + JarReader.PLUGIN_LIST));
    }
    Map<String, BundleSettings> settings = new HashMap<>(Map.of(image.name(), image.settings()));
    List<Jar> jars = new ArrayList<>(List.of(new Jar(own)));
    for (Path library : project.libraries()) {
      JarImage checked = check(library, library);
      settings.putIfAbsent(checked.name(), checked.settings());
      jars.add(new Jar(library));
    }
    return new Game(project, nameIn(settings, project.title()), jars, mountsPacks(image));
  }

  /** For the names of files. */
  String slug() {
    return Names.slug(name, project.name());
  }

  List<Jar> libraries() {
    return jars.subList(1, jars.size());
  }

  /** The oldest Java that runs it. */
  int release() {
    return Math.max(OLDEST_JAVA, project.javac().release());
  }

  /** Adds its jars and its assets to the engine's bundles. */
  void write(Path folder, Progress progress) throws IOException, ToolException {
    List<Jar> written = new ArrayList<>();
    for (Jar jar : jars) {
      // To the engine, two libraries with one name would be versions of each other.
      boolean taken =
          Files.exists(folder.resolve(jar.fileName()))
              || written.stream().anyMatch(other -> areNamesakes(jar, other));
      String prefix = taken ? "library" + written.size() + "_" : "";
      Tree.copy(jar.file(), folder.resolve(prefix + jar.fileName()));
      written.add(jar);
    }
    if (mountsPacks) {
      AssetPack.write(project, folder.resolve("assets.zip"), Map.of(), progress);
    } else {
      AssetPack.write(project, folder.resolve(JAR), jars.get(0).entries(), progress);
    }
  }

  private static boolean mountsPacks(JarImage image) {
    Config settings = image.settings().application();
    try {
      return !settings.hasPath(PACKS) || settings.getBoolean(PACKS);
    } catch (ConfigException unresolved) {
      // Assets in the jar are found either way.
      return false;
    }
  }

  private static boolean areNamesakes(Jar one, Jar other) {
    return one.stem().equalsIgnoreCase(other.stem())
        && Collections.disjoint(one.packages(), other.packages());
  }

  private static JarImage check(Path jar, Path origin) throws ToolException {
    try {
      return JarReader.read(new JarCopy(jar, jar, ""));
    } catch (BadJarException e) {
      throw new ToolException(origin + ": " + e.reason(), e);
    }
  }

  private static String nameIn(Map<String, BundleSettings> settings, String fallback)
      throws ToolException {
    PrintStream silence =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    try (LiveSettings live =
        new LiveSettings(List.of(), List.of(), new Notices(silence, silence))) {
      String name = live.gameName(settings, List.of());
      boolean isDefault = name.equals(live.gameName(Map.of(), List.of()));
      return isDefault || name.isBlank() ? fallback : name;
    } catch (SettingsException e) {
      throw new ToolException(String.valueOf(e.getMessage()), e);
    }
  }

  private static String describe(Problem problem) {
    String line = problem.line() > 0 ? ":" + problem.line() : "";
    return (problem.file() == null ? "" : problem.file() + line + ": ") + problem.message();
  }
}
