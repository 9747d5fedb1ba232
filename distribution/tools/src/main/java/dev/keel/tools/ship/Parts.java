package dev.keel.tools.ship;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.Plugin;
import dev.keel.kernel.Installation;
import dev.keel.kernel.jar.JarName;
import dev.keel.kernel.jar.JarReader;
import dev.keel.tools.ToolException;
import dev.keel.tools.build.Jars;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** The parts of the installation that one game needs. */
final class Parts {
  static final String MAIN_CLASS = "dev.keel.cli.GameMain";

  private static final String SCREENSHOT_PLUGIN = "dev.keel.cli.screenshot.LastFrame";
  private static final String CONSOLE = "console";

  private final Installation installation;
  private final ClassPath classPath;
  private final Jar commandLine;
  private final List<Jar> bindings;
  private final List<Bundle> installed = new ArrayList<>();
  private final List<Bundle> bundles;
  private final boolean wholeIcu;
  private final Set<String> engineTypes;
  private final Set<String> types = new HashSet<>();

  /**
   * @param game its jar and its libraries
   */
  Parts(Installation installation, List<Jar> game, Order order) throws IOException, ToolException {
    this.installation = installation;
    classPath = new ClassPath(Jar.all(installation.classPath()));
    commandLine = homeOf(MAIN_CLASS);
    List<Path> shared = installation.libraries();
    bindings = classPath.jars().stream().filter(jar -> shared.contains(jar.file())).toList();
    for (Jar jar : Jar.all(jarsIn(installation.plugins()))) {
      installed.add(Bundle.of(jar));
    }
    bundles = BundleChoice.of(installed, homeOf(Plugin.class.getName()), game, order);

    Set<String> roots = new HashSet<>(Set.of(internal(MAIN_CLASS)));
    List<Jar> visible = new ArrayList<>(classPath.holding(classPath.reach(roots)));
    visible.remove(commandLine);
    visible.addAll(bindings);
    bundles.forEach(bundle -> roots.addAll(typesOf(bundle.jar(), visible)));
    engineTypes = classPath.reach(roots);
    game.forEach(jar -> roots.addAll(typesOf(jar, visible)));
    wholeIcu =
        order.with().contains(TextOnlyIcu.STEM)
            || game.stream()
                .flatMap(jar -> jar.types().stream())
                .anyMatch(type -> type.startsWith("com/ibm/icu/"));
    for (Jar binding : bindings) {
      if (order.with().contains(binding.stem())) {
        binding.classes().forEach(type -> roots.add(type.name()));
      }
    }
    types.addAll(classPath.reach(roots));
  }

  List<Bundle> installed() {
    return installed;
  }

  List<Bundle> bundles() {
    return bundles;
  }

  /** The native libraries and ICU, which bundles may use. */
  List<Jar> bindings() {
    return bindings;
  }

  /** What goes on the class path, besides the entry point. */
  List<Jar> libraries() {
    return classPath.holding(types).stream().filter(jar -> !jar.equals(commandLine)).toList();
  }

  /** Every type that the engine's share of the package can get to. */
  Set<String> engineTypes() {
    return engineTypes;
  }

  /** The same, with the game and its libraries. */
  Set<String> types() {
    return types;
  }

  void write(Path folder, List<Target> platforms) throws IOException, ToolException {
    Path lib = folder.resolve(Layout.LIB);
    for (Jar library : libraries()) {
      if (library.stem().equals(TextOnlyIcu.STEM) && !wholeIcu) {
        Tree.write(lib.resolve(library.fileName()), TextOnlyIcu.of(library));
      } else {
        Tree.copy(library.file(), lib.resolve(library.fileName()));
      }
    }
    Tree.write(lib.resolve(Layout.ENTRY_JAR), entryPoint());
    for (Bundle bundle : bundles) {
      Jar jar = bundle.jar();
      Tree.copy(jar.file(), folder.resolve(Layout.BUNDLES).resolve(jar.fileName()));
    }
    if (bundles.stream().noneMatch(bundle -> bundle.name().equals(CONSOLE))) {
      Tree.write(folder.resolve(Layout.SCREENSHOT + "/keel-screenshot.jar"), screenshotPlugin());
    }
    for (Target platform : platforms) {
      unpackNatives(platform, folder.resolve(Layout.NATIVES).resolve(platform.toString()));
    }
  }

  /** The command line's jar, less all that only the tools use. It names the whole class path. */
  private byte[] entryPoint() throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.put(Attributes.Name.MAIN_CLASS, MAIN_CLASS);
    headers.put(
        Attributes.Name.CLASS_PATH,
        String.join(" ", libraries().stream().map(Jar::fileName).toList()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    return extract(MAIN_CLASS, Map.of(JarFile.MANIFEST_NAME, bytes.toByteArray()));
  }

  private byte[] screenshotPlugin() throws IOException {
    return extract(
        SCREENSHOT_PLUGIN,
        Map.of(
            JarReader.PLUGIN_LIST,
            SCREENSHOT_PLUGIN.getBytes(UTF_8),
            "reference.conf",
            "console.screenshot = \"\"\n".getBytes(UTF_8)));
  }

  private byte[] extract(String root, Map<String, byte[]> more) throws IOException {
    SortedMap<String, byte[]> entries = new TreeMap<>(more);
    for (String type : classPath.reach(Set.of(internal(root)))) {
      byte[] bytes = commandLine.entries().get(type + ".class");
      if (bytes != null) {
        entries.put(type + ".class", bytes);
      }
    }
    return Jars.of(entries, Deflater.DEFAULT_COMPRESSION);
  }

  private void unpackNatives(Target platform, Path folder) throws IOException, ToolException {
    Path source = installation.home().resolve("lib/natives").resolve(platform.toString());
    if (!Files.isDirectory(source)) {
      throw new ToolException("the folder " + source + " is missing; unpack Keel again");
    }
    Files.createDirectories(folder);
    List<String> used = libraries().stream().map(Jar::stem).toList();
    for (Path file : jarsIn(source)) {
      if (used.contains(JarName.of(file).stem().replaceFirst("-natives-.*", ""))) {
        for (Map.Entry<String, byte[]> entry : new Jar(file).entries().entrySet()) {
          String name = entry.getKey();
          if (!name.startsWith("META-INF/")) {
            Tree.write(folder.resolve(name.substring(name.lastIndexOf('/') + 1)), entry.getValue());
          }
        }
      }
    }
  }

  /** A plugin cannot see the tools' libraries, so its own copy of one must not draw them in. */
  private List<String> typesOf(Jar jar, List<Jar> visible) {
    return jar.types().stream()
        .filter(type -> classPath.homeOf(type).map(visible::contains).orElse(true))
        .toList();
  }

  private Jar homeOf(String className) throws ToolException {
    String problem = installation.home() + ": no jar in lib has " + className;
    return classPath
        .homeOf(internal(className))
        .orElseThrow(() -> new ToolException(problem + "; unpack Keel again"));
  }

  private static String internal(String className) {
    return className.replace('.', '/');
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(JarName::isJar).sorted().toList();
    }
  }
}
