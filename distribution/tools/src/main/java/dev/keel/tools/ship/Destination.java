package dev.keel.tools.ship;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.keel.tools.ToolException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The folder that packages go to. All is made in a hidden folder there and renamed into place at
 * the end, so a run that fails leaves the previous package whole. A package lists its files, and
 * nothing else is ever deleted.
 */
final class Destination implements AutoCloseable {
  private static final String HEADING = "# keel package made these, and replaces only these.";
  private static final String WORK = ".keel-package";

  private final Path output;
  private final Path work;
  private final Path previous;
  private final FileChannel lock;

  Destination(Path output) throws IOException, ToolException {
    if (Files.exists(output) && !Files.isDirectory(output)) {
      throw new ToolException(output + " is not a folder; name one by --output");
    }
    this.output = Files.isDirectory(output) ? output : Files.createDirectories(output);
    work = output.resolve(WORK);
    previous = work.resolve("previous");
    // The lock's file stays: deleting it would let a waiting run and a new one lock different
    // files.
    lock = FileChannel.open(output.resolve(WORK + ".lock"), CREATE, WRITE);
    try {
      if (!tryLock()) {
        throw new ToolException("another keel package is writing to " + output + "; wait for it");
      }
      clear();
      Files.createDirectories(previous);
    } catch (IOException | ToolException e) {
      lock.close();
      throw e;
    }
  }

  /** A path at which to make something. It is gone after {@link #close}. */
  Path scratch(String name) {
    return work.resolve("new").resolve(name);
  }

  /** Throws if delivering these would replace what a user made. */
  void check(String folderName, String archiveName) throws IOException, ToolException {
    Path folder = output.resolve(folderName);
    Path archive = output.resolve(archiveName);
    boolean isEmpty = Files.isDirectory(folder, NOFOLLOW_LINKS) && Tree.of(folder).isEmpty();
    if (Files.exists(folder, NOFOLLOW_LINKS) && !isEmpty && contentsOf(folder).isEmpty()) {
      throw inTheWay(folder);
    } else if (Files.exists(archive, NOFOLLOW_LINKS) && !Archives.isOurs(archive)) {
      throw inTheWay(archive);
    }
  }

  /** The last step in filling a package. */
  static void listContents(Path folder) throws IOException {
    Path list = folder.resolve(Layout.CONTENTS);
    Tree.write(list, "");
    Tree.write(list, HEADING + "\n" + String.join("\n", Tree.of(folder).keySet()) + "\n");
  }

  /**
   * Copies into a new package what was added to the previous one, such as a mod on trial.
   *
   * @return the paths of those files in it
   */
  List<String> keepAdditions(Path made) throws IOException, ToolException {
    Path folder = output.resolve(made.getFileName());
    Set<String> listed = contentsOf(folder);
    List<String> kept = new ArrayList<>();
    for (Map.Entry<String, Path> entry : Tree.of(folder).entrySet()) {
      Path copy = made.resolve(entry.getKey());
      boolean isFolder = Files.isDirectory(entry.getValue(), NOFOLLOW_LINKS);
      if (listed.contains(entry.getKey()) || (isFolder && Files.isDirectory(copy))) {
        continue;
      } else if (Files.exists(copy, NOFOLLOW_LINKS)) {
        throw inTheWay(entry.getValue());
      }
      Files.createDirectories(copy.getParent());
      Files.copy(entry.getValue(), copy, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
      if (!isFolder) {
        kept.add(entry.getKey());
      }
    }
    return kept;
  }

  /** Moves files and folders into place, all or none, and returns where they are. */
  List<Path> deliver(List<Path> made) throws IOException {
    List<Path> delivered = new ArrayList<>();
    try {
      for (Path product : made) {
        Path place = output.resolve(product.getFileName());
        if (Files.exists(place, NOFOLLOW_LINKS)) {
          Files.move(place, previous.resolve(product.getFileName()), ATOMIC_MOVE);
        }
        delivered.add(Files.move(product, place, ATOMIC_MOVE));
      }
    } catch (IOException e) {
      for (int i = 0; i < delivered.size(); i++) {
        Files.move(delivered.get(i), made.get(i), ATOMIC_MOVE);
      }
      throw e;
    }
    return delivered;
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      clear();
    }
  }

  /** First puts back what a failed or killed run had moved aside and not yet replaced. */
  private void clear() throws IOException {
    for (Path aside : Tree.of(previous).values()) {
      Path place = output.resolve(aside.getFileName());
      if (previous.equals(aside.getParent()) && !Files.exists(place, NOFOLLOW_LINKS)) {
        Files.move(aside, place, ATOMIC_MOVE);
      }
    }
    Tree.delete(work);
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /** Empty unless it is a package. */
  private static Set<String> contentsOf(Path folder) throws IOException {
    Path list = folder.resolve(Layout.CONTENTS);
    if (Files.isSymbolicLink(folder) || !Files.isRegularFile(list)) {
      return Set.of();
    }
    List<String> lines = new String(Files.readAllBytes(list), UTF_8).lines().toList();
    return lines.indexOf(HEADING) == 0 ? new HashSet<>(lines) : Set.of();
  }

  private static ToolException inTheWay(Path path) {
    return new ToolException(
        path + " is in the way, and keel package did not make it; move it, or use --output");
  }
}
