package dev.keel.tools.project;

import dev.keel.kernel.Installation;
import dev.keel.kernel.jar.JarName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The libraries that the installation gives every plugin, and that no project has to bring. */
public final class HostLibraries {
  private static final Set<String> GROUPS = Set.of("dev.keel", "org.lwjgl");
  private static final Set<String> ARTIFACTS =
      Set.of(
          "org.joml:joml",
          "com.typesafe:config",
          "org.slf4j:slf4j-api",
          "org.jspecify:jspecify",
          "com.ibm.icu:icu4j");
  private static final Set<String> JARS =
      Set.of(
          "keel-api",
          "joml",
          "config",
          "slf4j-api",
          "jspecify",
          "icu4j",
          "org.apache.felix.framework");

  private HostLibraries() {}

  /** The jars of {@code lib/} whose classes a plugin can link to. */
  public static List<Path> of(Installation installation) throws IOException {
    return installation.classPath().stream().filter(HostLibraries::has).toList();
  }

  static boolean has(String group, String artifact) {
    return GROUPS.contains(group) || ARTIFACTS.contains(group + ":" + artifact);
  }

  /** Whether a jar of a project is one of these. A user's own may well be {@code config.jar}. */
  static boolean isCopy(Path jar) {
    JarName name = JarName.of(jar);
    return (has(jar) && !name.stem().equals("config")) || name.stem().equals("keel-testkit");
  }

  private static boolean has(Path jar) {
    String stem = JarName.of(jar).stem();
    return JARS.contains(stem) || stem.equals("lwjgl") || stem.startsWith("lwjgl-");
  }
}
