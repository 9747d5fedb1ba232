package dev.keel.kernel.osgi;

import com.typesafe.config.Config;
import dev.keel.api.Plugin;
import dev.keel.kernel.jar.JarName;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** The packages that are loaded once per process and that every bundle may import. */
public final class HostExports {
  private static final List<Class<?>> API_LIBRARIES =
      List.of(Vector2f.class, Config.class, Logger.class, Nullable.class);

  /** Public packages that their library's manifest forgets to export. */
  private static final Set<String> UNDECLARED = Set.of("com.typesafe.config.parser");

  private final Set<String> packages = new HashSet<>();
  private final StringJoiner header = new StringJoiner(",");

  /**
   * @param libraries jars on the class path to share, besides the API and what it depends on
   */
  HostExports(String apiVersion, List<Path> libraries) throws IOException {
    ModuleLayer.boot().modules().forEach(module -> packages.addAll(module.getPackages()));
    add(locationOf(Plugin.class), apiVersion);
    for (Class<?> anchor : API_LIBRARIES) {
      add(locationOf(anchor), "");
    }
    for (Path library : libraries) {
      add(library, "");
    }
  }

  /** Whether a class is loaded once per process, so that holding it keeps no bundle in memory. */
  public static boolean isPermanent(Class<?> type) {
    ClassLoader owner = type.getClassLoader();
    for (ClassLoader host = Plugin.class.getClassLoader(); host != null; host = host.getParent()) {
      if (host == owner) {
        return true;
      }
    }
    return owner == null;
  }

  /** Those of the JDK included. */
  Set<String> packages() {
    return packages;
  }

  /** As an {@code Export-Package} header, without the JDK's, which Felix finds by itself. */
  String header() {
    return header.toString();
  }

  private void add(Path location, String givenVersion) throws IOException {
    List<String> files;
    String declared = null;
    if (Files.isDirectory(location)) {
      try (Stream<Path> tree = Files.walk(location)) {
        files = tree.map(f -> location.relativize(f).toString().replace('\\', '/')).toList();
      }
    } else {
      try (JarFile jar = new JarFile(location.toFile(), false)) {
        files = jar.stream().map(ZipEntry::getName).toList();
        Manifest manifest = jar.getManifest();
        declared =
            manifest == null ? null : manifest.getMainAttributes().getValue("Export-Package");
      }
    }
    Set<String> found = new TreeSet<>();
    for (String file : files) {
      if (file.endsWith(".class") && file.indexOf('/') > 0 && !file.startsWith("META-INF/")) {
        found.add(file.substring(0, file.lastIndexOf('/')).replace('/', '.'));
      }
    }
    found.removeAll(packages);
    packages.addAll(found);
    if (declared != null && declared.contains("version=")) {
      header.add(declared);
      found.retainAll(UNDECLARED);
    }
    String version = givenVersion.isEmpty() ? JarName.of(location).version() : givenVersion;
    found.forEach(name -> header.add(name + ";version=" + JarName.osgiVersion(version)));
  }

  private static Path locationOf(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
