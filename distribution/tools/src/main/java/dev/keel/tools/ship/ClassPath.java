package dev.keel.tools.ship;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The jars in the installation's {@code lib/}, as a graph of classes. */
final class ClassPath {
  private final List<Jar> jars;
  private final Map<String, Jar> homes = new HashMap<>();
  private final Map<String, Set<String>> references = new HashMap<>();

  ClassPath(List<Jar> jars) {
    this.jars = jars;
    for (Jar jar : jars) {
      for (String entry : jar.entries().keySet()) {
        if (entry.endsWith(".class")) {
          homes.putIfAbsent(entry.substring(0, entry.lastIndexOf('.')), jar);
        }
      }
    }
  }

  List<Jar> jars() {
    return jars;
  }

  Optional<Jar> homeOf(String type) {
    return Optional.ofNullable(homes.get(type));
  }

  /** These types and all that they lead to through the class path, those of the JDK included. */
  Set<String> reach(Collection<String> types) {
    Set<String> reached = new TreeSet<>(types);
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (String next : references.computeIfAbsent(open.pop(), this::read)) {
        if (reached.add(next)) {
          open.add(next);
        }
      }
    }
    return reached;
  }

  /** The jars that hold any of these types, in the order of the class path. */
  List<Jar> holding(Set<String> types) {
    List<Jar> used = types.stream().flatMap(type -> homeOf(type).stream()).distinct().toList();
    return jars.stream().filter(used::contains).toList();
  }

  private Set<String> read(String type) {
    Set<String> types =
        homeOf(type).flatMap(jar -> jar.classFile(type)).map(ClassFile::types).orElse(Set.of());
    // ICU takes AWT's attributed text as well. Only a caller that names AWT itself can get there.
    return type.startsWith("com/ibm/icu/")
        ? types.stream().filter(named -> !named.startsWith("java/awt/")).collect(toSet())
        : types;
  }
}
