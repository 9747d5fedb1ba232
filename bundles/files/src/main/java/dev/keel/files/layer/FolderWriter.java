package dev.keel.files.layer;

import dev.keel.api.support.AtomicFiles;
import dev.keel.api.support.PlainText;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Prepares the places in a writable folder. It creates only names that every platform can have, so
 * that a game which works on Linux works on Windows.
 */
public final class FolderWriter {
  private final Path root;
  private final Set<Path> swept = ConcurrentHashMap.newKeySet();

  public FolderWriter(Path root) {
    this.root = root;
  }

  /**
   * The real path at which to write a file. The folders above it are made, and what a crash left of
   * earlier writes is deleted.
   */
  public Path prepareFile(String path) throws IOException {
    Path file = prepare(path);
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    } else if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("not an ordinary file");
    }
    Path folder = file.getParent();
    if (folder != null && swept.add(folder)) {
      AtomicFiles.sweep(folder);
    }
    return file;
  }

  public void makeFolder(String path) throws IOException {
    Files.createDirectories(prepare(path));
  }

  /** Deletes a link itself, never what it leads to. */
  public boolean delete(String path) throws IOException {
    if (path.isEmpty()) {
      throw new IOException("the root of a mount cannot be deleted");
    }
    Path folder = new FolderLayer(root).locate(Names.parent(path));
    Path entry = folder == null ? null : FolderLayer.child(folder, Names.last(path));
    if (entry == null) {
      return false;
    } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
      AtomicFiles.sweep(entry);
    }
    try {
      return Files.deleteIfExists(entry);
    } catch (DirectoryNotEmptyException e) {
      throw new IOException("the folder is not empty", e);
    }
  }

  private Path prepare(String path) throws IOException {
    if (!Files.isDirectory(root)) {
      Files.createDirectories(root);
    }
    Path top = root.toRealPath();
    Path at = top;
    List<String> names = Names.parts(path);
    for (int i = 0; i < names.size(); i++) {
      Path child = FolderLayer.child(at, names.get(i));
      if (child == null) {
        return extend(at, names.subList(i, names.size()));
      }
      at = Disk.real(child);
      if (at == null || !at.startsWith(top)) {
        throw new IOException(at == null ? "a link leads nowhere" : FolderLayer.LEAVES);
      }
    }
    return at;
  }

  /** Checks every new name before it makes any folder. */
  private static Path extend(Path folder, List<String> names) throws IOException {
    Path target = folder;
    for (String name : names) {
      String flaw = AtomicFiles.isTemporary(name) ? "is reserved" : Names.whyNotPortable(name);
      if (flaw != null) {
        throw new IOException(PlainText.quote(name) + " " + flaw);
      }
      try {
        target = target.resolve(name);
      } catch (InvalidPathException e) {
        throw new IOException(PlainText.quote(name) + " cannot be a name on this disk", e);
      }
    }
    for (Path sibling : Disk.list(folder)) {
      String name = Names.composed(Disk.name(sibling));
      if (name.equalsIgnoreCase(names.get(0)) && !name.equals(names.get(0))) {
        throw new IOException("differs only in case from " + PlainText.quote(name));
      }
    }
    Files.createDirectories(Objects.requireNonNull(target.getParent()));
    return target;
  }
}
