package dev.keel.tools.project;

import dev.keel.kernel.Installation;
import dev.keel.tools.ToolException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A folder from which one plugin jar is built. Paths are absolute, and a folder need not exist yet.
 *
 * @param name names the jar: the pom's {@code artifactId}, or else the folder's name
 * @param title what people call it: the pom's {@code name}, or else as above
 * @param sources the roots of its Java files
 * @param resources what is copied into the jar; a later one wins
 * @param libraries the jars that it needs at run time, besides those of the installation; a mod's
 *     game is one of them
 * @param descriptors the files and folders after whose change the project has to be read again
 * @param bnd null for a plain jar
 */
public record Project(
    Path folder,
    String name,
    String title,
    String version,
    List<Path> sources,
    List<Resources> resources,
    List<Path> libraries,
    List<Path> descriptors,
    Javac javac,
    @Nullable Bnd bnd) {

  private static final Pattern SCRATCH =
      Pattern.compile("\\..*|#.*#|.*(~|___jb_(tmp|old|bak)___|\\.crswap)|4913");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}\\s]+)}|@([\\w.-]+)@");

  /**
   * A folder whose files go into the jar.
   *
   * @param prefix where they go: empty, or ending in a slash
   * @param includes patterns such as {@code sounds/**}; with none, all files are included
   * @param properties what to fill in; none unless the pom turns filtering on
   */
  public record Resources(
      Path folder,
      String prefix,
      List<String> includes,
      List<String> excludes,
      Map<String, String> properties) {

    public Resources(Path folder, String prefix) {
      this(folder, prefix, List.of(), List.of(), Map.of());
    }

    /**
     * Whether the patterns let a file in.
     *
     * @param path from the folder, with slashes
     */
    public boolean takes(String path) {
      return (includes.isEmpty() || includes.stream().anyMatch(it -> Glob.matches(it, path)))
          && excludes.stream().noneMatch(it -> Glob.matches(it, path));
    }
  }

  /**
   * How the sources are compiled.
   *
   * @param parameters whether class files hold the names of parameters
   * @param classPath the libraries, and the jars that are needed only to build
   */
  public record Javac(int release, boolean parameters, Charset encoding, List<Path> classPath) {}

  /** Whether a file or folder is hidden or an editor's, and so is neither built nor watched. */
  public static boolean isScratch(Path file) {
    return SCRATCH.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Reads a project for the installation that this process runs from. */
  public static Project read(Path folder) throws ToolException {
    return read(folder, Installation.locate());
  }

  public static Project read(Path folder, Installation installation) throws ToolException {
    return read(folder, installation, Repository.usersFolder());
  }

  /**
   * Reads a project whose dependencies are in a given folder.
   *
   * @param repository Maven's local repository
   */
  public static Project read(Path folder, Installation installation, Path repository)
      throws ToolException {
    return new ProjectReader(folder.toAbsolutePath().normalize(), installation, repository).read();
  }

  /**
   * Replaces each <code>${name}</code> and <code>@name@</code> that names one of the properties.
   */
  public static String fill(String text, Map<String, String> properties) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> {
              String name = found.group(found.group(1) == null ? 2 : 1);
              return Matcher.quoteReplacement(properties.getOrDefault(name, found.group()));
            });
  }
}
