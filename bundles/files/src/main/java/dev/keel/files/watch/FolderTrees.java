package dev.keel.files.watch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.keel.files.layer.Disk;
import dev.keel.files.layer.Limits;
import dev.keel.files.layer.Names;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Every folder within the mounted ones, with a fingerprint of what it holds. Links are not
 * followed, as those that count lead to somewhere in the same tree.
 */
final class FolderTrees {
  private static final int MOST_FOLDERS = 100_000;
  private static final int MOST_HOT = 8;

  /** A round takes at most one part in so many of a core; less where it only double-checks. */
  private static final int POLLED_SHARE = 10;

  private static final int WATCHED_SHARE = 200;
  private static final long RECHECK_MILLIS = 2000;

  private static final class Folder {
    final int depth;
    Set<Path> inner = Set.of();
    @Nullable Object key;
    long fingerprint;
    boolean scanned;
    boolean watched;

    Folder(int depth) {
      this.depth = depth;
    }
  }

  /** Goes round some of the folders, and rests in proportion to the time that this takes. */
  private final class Round {
    private final Deque<Path> left = new ArrayDeque<>();
    private long owedNanos;
    private long lastNanos = System.nanoTime();
    private long begun;

    void advance(long now, Supplier<List<Path>> members, int share, long pauseMillis) {
      long start = System.nanoTime();
      owedNanos = Math.max(-Watcher.BEAT_MILLIS * 1_000_000, owedNanos - (start - lastNanos));
      lastNanos = start;
      if (left.isEmpty() && owedNanos < 0 && now - begun >= pauseMillis) {
        begun = now;
        left.addAll(members.get());
      }
      while (!left.isEmpty() && owedNanos < 0) {
        poll(left.remove());
        long end = System.nanoTime();
        owedNanos += (end - start) * share;
        start = end;
      }
    }
  }

  private final SystemEvents events;
  private final Consumer<Path> changed;
  private final Map<Path, Folder> folders = new HashMap<>();
  private final Deque<Path> unscanned = new ArrayDeque<>();
  private final Deque<Path> hot = new ArrayDeque<>();
  private final Round revisiting = new Round();
  private final Round polling = new Round();
  private final Round rechecking = new Round();
  private Set<Path> roots = Set.of();
  private int unwatched;

  FolderTrees(SystemEvents events, Consumer<Path> changed) {
    this.events = events;
    this.changed = changed;
  }

  boolean contains(Path folder) {
    return folders.containsKey(folder);
  }

  /** Whether there are new folders to look into. */
  boolean isExploring() {
    return !unscanned.isEmpty();
  }

  void setRoots(Set<Path> wanted) {
    Set<Path> outermost = new HashSet<>(wanted);
    outermost.removeIf(a -> wanted.stream().anyMatch(b -> !a.equals(b) && a.startsWith(b)));
    roots.stream().filter(root -> !outermost.contains(root)).forEach(this::drop);
    roots = outermost;
    for (Path root : roots) {
      Folder known = folders.get(root);
      BasicFileAttributes now = Disk.attributes(root);
      if (known != null && now != null && !Objects.equals(known.key, now.fileKey())) {
        drop(root);
      }
      add(root, 0, now);
    }
  }

  /** Looks into new folders, for a few milliseconds at a time. */
  void explore() {
    long end = System.nanoTime() + 10_000_000;
    while (isExploring() && System.nanoTime() - end < 0) {
      Path folder = unscanned.remove();
      scan(folder);
      // Somebody may have read a file in it, and somebody else written it, before it was watched.
      changed.accept(folder);
    }
  }

  /** One beat of polling. Folders that changed lately come first, as work goes on in them. */
  void poll(long now) {
    if (unwatched > 0) {
      revisiting.advance(now, () -> List.copyOf(hot), POLLED_SHARE, 0);
      polling.advance(now, () -> all(false), POLLED_SHARE, 0);
    }
    rechecking.advance(now, () -> all(true), WATCHED_SHARE, RECHECK_MILLIS);
  }

  /** Reads a folder again, and returns whether it has changed. */
  boolean scan(Path path) {
    Folder folder = folders.get(path);
    if (folder == null) {
      return false;
    }
    boolean watched = events.watch(path);
    unwatched += (folder.watched ? 1 : 0) - (watched ? 1 : 0);
    folder.watched = watched;
    long fingerprint = 0;
    Map<Path, BasicFileAttributes> inner = new HashMap<>();
    for (Path entry : Disk.listOrNone(path)) {
      BasicFileAttributes attributes = Disk.attributes(entry, NOFOLLOW_LINKS);
      if (attributes != null && Names.isAddressable(Disk.name(entry))) {
        fingerprint += fingerprint(entry, attributes);
        if (attributes.isDirectory() && folder.depth < Limits.PATH_DEPTH) {
          inner.put(entry, attributes);
        }
      }
    }
    for (Path old : folder.inner) {
      BasicFileAttributes now = inner.get(old);
      Folder known = folders.get(old);
      if (now == null || (known != null && !Objects.equals(known.key, now.fileKey()))) {
        drop(old);
      }
    }
    folder.inner = Set.copyOf(inner.keySet());
    inner.forEach((entry, attributes) -> add(entry, folder.depth + 1, attributes));
    boolean differs = folder.scanned && fingerprint != folder.fingerprint;
    folder.scanned = true;
    folder.fingerprint = fingerprint;
    return differs;
  }

  private List<Path> all(boolean watched) {
    return folders.entrySet().stream()
        .filter(entry -> entry.getValue().watched == watched)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void poll(Path folder) {
    if (scan(folder)) {
      changed.accept(folder);
      hot.remove(folder);
      hot.addFirst(folder);
      if (hot.size() > MOST_HOT) {
        hot.removeLast();
      }
    }
  }

  private void add(Path path, int depth, @Nullable BasicFileAttributes attributes) {
    if (attributes != null && !folders.containsKey(path) && folders.size() < MOST_FOLDERS) {
      Folder folder = new Folder(depth);
      folder.key = attributes.fileKey();
      folders.put(path, folder);
      unscanned.add(path);
      unwatched++;
    }
  }

  private void drop(Path path) {
    Folder folder = folders.remove(path);
    if (folder != null) {
      unwatched -= folder.watched ? 0 : 1;
      events.forget(path);
      folder.inner.forEach(this::drop);
    }
  }

  private static long fingerprint(Path entry, BasicFileAttributes attributes) {
    String stamp =
        attributes.isDirectory() ? "" + attributes.fileKey() : Disk.stamp(entry, attributes);
    long hash = 0;
    for (char c : (Disk.name(entry) + "/" + stamp).toCharArray()) {
      hash = Long.rotateLeft((hash ^ c) * 0x9e3779b97f4a7c15L, 29);
    }
    return hash;
  }
}
