package dev.keel.tools.project;

import dev.keel.tools.ToolException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A pom with what it inherits: its parents, their active profiles, and all their properties. */
final class Pom {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]+)}");
  private static final int MAX_VALUE = 1 << 16;

  private final List<Xml> lineage;
  private final List<Xml> layers = new ArrayList<>();
  private final Map<String, String> properties = new HashMap<>();

  /**
   * @param lineage the pom's own root element, then its parent's, and so on
   * @param keelHome what {@code keel.home} stands for, whatever the pom says
   */
  Pom(List<Xml> lineage, Path keelHome) {
    this.lineage = lineage;
    for (Xml project : lineage) {
      int at = layers.size();
      layers.add(project);
      Profiles.active(project, folder()).forEach(profile -> layers.add(at, profile));
    }
    all("properties/*").forEach(each -> properties.putIfAbsent(each.name(), each.text()));
    for (String prefix : List.of("project.", "pom.")) {
      for (String key : List.of("groupId", "artifactId", "version")) {
        properties.put(prefix + key, coordinate(root(), key));
        properties.put(prefix + "parent." + key, root().text("parent/" + key));
      }
    }
    root().first("name").ifPresent(name -> properties.put("project.name", name.text()));
    properties.put("basedir", folder().toString());
    properties.put("project.basedir", folder().toString());
    properties.put(
        "project.build.directory",
        first("build/directory").map(Xml::text).orElse("${basedir}/target"));
    properties.put("keel.home", keelHome.toString());
  }

  /** A project's group, artifact or version as written, which may be its parent's. */
  static String coordinate(Xml project, String key) {
    boolean inherited = project.text(key).isEmpty() && !key.equals("artifactId");
    return project.text(inherited ? "parent/" + key : key);
  }

  /** A system property, or with {@code env.} before its name a variable of the environment. */
  static @Nullable String outside(String name) {
    if (name.isEmpty()) {
      return null;
    }
    return name.startsWith("env.") ? System.getenv(name.substring(4)) : System.getProperty(name);
  }

  Xml root() {
    return lineage.get(0);
  }

  List<Xml> lineage() {
    return lineage;
  }

  Path folder() {
    return root().file().resolveSibling("").toAbsolutePath();
  }

  /** The elements at a path, those that take precedence first. */
  List<Xml> all(String path) {
    return layers.stream().flatMap(layer -> layer.all(path).stream()).toList();
  }

  Optional<Xml> first(String path) {
    return all(path).stream().findFirst();
  }

  /** What it depends on. A declaration hides a parent's of the same library, whatever its scope. */
  List<Dependency> dependencies() {
    Set<String> seen = new HashSet<>();
    return all("dependencies/dependency").stream()
        .map(element -> new Dependency(this, element))
        .filter(dependency -> seen.add(dependency.key()))
        .toList();
  }

  /** The elements that configure a build plugin, those that take precedence first. */
  List<Xml> plugin(String artifact) {
    List<Xml> plugins = new ArrayList<>(all("build/plugins/plugin"));
    plugins.addAll(all("build/pluginManagement/plugins/plugin"));
    plugins.removeIf(plugin -> !plugin.text("artifactId").equals(artifact));
    return plugins;
  }

  /** Every property's value. */
  Map<String, String> properties() {
    Map<String, String> values = new HashMap<>();
    properties.forEach((name, text) -> values.put(name, expand(text)));
    return Map.copyOf(values);
  }

  /** The text with its properties filled in. One that has no value stays as it is written. */
  String expand(String text) {
    return expand(text, new HashSet<>());
  }

  /** An element's expanded text. Throws if a property in it has no value. */
  String value(Xml element) throws ToolException {
    String value = expand(element.text());
    Matcher left = REFERENCE.matcher(value);
    if (left.find()) {
      boolean defined = properties.containsKey(left.group(1));
      throw element.error(
          "the property " + left.group(1) + (defined ? " refers to itself" : " is not defined"));
    }
    return value;
  }

  /** The {@link #value} at a path below an element, or empty. */
  String value(Xml parent, String path) throws ToolException {
    Optional<Xml> element = parent.first(path);
    return element.isPresent() ? value(element.get()) : "";
  }

  /** The file or folder that an element names. */
  Path path(Xml element) throws ToolException {
    return resolve(folder(), value(element), element);
  }

  static Path resolve(Path folder, String path, Xml origin) throws ToolException {
    try {
      return folder.resolve(path.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw origin.error(path + " is not a valid path: " + e.getReason());
    }
  }

  private String expand(String text, Set<String> within) {
    if (!text.contains("${")) {
      return text;
    }
    StringBuilder expanded = new StringBuilder();
    Matcher reference = REFERENCE.matcher(text);
    while (expanded.length() < MAX_VALUE && reference.find()) {
      String name = reference.group(1);
      String value = properties.containsKey(name) ? properties.get(name) : outside(name);
      if (value != null && within.add(name)) {
        reference.appendReplacement(expanded, Matcher.quoteReplacement(expand(value, within)));
        within.remove(name);
      }
    }
    return reference.appendTail(expanded).toString();
  }
}
