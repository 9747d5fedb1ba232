package dev.keel.tools.project;

import dev.keel.tools.ToolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The jars that a pom's dependencies come to, chosen as Maven does: the nearest version wins. */
final class Dependencies {
  /** Needed to run. */
  final Set<Path> runtime = new LinkedHashSet<>();

  /** Of scope {@code provided}. */
  final Set<Path> provided = new LinkedHashSet<>();

  private final Pom project;
  private final Repository repository;
  private final Path sdk;
  private final Map<String, Xml> missing = new LinkedHashMap<>();
  private final Set<String> chosen = new HashSet<>();
  private final List<String> absentImports = new ArrayList<>();
  private final Map<String, Dependency> managed;
  private final Map<String, Path> modules;

  /**
   * A dependency as it is reached from the project.
   *
   * @param defaults its entry in the {@code dependencyManagement} of the pom that declares it
   * @param cause the project's own dependency that leads to it
   */
  private record Edge(
      Dependency declared, @Nullable Dependency defaults, List<String> exclusions, Xml cause) {

    Dependency giving(String name) {
      return defaults != null && declared.element().text(name).isEmpty() ? defaults : declared;
    }

    String scope() {
      return giving("scope").get("scope");
    }
  }

  Dependencies(Pom project, Repository repository, Path keelHome) throws ToolException {
    this.project = project;
    this.repository = repository;
    sdk = keelHome.resolve("sdk");
    List<Dependency> declared = project.dependencies();
    boolean none = declared.stream().allMatch(Dependencies::isOfNoConcern);
    managed = none ? Map.of() : repository.managed(project, absentImports);
    modules = none ? Map.of() : repository.modules(project);

    Deque<Edge> toRun = new ArrayDeque<>();
    Deque<Edge> toCompile = new ArrayDeque<>();
    for (Dependency dependency : declared) {
      Xml element = dependency.element();
      Edge edge = new Edge(dependency, managed.get(dependency.key()), List.of(), element);
      if (!isOfNoConcern(dependency) && !edge.scope().equals("test")) {
        check(edge);
        chosen.add(dependency.key());
        (edge.scope().equals("provided") ? toCompile : toRun).add(edge);
      }
    }
    resolve(toRun, runtime);
    resolve(toCompile, provided);
    if (!missing.isEmpty()) {
      throw missing
          .values()
          .iterator()
          .next()
          .error(
              (String.join(", ", missing.keySet()) + (missing.size() == 1 ? " is" : " are"))
                  + (" not in the local Maven repository (" + repository.folder() + ");")
                  + (" run \"mvn dependency:resolve\" in " + project.folder()));
    }
  }

  private static boolean isOfNoConcern(Dependency dependency) {
    return dependency.get("scope").equals("test")
        || HostLibraries.has(dependency.group(), dependency.artifact());
  }

  private void check(Edge edge) throws ToolException {
    for (String name : List.of("groupId", "artifactId")) {
      if (project.value(edge.cause, name).isEmpty()) {
        throw edge.cause.error("the dependency has no " + name);
      }
    }
    if (!List.of("", "compile", "runtime", "provided", "system").contains(edge.scope())) {
      throw edge.cause.error(
          "the scope \"" + edge.scope() + "\" is not compile, runtime, provided, system or test");
    }
  }

  private void resolve(Deque<Edge> queue, Set<Path> jars) throws ToolException {
    while (!queue.isEmpty()) {
      Edge edge = queue.remove();
      Optional<Pom> pom;
      if (edge.scope().equals("system")) {
        addSystemJar(edge, jars);
        continue;
      } else if (modules.containsKey(edge.declared.toString())) {
        pom = Optional.of(addModule(edge, modules.get(edge.declared.toString()), jars));
      } else {
        pom = addFromRepository(edge, edge.declared, version(edge), jars);
      }
      if (pom.isPresent()) {
        follow(edge, pom.get(), queue);
      }
    }
  }

  private String version(Edge edge) throws ToolException {
    Dependency forced = edge.declared.pom() == project ? null : managed.get(edge.declared.key());
    String version = forced == null ? "" : forced.version();
    return version.isEmpty() ? edge.giving("version").version() : version;
  }

  private void addSystemJar(Edge edge, Set<Path> jars) throws ToolException {
    Dependency source = edge.giving("systemPath");
    Xml path =
        source
            .element()
            .first("systemPath")
            .orElseThrow(() -> edge.cause.error(source + " has system scope and no systemPath"));
    Path jar = source.pom().path(path);
    if (!jar.startsWith(sdk)) {
      if (!Files.isRegularFile(jar)) {
        throw path.error("there is no file " + jar);
      }
      jars.add(jar);
    }
  }

  private Pom addModule(Edge edge, Path file, Set<Path> jars) throws ToolException {
    Pom module = repository.read(file);
    if (!edge.declared.type().equals("pom")) {
      String name =
          module
              .first("build/finalName")
              .map(Xml::text)
              .orElse("${project.artifactId}-${project.version}");
      String path = module.expand("${project.build.directory}/" + name + ".jar");
      Path jar = Pom.resolve(module.folder(), path, module.root());
      if (!Files.isRegularFile(jar)) {
        Path top = project.lineage().get(project.lineage().size() - 1).file();
        Path where = top.startsWith(repository.folder()) ? file : top;
        throw edge.cause.error(
            (edge.declared + " has not been built: there is no " + jar)
                + ("; run \"mvn package\" in " + where.getParent()));
      }
      jars.add(jar);
    }
    return module;
  }

  private Optional<Pom> addFromRepository(
      Edge edge, Dependency artifact, String version, Set<Path> jars) throws ToolException {
    if (version.isEmpty()) {
      if (absentImports.isEmpty()) {
        throw edge.declared.element().error(artifact + " has no version");
      }
      absentImports.forEach(bom -> missing.putIfAbsent(bom, edge.cause));
      return Optional.empty();
    }
    boolean hasJar = !edge.declared.type().equals("pom");
    Path jar = repository.file(artifact, version, edge.declared.classifier(), "jar");
    String exact = hasJar ? String.valueOf(jar.resolveSibling("").getFileName()) : version;
    Path file = repository.file(artifact, exact, "", "pom");
    Optional<Pom> pom =
        Files.isRegularFile(file) ? Optional.of(repository.read(file)) : Optional.empty();
    Optional<Xml> move = pom.flatMap(it -> it.root().first("distributionManagement/relocation"));
    if (move.isPresent() && chosen.add(file.toString())) {
      Xml target = move.get().completedBy(pom.get().root());
      Dependency moved = new Dependency(pom.get(), target);
      return moved.key().equals(artifact.key()) || chosen.add(moved.key())
          ? addFromRepository(edge, moved, moved.version(), jars)
          : Optional.empty();
    }
    if (!Files.isRegularFile(hasJar ? jar : file)) {
      missing.putIfAbsent(artifact + ":" + version, edge.cause);
    } else if (hasJar) {
      jars.add(jar);
    }
    return pom;
  }

  private void follow(Edge edge, Pom pom, Deque<Edge> queue) throws ToolException {
    List<String> exclusions = new ArrayList<>(edge.exclusions);
    exclusions.addAll(edge.declared.exclusions());
    for (Dependency entry : new Dependency[] {edge.defaults, managed.get(edge.declared.key())}) {
      exclusions.addAll(entry == null ? List.of() : entry.exclusions());
    }
    Map<String, Dependency> defaults = repository.managed(pom, absentImports);
    for (Dependency dependency : pom.dependencies()) {
      Edge next = new Edge(dependency, defaults.get(dependency.key()), exclusions, edge.cause);
      if (List.of("", "compile", "runtime").contains(next.scope())
          && !dependency.get("optional").equals("true")
          && !isOfNoConcern(dependency)
          && !dependency.isAmong(exclusions)
          && chosen.add(dependency.key())) {
        queue.add(next);
      }
    }
  }
}
