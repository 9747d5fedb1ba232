package dev.keel.tools.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.Installation;
import dev.keel.kernel.jar.JarCode;
import dev.keel.kernel.jar.JarName;
import dev.keel.kernel.jar.JarReader;
import dev.keel.tools.ToolException;
import dev.keel.tools.project.Project.Javac;
import dev.keel.tools.project.Project.Resources;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Puts a project together from its folder, its pom and its {@code bnd.bnd}. */
final class ProjectReader {
  private static final int OLDEST_RELEASE = 17;
  private static final String COMPILER = "maven-compiler-plugin";

  private final Path folder;
  private final Path keelHome;
  private final Repository repository;

  private String name;
  private String title;
  private String version = "1.0";
  private int release = OLDEST_RELEASE;
  private boolean parameters;
  private Charset encoding = UTF_8;
  private Map<String, String> properties = Map.of();
  private final List<Path> sources = new ArrayList<>();
  private final List<Resources> resources = new ArrayList<>();
  private final Set<Path> libraries = new LinkedHashSet<>();
  private final Set<Path> provided = new LinkedHashSet<>();
  private final Set<Path> descriptors = new LinkedHashSet<>();

  ProjectReader(Path folder, Installation installation, Path repository) {
    this.folder = folder;
    keelHome = installation.home().toAbsolutePath().normalize();
    this.repository = new Repository(repository, keelHome);
    name = String.valueOf(folder.getFileName());
    title = name;
  }

  Project read() throws ToolException {
    if (!Files.isDirectory(folder)) {
      throw notAProject(Files.exists(folder) ? "it is not a folder" : "there is no such folder");
    }
    Path pom = folder.resolve("pom.xml");
    Path bndFile = folder.resolve("bnd.bnd");
    descriptors.addAll(List.of(pom, bndFile, folder.resolve("lib")));
    sources.add(folder.resolve("src/main/java"));
    resources.add(new Resources(folder.resolve("src/main/resources"), ""));
    if (Files.exists(pom)) {
      read(repository.read(pom));
    }
    if (sources.stream().noneMatch(Files::isDirectory)) {
      throw notAProject("there is no folder " + sources.get(0));
    }
    if (resources.stream().noneMatch(it -> it.folder().equals(folder.resolve("assets")))) {
      resources.add(new Resources(folder.resolve("assets"), "assets/"));
    }
    addLibFolder();
    Bnd bnd = Files.exists(bndFile) ? Bnd.read(bndFile, name, version, properties) : null;
    Set<Path> classPath = new LinkedHashSet<>(libraries);
    classPath.addAll(provided);
    return new Project(
        folder,
        name,
        title,
        version,
        List.copyOf(sources),
        List.copyOf(resources),
        neededToRun(classPath, bnd),
        List.copyOf(descriptors),
        new Javac(release, parameters, encoding, List.copyOf(classPath)),
        bnd);
  }

  private void read(Pom pom) throws ToolException {
    if (pom.root().text("packaging").equals("pom")) {
      List<String> modules = pom.all("modules/module").stream().map(Xml::text).toList();
      throw notAProject(
          "its pom.xml builds no jar"
              + (modules.isEmpty() ? "" : "; name a module: " + String.join(", ", modules)));
    }
    readIdentity(pom);
    readFolders(pom);
    readCompiler(pom);
    pom.lineage().stream()
        .map(Xml::file)
        .filter(file -> !file.startsWith(repository.folder()))
        .forEach(descriptors::add);
    Dependencies dependencies = new Dependencies(pom, repository, keelHome);
    libraries.addAll(dependencies.runtime);
    provided.addAll(dependencies.provided);
  }

  private void readIdentity(Pom pom) throws ToolException {
    Xml root = pom.root();
    Xml artifact = root.first("artifactId").orElseThrow(() -> root.error("there is no artifactId"));
    name = pom.value(artifact);
    if (!name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*")) {
      throw artifact.error(
          "the artifactId \"" + name + "\" has to be letters and digits, with _ . or - between");
    }
    title = root.text("name").isEmpty() ? name : pom.expand(root.text("name"));
    Optional<Xml> given = root.first("version").or(() -> root.first("parent/version"));
    if (given.isPresent()) {
      version = pom.value(given.get());
      if (!version.matches("[^\\\\/:\"<>|?*\\p{Cntrl}]+")) {
        throw given.get().error("the version \"" + version + "\" cannot be part of a file's name");
      }
    }
    properties = pom.properties();
  }

  private void readFolders(Pom pom) throws ToolException {
    Optional<Xml> main = pom.first("build/sourceDirectory");
    if (main.isPresent()) {
      sources.set(0, pom.path(main.get()));
    }
    for (Xml plugin : pom.plugin("build-helper-maven-plugin")) {
      for (Xml execution : plugin.all("executions/execution")) {
        if (execution.all("goals/goal").stream().anyMatch(it -> it.text().equals("add-source"))) {
          for (Xml source : execution.all("configuration/sources/*")) {
            sources.add(pom.path(source));
          }
        }
      }
    }
    List<Xml> declared = pom.first("build/resources").map(it -> it.all("*")).orElse(List.of());
    if (!declared.isEmpty()) {
      resources.clear();
    }
    for (Xml resource : declared) {
      Xml directory =
          resource
              .first("directory")
              .orElseThrow(() -> resource.error("the resource has no directory"));
      String prefix = pom.value(resource, "targetPath").replace('\\', '/') + "/";
      if (prefix.matches("(/.+|.*:.*|(.*/)?\\.\\./.*)")) {
        throw resource.error("the targetPath " + prefix + " is not a folder inside the jar");
      }
      resources.add(
          new Resources(
              pom.path(directory),
              prefix.replaceAll("/+", "/").replaceFirst("^\\.?/", ""),
              patterns(pom, resource.all("includes/*")),
              patterns(pom, resource.all("excludes/*")),
              pom.value(resource, "filtering").equals("true") ? properties : Map.of()));
    }
  }

  private static List<String> patterns(Pom pom, List<Xml> elements) {
    return elements.stream().map(each -> pom.expand(each.text()).replace('\\', '/')).toList();
  }

  private void readCompiler(Pom pom) throws ToolException {
    Optional<Xml> level =
        option(pom, "release").or(() -> option(pom, "target")).or(() -> option(pom, "source"));
    if (level.isPresent()) {
      String text = pom.value(level.get());
      if (!text.matches("(1\\.)?\\d{1,3}")) {
        throw level.get().error("\"" + text + "\" is not a Java release, such as 17");
      }
      release = Math.max(OLDEST_RELEASE, Integer.parseInt(text.replaceFirst("^1\\.", "")));
    }
    parameters =
        option(pom, "parameters").filter(it -> pom.expand(it.text()).equals("true")).isPresent()
            || pom.plugin(COMPILER).stream()
                .flatMap(plugin -> plugin.all("configuration/compilerArgs/*").stream())
                .anyMatch(argument -> argument.text().equals("-parameters"));
    Optional<Xml> charset =
        option(pom, "encoding").or(() -> pom.first("properties/project.build.sourceEncoding"));
    if (charset.isPresent()) {
      try {
        encoding = Charset.forName(pom.value(charset.get()));
      } catch (IllegalArgumentException e) {
        throw charset.get().error("there is no encoding \"" + pom.value(charset.get()) + "\"");
      }
    }
  }

  private static Optional<Xml> option(Pom pom, String name) {
    return pom.plugin(COMPILER).stream()
        .flatMap(plugin -> plugin.all("configuration/" + name).stream())
        .findFirst()
        .or(() -> pom.first("properties/maven.compiler." + name))
        .filter(element -> !element.text().isEmpty());
  }

  private void addLibFolder() throws ToolException {
    Path lib = folder.resolve("lib");
    if (Files.isDirectory(lib)) {
      try (Stream<Path> files = Files.list(lib)) {
        files
            .filter(file -> JarName.isJar(file) && Files.isRegularFile(file))
            .filter(file -> !file.toString().matches(".*-(sources|javadoc)\\.jar"))
            .filter(file -> !HostLibraries.isCopy(file))
            .sorted()
            .forEach(libraries::add);
      } catch (IOException e) {
        throw new ToolException(lib + ": " + TextFiles.cause(e), e);
      }
    }
  }

  /** A provided jar with a plugin in it is the game of a mod. An embedded jar is in the bundle. */
  private List<Path> neededToRun(Set<Path> classPath, @Nullable Bnd bnd) throws ToolException {
    List<Path> needed = new ArrayList<>();
    for (Path jar : classPath) {
      boolean wanted = libraries.contains(jar) || holds(jar, JarReader.PLUGIN_LIST::equals);
      boolean embedded =
          bnd != null && holds(jar, entry -> entry.endsWith(".class") && embeds(bnd, entry));
      if (wanted && !embedded) {
        needed.add(jar);
      }
    }
    return List.copyOf(needed);
  }

  private static boolean embeds(Bnd bnd, String entry) {
    return bnd.embeds(JarCode.packageOf(entry.replace(".class", "").replace('/', '.')));
  }

  private static boolean holds(Path jar, Predicate<String> wanted) throws ToolException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().anyMatch(entry -> wanted.test(entry.getName()));
    } catch (IOException e) {
      throw new ToolException(jar + ": cannot be read as a jar: " + TextFiles.cause(e), e);
    }
  }

  private ToolException notAProject(String cause) {
    return new ToolException(folder + " is not a project: " + cause);
  }
}
