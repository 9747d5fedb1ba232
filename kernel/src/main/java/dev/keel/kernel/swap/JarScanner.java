package dev.keel.kernel.swap;

import dev.keel.api.host.BundleEvent;
import dev.keel.kernel.jar.BadJarException;
import dev.keel.kernel.jar.JarCopy;
import dev.keel.kernel.jar.JarImage;
import dev.keel.kernel.jar.JarName;
import dev.keel.kernel.jar.JarReader;
import dev.keel.kernel.log.Notices;
import dev.keel.kernel.osgi.ScratchFolder;
import dev.keel.kernel.watch.FileStamp;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the jar files, and reads each once it is whole. It belongs to the worker thread. */
final class JarScanner {
  /** Is told when a file's content has changed, or the file has gone. */
  interface Listener {
    void changed(WatchedJar jar, @Nullable JarImage before);
  }

  private static final Logger LOG = LoggerFactory.getLogger(JarScanner.class);

  /** How long a file must rest before it is read, which also gathers jars that arrive together. */
  private static final long QUIET = TimeUnit.MILLISECONDS.toNanos(12);

  /** How long a missing or broken file may be one that is still on its way. */
  private static final long GRACE = TimeUnit.MILLISECONDS.toNanos(500);

  private final ScratchFolder scratch;
  private final Notices notices;
  private final Listener listener;
  private final Map<Path, Integer> folders = new LinkedHashMap<>();
  private final Map<Path, Integer> singles = new HashMap<>();
  private final Map<Path, WatchedJar> jars = new TreeMap<>();
  private final Set<Path> copies = new HashSet<>();
  private long arrivals;

  JarScanner(ScratchFolder scratch, Notices notices, Listener listener) {
    this.scratch = scratch;
    this.notices = notices;
    this.listener = listener;
  }

  Collection<WatchedJar> jars() {
    return jars.values();
  }

  @Nullable WatchedJar jar(Path file) {
    return jars.get(file);
  }

  void addFolder(Path folder, int tier) {
    folders.merge(folder, tier, Math::max);
  }

  void addFile(Path file, int tier) {
    singles.put(file, tier);
  }

  /**
   * Looks at every file, and reads those that are due.
   *
   * @param written files that may have changed although they look the same
   * @param atOnce whether to take files as they are, without waiting for them to rest
   */
  void scan(Set<Path> written, boolean atOnce) {
    long now = System.nanoTime();
    list()
        .forEach((file, tier) -> jars.computeIfAbsent(file, f -> found(f, tier, now)).tier = tier);
    List<WatchedJar> due = new ArrayList<>();
    for (WatchedJar jar : jars.values()) {
      FileStamp stamp = FileStamp.of(jar.file);
      if (!stamp.equals(jar.stamp) || written.contains(jar.file)) {
        jar.stamp = stamp;
        jar.unread = true;
        jar.changedAt = now;
        jar.dueAt = now + (stamp.equals(FileStamp.ABSENT) ? GRACE : QUIET);
      }
      if (jar.unread && (now - jar.dueAt >= 0 || (atOnce && jar.stamp.size() >= 0))) {
        due.add(jar);
      }
    }
    due.sort(Comparator.comparing(jar -> jar.stamp.modified()));
    for (WatchedJar jar : due) {
      if (jar.stamp.equals(FileStamp.ABSENT)) {
        jars.remove(jar.file);
        if (!jar.hash.isEmpty()) {
          listener.changed(jar, jar.latest);
        }
      } else {
        read(jar, now - jar.changedAt >= GRACE || (atOnce && isOld(jar)));
      }
    }
  }

  /** Nanoseconds until a file is due, or -1 if none is waiting. */
  long nextDue() {
    long now = System.nanoTime();
    return jars.values().stream()
        .filter(jar -> jar.unread)
        .mapToLong(jar -> Math.max(0, jar.dueAt - now))
        .min()
        .orElse(-1);
  }

  /** Whether some file is about to be read, so that a swap should wait and take it along. */
  boolean isGathering() {
    return jars.values().stream().anyMatch(jar -> jar.unread && jar.stamp.size() >= 0);
  }

  /** Deletes the copies that neither a file nor one of these images stands for. */
  void sweep(Stream<JarImage> inUse) {
    Set<Path> unused = new HashSet<>(copies);
    Stream.concat(inUse, jars.values().stream().flatMap(jar -> jar.images().stream()))
        .forEach(image -> unused.remove(image.copy()));
    unused.forEach(ScratchFolder::delete);
    copies.removeAll(unused);
  }

  private static WatchedJar found(Path file, int tier, long now) {
    WatchedJar jar = new WatchedJar(file, tier);
    jar.unread = true;
    jar.changedAt = now;
    jar.dueAt = now + GRACE;
    return jar;
  }

  private static boolean isOld(WatchedJar jar) {
    long age = System.currentTimeMillis() - jar.stamp.modified().toMillis();
    return Math.abs(age) >= TimeUnit.NANOSECONDS.toMillis(GRACE);
  }

  private Map<Path, Integer> list() {
    Map<Path, Integer> files = new HashMap<>();
    folders.forEach(
        (folder, tier) -> {
          try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, JarName::isJar)) {
            entries.forEach(file -> files.put(file, tier));
          } catch (NoSuchFileException e) {
            // It is watched all the same, and may be made later.
          } catch (IOException | DirectoryIteratorException e) {
            LOG.trace("{} cannot be listed: {}", folder, e.toString());
          }
        });
    singles.forEach(
        (file, tier) -> {
          if (Files.exists(file)) {
            files.put(file, tier);
          }
        });
    return files;
  }

  /** Taking a build that has lost its list of plugins for a library would end the game. */
  private JarImage checked(WatchedJar jar, JarImage image) throws BadJarException {
    List<String> unlisted = image.code().pluginClasses();
    if (image.plugins().isEmpty()) {
      if (jar.latest != null && !jar.latest.plugins().isEmpty()) {
        throw new BadJarException("it no longer names a plugin in " + JarReader.PLUGIN_LIST);
      } else if (!unlisted.isEmpty()) {
        notices.warn(
            jar.file.getFileName()
                + ": warning: "
                + unlisted.get(0)
                + " will not run, because "
                + JarReader.PLUGIN_LIST
                + " does not name it");
      }
    }
    return image;
  }

  private void read(WatchedJar jar, boolean lastChance) {
    Path copy = scratch.next(".jar");
    copies.add(copy);
    String hash = jar.stamp.toString();
    JarImage image = null;
    String problem = "";
    try {
      JarCopy taken = JarCopy.take(jar.file, copy);
      hash = taken.hash();
      image = hash.equals(jar.hash) ? null : checked(jar, JarReader.read(taken));
    } catch (BadJarException e) {
      if (e.mayBeUnfinished() && !lastChance) {
        jar.dueAt = jar.changedAt + GRACE;
        return;
      }
      problem = e.reason();
    }
    if (!FileStamp.of(jar.file).equals(jar.stamp)) {
      return; // Written to while it was being copied. The next scan starts over.
    }
    jar.unread = false;
    if (!hash.equals(jar.hash)) {
      JarImage before = jar.latest;
      jar.hash = hash;
      jar.problem = problem;
      if (image == null) {
        String name = String.valueOf(jar.file.getFileName());
        notices.event(BundleEvent.Kind.REFUSED, name, name + ": refused: " + problem, null);
      } else {
        jar.latest = image;
        jar.arrival = ++arrivals;
        listener.changed(jar, before);
      }
    }
  }
}
