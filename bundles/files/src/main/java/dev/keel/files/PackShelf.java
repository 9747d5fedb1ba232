package dev.keel.files;

import dev.keel.api.support.TextFiles;
import dev.keel.files.layer.Disk;
import dev.keel.files.layer.Pack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The last good version of each mounted pack. A pack is served from a private copy, since nothing
 * else survives its being overwritten; one too large for that is read in place. The caller locks.
 */
final class PackShelf {
  static final long LARGEST_COPY = 64 << 20;

  private static final Logger LOG = LoggerFactory.getLogger(PackShelf.class);

  /**
   * A pack file as it was last seen.
   *
   * @param pack its last good version, if it has had one
   * @param problem what is wrong with the file as it is, or empty
   */
  record State(String stamp, @Nullable Pack pack, String problem) {}

  private final Path scratch;
  private final long largestCopy;
  private final Map<Path, Path> copies;
  private final Map<Path, State> states = new HashMap<>();
  private final List<Path> superseded = new ArrayList<>();

  PackShelf(Path scratch, long largestCopy, Map<Path, Path> copies) {
    this.scratch = scratch;
    this.largestCopy = largestCopy;
    this.copies = copies;
  }

  /** Reads the pack again if the file has changed. */
  State get(Path source, BasicFileAttributes attributes) {
    String stamp = Disk.stamp(source, attributes);
    State state = states.containsKey(source) ? states.get(source) : inherit(source, stamp);
    if (state == null || !state.stamp().equals(stamp)) {
      Pack earlier = state == null ? null : state.pack();
      try {
        state = new State(stamp, load(source, attributes, stamp, earlier != null), "");
      } catch (IOException e) {
        state = new State(stamp, earlier, TextFiles.cause(e));
      }
    }
    states.put(source, state);
    return state;
  }

  /** Forgets the other packs, and deletes the copies that no table needs any more. */
  void keepOnly(Set<Path> sources) {
    states.keySet().retainAll(sources);
    for (Path source : List.copyOf(copies.keySet())) {
      if (!sources.contains(source)) {
        superseded.add(copies.remove(source));
      }
    }
    superseded.stream().filter(copy -> !copies.containsValue(copy)).forEach(PackShelf::discard);
    superseded.clear();
  }

  static void discard(Path copy) {
    try {
      Files.deleteIfExists(copy);
    } catch (IOException e) {
      LOG.debug("{} cannot be deleted yet: {}", copy, e.toString());
    }
  }

  /** What the previous version of this bundle was serving. */
  private @Nullable State inherit(Path source, String stamp) {
    Path copy = copies.get(source);
    try {
      return copy == null
          ? null
          : new State(copy.equals(copyFor(source, stamp)) ? stamp : "", index(source, copy), "");
    } catch (IOException e) {
      return null;
    }
  }

  private Pack load(Path source, BasicFileAttributes attributes, String stamp, boolean replaces)
      throws IOException {
    if (!attributes.isRegularFile()) {
      throw new IOException("neither a folder nor an ordinary file");
    }
    Path copy = copyFor(source, stamp);
    boolean copied = attributes.size() <= largestCopy && tryCopy(source, copy);
    try {
      Pack pack = index(source, copied ? copy : source);
      if (copied && replaces) {
        pack.verify();
      }
      Path old = copied ? copies.put(source, copy) : copies.remove(source);
      if (old != null) {
        superseded.add(old);
      }
      return pack;
    } catch (IOException e) {
      discard(copy);
      throw e;
    }
  }

  private Path copyFor(Path source, String stamp) {
    long name = 0;
    for (char c : (source + " " + stamp).toCharArray()) {
      name = Long.rotateLeft((name ^ c) * 0x9e3779b97f4a7c15L, 29);
    }
    return scratch.resolve("pack-" + Long.toHexString(name) + ".zip");
  }

  private static Pack index(Path source, Path file) throws IOException {
    return Pack.index(file, Disk.hasExtension(source, ".jar"));
  }

  private static boolean tryCopy(Path source, Path copy) {
    try {
      Files.copy(source, copy, StandardCopyOption.REPLACE_EXISTING);
      // Windows would not delete a copy of a read-only file.
      copy.toFile().setWritable(true);
      return true;
    } catch (IOException e) {
      LOG.info("{} is read in place, as it cannot be copied: {}", source, TextFiles.cause(e));
      discard(copy);
      return false;
    }
  }
}
