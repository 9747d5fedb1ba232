package dev.keel.tools.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.support.TextFiles;
import dev.keel.tools.project.Project;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a project's sources and resources. Only their content counts, never a size or a time. */
final class ProjectFiles {
  private static final Pattern PLACE = Pattern.compile(": (?:line (\\d+): )?(.*)");
  private static final int MAX_SOURCE = 64 << 20;

  private final Project project;
  private Map<Path, Decoded> decoded = Map.of();

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Decoded(byte[] bytes, Source source) {}

  ProjectFiles(Project project) {
    this.project = project;
  }

  /** The Java files, but for {@code module-info.java}: a plugin is no module of the JDK's kind. */
  SortedMap<Path, Source> sources(List<Problem> problems) {
    SortedMap<Path, Source> sources = new TreeMap<>();
    Map<Path, Decoded> kept = new HashMap<>();
    for (Path root : project.sources()) {
      read(
          root,
          path ->
              path.endsWith("/") || (path.endsWith(".java") && !path.equals("module-info.java")),
          problems,
          (path, bytes) -> {
            Path file = root.resolve(path);
            Decoded known = decoded.get(file);
            try {
              if (known == null || !Arrays.equals(known.bytes, bytes)) {
                known = new Decoded(bytes, new Source(file, decode(bytes)));
              }
              kept.put(file, known);
              sources.put(file, known.source);
            } catch (IOException e) {
              problems.add(undecodable(file, bytes, String.valueOf(e.getMessage())));
            }
          });
    }
    decoded = kept;
    return sources;
  }

  /** The resources by their names in the jar, but for those under {@code assets/}. */
  SortedMap<String, byte[]> resources(List<Problem> problems) {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    for (Project.Resources from : project.resources()) {
      read(
          from.folder(),
          path ->
              !(from.prefix() + path).startsWith("assets/")
                  && (path.endsWith("/") || from.takes(path)),
          problems,
          (path, bytes) -> entries.put(from.prefix() + path, filter(bytes, from.properties())));
    }
    return entries;
  }

  private String decode(byte[] bytes) throws IOException {
    Charset encoding = project.javac().encoding();
    byte[] unicode = encoding.equals(UTF_8) ? bytes : new String(bytes, encoding).getBytes(UTF_8);
    return TextFiles.decode(unicode, "", MAX_SOURCE);
  }

  /** Latin-1 maps bytes to characters and back, so all around a placeholder stays as it is. */
  private static byte[] filter(byte[] bytes, Map<String, String> properties) {
    if (properties.isEmpty()) {
      return bytes;
    }
    Map<String, String> encoded = new HashMap<>(properties);
    encoded.replaceAll((name, value) -> new String(value.getBytes(UTF_8), ISO_8859_1));
    return Project.fill(new String(bytes, ISO_8859_1), encoded).getBytes(ISO_8859_1);
  }

  private static Problem undecodable(Path file, byte[] bytes, String message) {
    Matcher place = PLACE.matcher(message);
    if (!place.matches() || place.group(1) == null) {
      return new Problem(file, 0, 0, message.replaceFirst("^: ", ""), "");
    }
    int line = Integer.parseInt(place.group(1));
    String text = new String(bytes, UTF_8).lines().skip(line - 1L).findFirst().orElse("");
    String shown = text.indexOf('\0') < 0 ? text : "";
    return new Problem(file, line, shown.indexOf('\uFFFD') + 1, place.group(2), shown);
  }

  /**
   * Reads the files below a folder. One that vanishes meanwhile was an editor's, or is on its way
   * to being replaced, which brings another build.
   *
   * @param wanted is asked about each path from the root; a folder's ends in a slash
   */
  private static void read(
      Path root,
      Predicate<String> wanted,
      List<Problem> problems,
      BiConsumer<String, byte[]> reader) {
    class Walk extends SimpleFileVisitor<Path> {
      private final List<String> folders = new ArrayList<>();

      @Override
      public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        String path = folders.isEmpty() ? "" : pathOf(folder) + "/";
        if (!folders.isEmpty() && (Project.isScratch(folder) || !wanted.test(path))) {
          return FileVisitResult.SKIP_SUBTREE;
        }
        folders.add(path);
        return FileVisitResult.CONTINUE;
      }

      @Override
      public FileVisitResult postVisitDirectory(Path folder, IOException failure) {
        folders.remove(folders.size() - 1);
        return failure == null ? FileVisitResult.CONTINUE : visitFileFailed(folder, failure);
      }

      @Override
      public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (attributes.isRegularFile() && !Project.isScratch(file) && wanted.test(pathOf(file))) {
          try {
            reader.accept(pathOf(file), Files.readAllBytes(file));
          } catch (IOException e) {
            return visitFileFailed(file, e);
          }
        }
        return FileVisitResult.CONTINUE;
      }

      @Override
      public FileVisitResult visitFileFailed(Path file, IOException failure) {
        if (!(failure instanceof NoSuchFileException || failure instanceof FileSystemLoopException)
            && !Project.isScratch(file)) {
          problems.add(new Problem(file, 0, 0, TextFiles.cause(failure), ""));
        }
        return FileVisitResult.CONTINUE;
      }

      private String pathOf(Path file) {
        return folders.get(folders.size() - 1) + file.getFileName();
      }
    }
    try {
      if (Files.isDirectory(root)) {
        Files.walkFileTree(
            root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Walk());
      }
    } catch (IOException e) {
      problems.add(new Problem(root, 0, 0, TextFiles.cause(e), ""));
    }
  }
}
