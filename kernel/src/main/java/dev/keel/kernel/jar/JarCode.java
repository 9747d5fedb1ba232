package dev.keel.kernel.jar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a jar's classes amount to.
 *
 * @param classes every class in the jar
 * @param reachable those that a plugin of the jar can get to, which are worth loading ahead
 * @param required packages of other jars that the plugins' own code refers to
 * @param optional the other packages of other jars that anything refers to
 * @param implemented interfaces that reachable classes implement, and so may publish
 * @param services services that reachable classes ask for
 * @param callbacks LWJGL callback types that reachable classes implement
 * @param pluginClasses the classes that could be plugins, whether or not the jar names them
 */
public record JarCode(
    Set<String> classes,
    List<String> reachable,
    Set<String> packages,
    Set<String> required,
    Set<String> optional,
    Set<String> implemented,
    Set<String> services,
    Set<String> callbacks,
    List<String> pluginClasses) {

  static JarCode of(Map<String, ClassScan> scans, List<String> plugins, List<String> providers) {
    Set<String> packages = new TreeSet<>();
    scans.keySet().forEach(name -> packages.add(packageOf(name)));
    Set<String> optional = new TreeSet<>();
    providers.forEach(name -> optional.add(packageOf(name)));
    for (ClassScan scan : scans.values()) {
      scan.references.forEach(name -> optional.add(packageOf(name)));
      scan.mentions.forEach(name -> optional.add(packageOf(name)));
    }
    Set<String> required = new TreeSet<>();
    Set<String> implemented = new HashSet<>();
    Set<String> services = new TreeSet<>();
    Set<String> callbacks = new TreeSet<>();
    List<String> reachable = reachable(scans, plugins);
    for (String name : reachable) {
      ClassScan scan = Objects.requireNonNull(scans.get(name));
      implemented.addAll(scan.implemented);
      services.addAll(scan.services);
      scan.references.stream().filter(JarCode::isNativeCallback).forEach(callbacks::add);
      // A library that was shaded into the jar refers to optional libraries of its own.
      if (plugins.stream().anyMatch(plugin -> sameProject(plugin, name))) {
        scan.references.forEach(other -> required.add(packageOf(other)));
      }
    }
    required.removeAll(packages);
    optional.removeAll(packages);
    optional.removeAll(required);
    return new JarCode(
        Set.copyOf(scans.keySet()),
        reachable,
        packages,
        required,
        optional,
        implemented,
        services,
        callbacks,
        scans.entrySet().stream()
            .filter(scan -> scan.getValue().isPlugin)
            .map(Map.Entry::getKey)
            .sorted()
            .toList());
  }

  /** Whether this code refers to any package of the other. */
  public boolean uses(JarCode other) {
    return !Collections.disjoint(required, other.packages)
        || !Collections.disjoint(optional, other.packages);
  }

  /** The package of a class, which is empty for the unnamed one. */
  public static String packageOf(String className) {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }

  private static List<String> reachable(Map<String, ClassScan> scans, List<String> plugins) {
    List<String> found = new ArrayList<>(plugins);
    found.retainAll(scans.keySet());
    Set<String> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      for (String name : Objects.requireNonNull(scans.get(found.get(i))).references) {
        if (scans.containsKey(name) && seen.add(name)) {
          found.add(name);
        }
      }
    }
    return found;
  }

  private static boolean isNativeCallback(String name) {
    return name.startsWith("org.lwjgl.") && name.endsWith("CallbackI");
  }

  /** Whether the class lies under the first two names of the plugin's package. */
  private static boolean sameProject(String plugin, String className) {
    String[] names = packageOf(plugin).split("\\.", 3);
    String root = names.length < 2 ? names[0] : names[0] + "." + names[1];
    return (packageOf(className) + ".").startsWith(root + ".");
  }
}
