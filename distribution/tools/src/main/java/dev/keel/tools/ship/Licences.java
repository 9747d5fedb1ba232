package dev.keel.tools.ship;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.Installation;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the licences of what is in a package. */
final class Licences {
  private static final String WORD =
      "((un)?licen[cs]es?|copying|copyright|notices?|credits|third[-_]?party)";

  /** Such as {@code LICENSE}, {@code MIT-LICENSE.txt} and {@code COPYING.LESSER}. */
  private static final Pattern FILE =
      Pattern.compile("(?is)([^/.][^/]*[-_. ])?" + WORD + "([-_. ][^/]*)?");

  private static final Pattern FOLDER = Pattern.compile("(?i)licen[cs]es?");
  private static final Pattern CODE =
      Pattern.compile("(?is).*(\\.(class|java|jar|xml|properties)|~)");

  private final Path folder;
  private final List<String> notes = new ArrayList<>();

  private Licences(Path folder) {
    this.folder = folder;
  }

  /**
   * Writes them, and returns what the game's author should know.
   *
   * @param engine the installation's jars that are in the package
   */
  static List<String> write(Path home, Installation installation, List<Jar> engine, Game game)
      throws IOException {
    Licences licences = new Licences(home.resolve(Layout.LICENCES));
    licences.addEngine(installation, engine);
    licences.addGame(game.project().folder());
    for (Jar library : Jar.all(game.project().libraries())) {
      if (!licences.addJar(library, "libraries")) {
        licences.notes.add(
            library.fileName() + " holds no licence text; put that in the project's licenses/");
      }
    }
    licences.addRuntime(home.resolve(Layout.RUNTIME));
    Tree.write(licences.folder.resolve("README.txt"), Tree.resource("licenses.txt"));
    return licences.notes;
  }

  /** Whether a path, in a jar or a project, is that of a licence. */
  static boolean isLicence(String path) {
    List<String> names = List.of(path.split("/", -1));
    return !CODE.matcher(path).matches()
        && names.stream().noneMatch(name -> name.isEmpty() || name.matches("\\..*|.*[\\\\:].*"))
        && (FILE.matcher(names.get(names.size() - 1)).matches()
            || names.stream().anyMatch(name -> FOLDER.matcher(name).matches()));
  }

  private void addEngine(Installation installation, List<Jar> jars) throws IOException {
    Tree.copy(installation.home().resolve("LICENSE"), folder.resolve("engine/LICENSE"));
    ThirdParty notices =
        new ThirdParty(TextFiles.read(installation.home().resolve("THIRD-PARTY.md")));
    Tree.write(
        folder.resolve("engine/THIRD-PARTY.txt"),
        notices.about(jars.stream().map(Jar::stem).toList()));
    for (Jar jar : jars) {
      addJar(jar, "engine");
    }
  }

  private void addGame(Path project) throws IOException {
    List<Path> top;
    try (Stream<Path> files = Files.list(project)) {
      top = files.filter(file -> isLicence(file.getFileName().toString())).toList();
    }
    for (Path found : top) {
      Path copy = folder.resolve("game").resolve(found.getFileName());
      if (Files.isRegularFile(found)) {
        Tree.copy(found, copy);
      }
      for (Map.Entry<String, Path> file : Tree.of(found, FileVisitOption.FOLLOW_LINKS).entrySet()) {
        if (Files.isRegularFile(file.getValue())
            && isLicence(found.getFileName() + "/" + file.getKey())) {
          Tree.copy(file.getValue(), copy.resolve(file.getKey()));
        }
      }
    }
  }

  private boolean addJar(Jar jar, String section) throws IOException {
    String name = jar.fileName().replaceFirst("(?i)\\.jar$", "");
    Path own = folder.resolve(section).resolve(name);
    for (int n = 2; Files.exists(own); n++) {
      own = own.resolveSibling(name + "_" + n);
    }
    for (Map.Entry<String, byte[]> entry : jar.entries().entrySet()) {
      if (isLicence(entry.getKey())) {
        // Flat, as a jar can hold both a file LICENSE and a folder license, and a Mac cannot.
        String flat = entry.getKey().replaceFirst("^META-INF/", "").replace('/', '-');
        Path copy = own.resolve(flat);
        Tree.write(Files.exists(copy) ? own.resolve("top-" + flat) : copy, entry.getValue());
      }
    }
    return Files.exists(own);
  }

  /** The notices of the runtime's parts stay in its own {@code legal}. */
  private void addRuntime(Path runtime) throws IOException {
    for (String name : List.of("LICENSE", "ASSEMBLY_EXCEPTION", "ADDITIONAL_LICENSE_INFO")) {
      Path file = runtime.resolve("legal/java.base").resolve(name);
      if (Files.isRegularFile(file)) {
        Tree.copy(file, folder.resolve("java").resolve(name));
      }
    }
    if (Files.isDirectory(runtime) && !Files.exists(folder.resolve("java/LICENSE"))) {
      notes.add("the JDK holds no licence text; see what its maker asks of those who ship it");
    }
  }
}
