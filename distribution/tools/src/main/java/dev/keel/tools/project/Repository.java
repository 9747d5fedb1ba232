package dev.keel.tools.project;

import dev.keel.kernel.jar.JarName;
import dev.keel.tools.ToolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds poms and jars on this machine: in Maven's local repository, and beside a project. */
final class Repository {
  private final Path folder;
  private final Path keelHome;
  private final Map<Path, Xml> parsed = new HashMap<>();

  Repository(Path folder, Path keelHome) {
    this.folder = folder;
    this.keelHome = keelHome;
  }

  /** Where Maven keeps what it has downloaded. */
  static Path usersFolder() throws ToolException {
    Path home = Path.of(System.getProperty("user.home"));
    String given = System.getProperty("maven.repo.local");
    if (given != null) {
      return Path.of(given).toAbsolutePath();
    }
    Path file = home.resolve(".m2/settings.xml");
    if (Files.isRegularFile(file)) {
      Xml settings = Xml.read(file);
      String named = new Pom(List.of(settings), home).value(settings, "localRepository");
      if (!named.isEmpty()) {
        return Pom.resolve(home, named, settings);
      }
    }
    return home.resolve(".m2/repository");
  }

  Path folder() {
    return folder;
  }

  /** Reads a pom and its parents. */
  Pom read(Path file) throws ToolException {
    List<Xml> lineage = new ArrayList<>(List.of(parse(file)));
    for (Xml child = lineage.get(0); child.first("parent").isPresent(); ) {
      Xml reference = child.first("parent").orElseThrow();
      child = parent(reference);
      if (lineage.contains(child)) {
        throw reference.error("the parents form a cycle");
      }
      lineage.add(child);
    }
    return new Pom(lineage, keelHome);
  }

  /** Where an artifact's file is, or would be. A range stands for the highest version here. */
  Path file(Dependency dependency, String version, String classifier, String extension)
      throws ToolException {
    String artifact = dependency.artifact();
    String path = dependency.group().replace('.', '/') + "/" + artifact;
    Path versions = Pom.resolve(folder, path, dependency.element());
    String ending = (classifier.isEmpty() ? "." : "-" + classifier + ".") + extension;
    String chosen = version;
    if (VersionRange.isRange(version)) {
      chosen =
          Stream.of(Objects.requireNonNullElse(versions.toFile().list(), new String[0]))
              .filter(new VersionRange(version)::contains)
              .filter(v -> Files.exists(versions.resolve(v).resolve(artifact + "-" + v + ending)))
              .max(JarName::compareVersions)
              .orElse(version);
    }
    return Pom.resolve(
        versions, chosen + "/" + artifact + "-" + chosen + ending, dependency.element());
  }

  /**
   * What a pom's {@code dependencyManagement} says, by {@link Dependency#key}.
   *
   * @param absent is given the imported poms that are not here, which may well be only for tests
   */
  Map<String, Dependency> managed(Pom pom, List<String> absent) throws ToolException {
    Map<String, Dependency> managed = new LinkedHashMap<>();
    addManaged(pom, managed, absent, new HashSet<>());
    return managed;
  }

  /** The modules that are built together with a project, by {@code group:artifact}. */
  Map<String, Path> modules(Pom pom) throws ToolException {
    Map<String, Path> modules = new HashMap<>();
    for (Xml project : pom.lineage()) {
      addModules(project, modules);
    }
    return modules;
  }

  private void addManaged(
      Pom pom, Map<String, Dependency> managed, List<String> absent, Set<Path> seen)
      throws ToolException {
    List<Dependency> imports = new ArrayList<>();
    for (Xml element : pom.all("dependencyManagement/dependencies/dependency")) {
      Dependency entry = new Dependency(pom, element);
      if (entry.get("scope").equals("import")) {
        imports.add(entry);
      } else {
        managed.putIfAbsent(entry.key(), entry);
      }
    }
    for (Dependency bom : imports) {
      Path file = file(bom, bom.get("version"), "", "pom");
      if (!Files.isRegularFile(file)) {
        absent.add(bom + ":" + bom.get("version"));
      } else if (seen.add(file)) {
        addManaged(read(file), managed, absent, seen);
      }
    }
  }

  private void addModules(Xml project, Map<String, Path> modules) throws ToolException {
    for (Xml module : project.all("modules/module")) {
      Optional<Xml> found = beside(module, module.text());
      if (found.isPresent() && modules.putIfAbsent(name(found.get()), found.get().file()) == null) {
        addModules(found.get(), modules);
      }
    }
  }

  private Xml parent(Xml reference) throws ToolException {
    String path = reference.first("relativePath").map(Xml::text).orElse("..");
    Optional<Xml> near = path.isEmpty() ? Optional.empty() : beside(reference, path);
    if (near.isPresent() && name(near.get()).equals(name(reference))) {
      return near.get();
    }
    Dependency parent = new Dependency(new Pom(List.of(reference), keelHome), reference);
    Path file = file(parent, reference.text("version"), "", "pom");
    if (!Files.isRegularFile(file)) {
      throw reference.error(
          ("the parent " + parent + ":" + reference.text("version") + " is neither at its")
              + (" relativePath nor in the local Maven repository (" + folder + ");")
              + " run \"mvn dependency:resolve\" in the project's folder");
    }
    return parse(file);
  }

  /** The pom at a path from another one, which may name the file or its folder. */
  private Optional<Xml> beside(Xml origin, String path) throws ToolException {
    Path place = Pom.resolve(origin.file().resolveSibling(""), path, origin);
    Path file = Files.isDirectory(place) ? place.resolve("pom.xml") : place;
    return Files.isRegularFile(file) ? Optional.of(parse(file)) : Optional.empty();
  }

  private Xml parse(Path file) throws ToolException {
    Xml project = parsed.get(file);
    if (project == null) {
      project = Xml.read(file);
      if (!project.name().equals("project")) {
        throw project.error("the root element is <" + project.name() + ">, and not <project>");
      }
      parsed.put(file, project);
    }
    return project;
  }

  private static String name(Xml project) {
    return Pom.coordinate(project, "groupId") + ":" + project.text("artifactId");
  }
}
