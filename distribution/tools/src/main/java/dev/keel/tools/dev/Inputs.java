package dev.keel.tools.dev;

import dev.keel.kernel.watch.FileStamp;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The files that a build reads, as they are at one moment. Assets are not among them.
 *
 * @param folders those in which a change to the files can show
 */
record Inputs(Map<Path, FileStamp> files, Set<Path> folders) {
  private static final String ASSETS = "assets/";

  /** What the given files and folders hold: all that decides how a project is read. */
  static Inputs of(List<Path> roots) {
    Inputs inputs = new Inputs(new HashMap<>(), new HashSet<>());
    roots.forEach(root -> inputs.add(root, List.of(), name -> true));
    return inputs;
  }

  static Inputs of(Project project) {
    Inputs inputs = of(settingsOf(project));
    List<Path> assets = assetFolders(project);
    for (Path root : project.sources()) {
      inputs.add(root, List.of(), name -> name.endsWith(".java"));
    }
    for (Project.Resources resources : project.resources()) {
      inputs.add(resources.folder(), assets, name -> true);
    }
    return inputs;
  }

  /** The files and folders after whose change the project is read anew. */
  static List<Path> settingsOf(Project project) {
    return Stream.concat(project.descriptors().stream(), project.javac().classPath().stream())
        .toList();
  }

  /** The folders that stand for the jar's {@code assets/}; a later one hides an earlier. */
  static List<Path> assetFolders(Project project) {
    return project.resources().stream()
        .filter(resources -> ASSETS.startsWith(resources.prefix()))
        .map(resources -> resources.folder().resolve(ASSETS.substring(resources.prefix().length())))
        .toList();
  }

  /** Whether a file has gone or been emptied, as it is for a moment while some editors save. */
  boolean looksUnfinished(Inputs before) {
    return !files.keySet().containsAll(before.files.keySet())
        || files.entrySet().stream()
            .anyMatch(
                f -> f.getValue().size() == 0 && !f.getValue().equals(before.stamp(f.getKey())));
  }

  /** With the time of the last change of any kind, which a tool that keeps dates cannot keep. */
  private static FileStamp stampOf(Path file, BasicFileAttributes attributes) {
    try {
      Object changed = Files.getAttribute(file, "unix:ctime");
      return new FileStamp(
          attributes.size(), attributes.lastModifiedTime(), changed, attributes.isRegularFile());
    } catch (IOException | UnsupportedOperationException notUnix) {
      return FileStamp.of(attributes);
    }
  }

  private FileStamp stamp(Path file) {
    return files.getOrDefault(file, FileStamp.ABSENT);
  }

  private void add(Path root, List<Path> skipped, Predicate<String> wanted) {
    Path above = root.getParent();
    while (above != null && !Files.isDirectory(above)) {
      above = above.getParent();
    }
    if (above != null) {
      folders.add(above);
    }
    try {
      Files.walkFileTree(
          root,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              if (skipped.contains(folder) || (!folder.equals(root) && Project.isScratch(folder))) {
                return FileVisitResult.SKIP_SUBTREE;
              }
              folders.add(folder);
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              String name = String.valueOf(file.getFileName());
              if (file.equals(root) || (wanted.test(name) && !Project.isScratch(file))) {
                files.put(file, stampOf(file, attributes));
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException gone) {
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, IOException gone) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new AssertionError("the visitor throws nothing", e);
    }
  }
}
