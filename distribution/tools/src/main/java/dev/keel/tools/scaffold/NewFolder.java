package dev.keel.tools.scaffold;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.keel.api.support.TextFiles;
import dev.keel.tools.ToolException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Fills an empty or missing folder. It overwrites nothing, and takes back all if a part fails. */
final class NewFolder {
  /** What version control, editors and file managers leave in a folder that a user calls empty. */
  private static final Set<String> BYSTANDERS =
      Set.of(
          ".git",
          ".gitattributes",
          ".hg",
          ".jj",
          ".svn",
          ".idea",
          ".vscode",
          ".DS_Store",
          ".directory",
          "Thumbs.db",
          "desktop.ini");

  /** The newest first. */
  private final Deque<Path> made = new ArrayDeque<>();

  private NewFolder() {}

  static void write(Path folder, SortedMap<String, byte[]> files) throws ToolException {
    NewFolder work = new NewFolder();
    Path current = folder;
    try {
      requireEmpty(folder);
      work.makeFolder(folder);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        current = folder.resolve(file.getKey());
        work.makeFile(current, file.getValue());
      }
    } catch (IOException e) {
      throw new ToolException(
          "cannot create " + current + ": " + TextFiles.cause(e) + work.takeBack(), e);
    }
  }

  private static void requireEmpty(Path folder) throws IOException, ToolException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      Optional<String> first =
          entries
              .map(entry -> entry.getFileName().toString())
              .filter(name -> !BYSTANDERS.contains(name))
              .min(String::compareTo);
      if (first.isPresent()) {
        throw new ToolException(
            folder + " is not empty: it has " + first.get() + "; name a new or an empty folder");
      }
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    if (Files.exists(folder, NOFOLLOW_LINKS)) {
      throw new IOException(folder + " is there already, and is not a folder");
    }
    makeParent(folder);
    made.push(Files.createDirectory(folder));
  }

  private void makeParent(Path path) throws IOException {
    Path parent = path.getParent();
    if (parent != null) {
      makeFolder(parent);
    }
  }

  private void makeFile(Path file, byte[] content) throws IOException {
    makeParent(file);
    try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
      made.push(file);
      out.write(content);
    }
  }

  /** Returns the end of the message: empty, unless something has to stay. */
  private String takeBack() {
    String left = "";
    for (Path path : made) {
      try {
        Files.deleteIfExists(path);
      } catch (IOException e) {
        left = "; " + path + " is incomplete and could not be removed";
      }
    }
    return left;
  }
}
