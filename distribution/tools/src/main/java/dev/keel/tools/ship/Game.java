package dev.keel.tools.ship;

import static java.util.stream.Collectors.joining;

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
import dev.keel.tools.library.LibraryBundle;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.Deflater;

/**
 * A project, compiled and checked as the engine will check it.
 *
 * @param name its {@code game.name}, or else the project's
 * @param jars its own, and then those of its {@link LibraryBundle}
 */
record Game(Project project, String name, List<Jar> jars) {
  private static final String STEM = "game";
  private static final int OLDEST_JAVA = 17;

  /**
   * @param scratch an empty folder for its jars
   * @param java the version of the package's runtime, or 0 if it has none
   */
  static Game build(Project project, Installation installation, Path scratch, int java)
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
    LibraryBundle libraries =
        LibraryBundle.read(project.libraries(), Math.max(java, releaseOf(project)));
    SortedMap<String, byte[]> entries = new TreeMap<>(build.entries());
    libraries.addServicesTo(entries);
    Path own = scratch.resolve(STEM + ".jar");
    Tree.write(own, Jars.of(entries, Deflater.DEFAULT_COMPRESSION));
    JarImage image = check(own, project.folder().toString());
    if (image.plugins().isEmpty() && !image.osgi()) {
      throw new ToolException(
          (project.folder() + " has no game to start; name its Plugin class in ")
              + ("src/main/resources/" + JarReader.PLUGIN_LIST));
    }
    Map<String, BundleSettings> settings = new HashMap<>(Map.of(image.name(), image.settings()));
    List<Jar> jars = new ArrayList<>(List.of(new Jar(own)));
    for (Map.Entry<String, byte[]> library :
        libraries.jarsBeside(STEM, Deflater.DEFAULT_COMPRESSION).entrySet()) {
      Path file = scratch.resolve(library.getKey());
      Tree.write(file, library.getValue());
      JarImage checked = check(file, project.folder() + ": " + library.getKey());
      settings.putIfAbsent(checked.name(), checked.settings());
      jars.add(new Jar(file));
    }
    return new Game(project, nameIn(settings, project.title()), jars);
  }

  /** For the names of files. */
  String slug() {
    return Names.slug(name, project.name());
  }

  /** The oldest Java that runs it. */
  int release() {
    return releaseOf(project);
  }

  /** Adds its jars and its assets to the engine's bundles. */
  void write(Path folder, Progress progress) throws IOException, ToolException {
    for (Jar jar : jars) {
      Path copy = folder.resolve(jar.fileName());
      while (Files.exists(copy)) {
        copy = copy.resolveSibling("_" + copy.getFileName());
      }
      Tree.copy(jar.file(), copy);
    }
    AssetPack.write(project, folder.resolve("assets.zip"), progress);
  }

  private static int releaseOf(Project project) {
    return Math.max(OLDEST_JAVA, project.javac().release());
  }

  private static JarImage check(Path jar, String origin) throws ToolException {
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
