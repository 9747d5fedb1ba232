package dev.keel.tools.library;

import static dev.keel.kernel.jar.JarReader.SERVICES;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.support.TextFiles;
import dev.keel.kernel.jar.JarReader;
import dev.keel.tools.ToolException;
import dev.keel.tools.build.Jars;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/**
 * A project's library jars, sorted for the kernel. Ordinary libraries expect one class path, where
 * they may share packages and find each other's services, so together they make one bundle.
 *
 * @param merged the entries of that bundle; of two with one name the earlier counts
 * @param plugins the jars that have plugins, which stay bundles of their own
 */
public record LibraryBundle(SortedMap<String, byte[]> merged, List<Path> plugins) {
  /** What describes one jar, and would be untrue of the whole. */
  private static final Pattern OF_ONE_JAR =
      Pattern.compile(
          "(?i)module-info\\.class|META-INF/(MANIFEST\\.MF|INDEX\\.LIST|[^/]*\\.(SF|RSA|DSA|EC))");

  /**
   * Reads the jars, in the order of the class path.
   *
   * @param java the oldest Java that is to run them, which picks from a multi-release jar
   */
  public static LibraryBundle read(List<Path> jars, int java) throws ToolException {
    Runtime.Version release = Runtime.Version.parse(Integer.toString(java));
    LibraryBundle libraries = new LibraryBundle(new TreeMap<>(), new ArrayList<>());
    for (Path jar : jars) {
      try (JarFile file = new JarFile(jar.toFile(), false, ZipFile.OPEN_READ, release)) {
        if (file.getEntry(JarReader.PLUGIN_LIST) != null) {
          libraries.plugins.add(jar);
        } else {
          libraries.add(file);
        }
      } catch (IOException | IllegalArgumentException e) {
        String cause = e instanceof IOException io ? TextFiles.cause(io) : e.getMessage();
        throw new ToolException(jar + " cannot be read as a jar: " + cause, e);
      }
    }
    return libraries;
  }

  /**
   * Adds the libraries' service providers to those of the project's jar. That jar's class loader is
   * the thread's, which is the one that {@link java.util.ServiceLoader} asks by default.
   */
  public void addServicesTo(Map<String, byte[]> entries) {
    merged
        .subMap(SERVICES, SERVICES + Character.MAX_VALUE)
        .forEach((name, content) -> entries.merge(name, content, LibraryBundle::joined));
  }

  /**
   * The jars that go beside the project's own, by file name.
   *
   * @param stem the name of the project's jar, without the extension
   * @param compression a level of {@link java.util.zip.Deflater}
   */
  public SortedMap<String, byte[]> jarsBeside(String stem, int compression) throws IOException {
    SortedMap<String, byte[]> jars = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (!merged.isEmpty()) {
      jars.put(stem + "-libraries.jar", Jars.of(merged, compression));
    }
    for (Path plugin : plugins) {
      String name = String.valueOf(plugin.getFileName());
      while (jars.containsKey(name) || name.equalsIgnoreCase(stem + ".jar")) {
        name = "_" + name;
      }
      jars.put(name, Files.readAllBytes(plugin));
    }
    return jars;
  }

  private void add(JarFile file) throws IOException {
    for (JarEntry entry : file.versionedStream().toList()) {
      String name = entry.getName();
      boolean addsUp = name.startsWith(SERVICES) || name.equals("reference.conf");
      if (!OF_ONE_JAR.matcher(name).matches()) {
        try (InputStream in = file.getInputStream(entry)) {
          byte[] content = in.readAllBytes();
          if (addsUp && !entry.isDirectory()) {
            merged.merge(name, content, LibraryBundle::joined);
          } else if (!name.equals(SERVICES)) {
            merged.putIfAbsent(name, content);
          }
        }
      }
    }
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return (new String(first, UTF_8) + "\n" + new String(second, UTF_8)).getBytes(UTF_8);
  }
}
