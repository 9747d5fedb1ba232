package dev.keel.tools.project;

import dev.keel.api.support.TextFiles;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A folder from which one plugin jar is built. Paths are absolute, and a folder need not exist yet.
 *
 * @param name names the jar
 * @param sources the roots of its Java files
 * @param resources what is copied into the jar; a later one wins
 * @param libraries the jars that it needs at run time, besides those of the installation
 * @param descriptors the files and folders after whose change the project has to be read again
 */
public record Project(
    Path folder,
    String name,
    String version,
    List<Path> sources,
    List<Resources> resources,
    List<Path> libraries,
    List<Path> descriptors) {

  /**
   * A folder whose files go into the jar.
   *
   * @param prefix where they go: empty, or ending in a slash
   */
  public record Resources(Path folder, String prefix) {}

  public static Project read(Path given) throws ToolException {
    Path folder = given.toAbsolutePath().normalize();
    Path sources = folder.resolve("src/main/java");
    if (!Files.isDirectory(sources)) {
      throw new ToolException(folder + " is not a project: it has no src/main/java");
    }
    return new Project(
        folder,
        String.valueOf(folder.getFileName()),
        "1.0",
        List.of(sources),
        List.of(
            new Resources(folder.resolve("src/main/resources"), ""),
            new Resources(folder.resolve("assets"), "assets/")),
        jarsIn(folder.resolve("lib")),
        List.of(folder.resolve("pom.xml"), folder.resolve("lib")));
  }

  private static List<Path> jarsIn(Path folder) throws ToolException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw new ToolException(folder + ": " + TextFiles.cause(e), e);
    }
  }
}
