package dev.keel.files.layer;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A folder on the disk, which need not exist. It caches nothing. Names are case-exact whatever the
 * disk thinks, and a link is followed only while it stays inside the folder.
 */
public record FolderLayer(Path root) implements Layer {
  static final String LEAVES = "a link leads out of its mount";

  @Override
  public @Nullable Node find(String path) {
    Path real = locate(path);
    Node node = real == null ? null : nodeAt(real);
    return node != null && path.isEmpty() && !node.isFolder() ? null : node;
  }

  @Override
  public Map<String, Node> children(String path) throws IOException {
    Path top = Disk.real(root);
    Path folder = locate(path);
    Map<String, Node> children = new HashMap<>();
    if (top == null || folder == null || !Files.isDirectory(folder)) {
      return children;
    }
    for (Path child : Disk.list(folder)) {
      String name = Disk.name(child);
      Path real = Names.isAddressable(name) ? Disk.real(child) : null;
      Node node = real != null && real.startsWith(top) ? nodeAt(real) : null;
      String composed = Names.composed(name);
      if (node != null && (name.equals(composed) || !children.containsKey(composed))) {
        children.put(composed, node);
      }
    }
    return children;
  }

  @Override
  public List<String> names(String path) {
    Path folder = locate(path);
    return folder == null
        ? List.of()
        : Disk.listOrNone(folder).stream()
            .map(Disk::name)
            .filter(Names::isAddressable)
            .map(Names::composed)
            .toList();
  }

  @Override
  public @Nullable String whyWithheld(String path) {
    Path top = Disk.real(root);
    if (top == null) {
      return null;
    }
    Path at = top;
    for (String name : Names.parts(path)) {
      if (Files.isDirectory(at) && !Files.isExecutable(at)) {
        return "permission denied";
      }
      Path child = child(at, name);
      if (child == null) {
        return null;
      }
      at = Disk.real(child);
      if (at == null) {
        return "a link leads nowhere";
      } else if (!at.startsWith(top)) {
        return LEAVES;
      }
    }
    return nodeAt(at) == null ? "not an ordinary file" : null;
  }

  /** The real path, or null if nothing is there that may be served. */
  @Nullable Path locate(String path) {
    Path top = Disk.real(root);
    if (top == null || path.isEmpty()) {
      return top;
    }
    Path guess = resolve(top, path);
    Path real = guess == null ? null : Disk.real(guess);
    if (real == null && Names.isAscii(path)) {
      return null;
    } else if (real == null) {
      guess = resolve(top, Normalizer.normalize(path, Normalizer.Form.NFD));
      real = guess == null ? null : Disk.real(guess);
    }
    // As text, because paths on Windows are equal whatever their case.
    boolean plain = real != null && real.toString().equals(String.valueOf(guess));
    return plain ? real : walk(top, path);
  }

  /** The slow way, for links and for names that the disk spells differently. */
  private static @Nullable Path walk(Path top, String path) {
    Path at = top;
    for (String name : Names.parts(path)) {
      Path child = child(at, name);
      at = child == null ? null : Disk.real(child);
      if (at == null || !at.startsWith(top)) {
        return null;
      }
    }
    return at;
  }

  /** The entry of a real folder that has exactly this name, in any normal form. */
  static @Nullable Path child(Path folder, String name) {
    Path guess = resolve(folder, name);
    if (guess == null) {
      return null;
    }
    Path real = Disk.real(guess);
    if (real != null && real.toString().equals(guess.toString())) {
      return real;
    } else if (Names.isAscii(name) && !Files.exists(guess, NOFOLLOW_LINKS)) {
      return null;
    }
    return Disk.listOrNone(folder).stream()
        .filter(entry -> Names.composed(Disk.name(entry)).equals(name))
        .max(Comparator.comparing(entry -> Disk.name(entry).equals(name)))
        .orElse(null);
  }

  /** Null for a name that this disk cannot have, or would take for a device or a stream. */
  private static @Nullable Path resolve(Path folder, String path) {
    if (folder.getFileSystem().getSeparator().equals("\\")
        && Names.parts(path).stream().anyMatch(name -> Names.whyNotPortable(name) != null)) {
      return null;
    }
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Null for a pipe or a device, which could block a reader for ever. */
  private static @Nullable Node nodeAt(Path real) {
    BasicFileAttributes attributes = Disk.attributes(real, NOFOLLOW_LINKS);
    return attributes != null && (attributes.isRegularFile() || attributes.isDirectory())
        ? new DiskNode(real, attributes)
        : null;
  }

  private record DiskNode(Path file, BasicFileAttributes attributes) implements Node {
    @Override
    public boolean isFolder() {
      return attributes.isDirectory();
    }

    @Override
    public long size() {
      return isFolder() ? 0 : attributes.size();
    }

    @Override
    public Instant modified() {
      return attributes.lastModifiedTime().toInstant();
    }

    @Override
    public String stamp() {
      return isFolder() ? FOLDER.stamp() : Disk.stamp(file, attributes);
    }

    @Override
    public InputStream open() throws IOException {
      return isFolder() ? FOLDER.open() : Files.newInputStream(file, NOFOLLOW_LINKS);
    }
  }
}
