package dev.keel.kernel.swap;

import dev.keel.kernel.jar.JarImage;
import dev.keel.kernel.watch.FileStamp;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A jar file that the engine knows of. It belongs to the worker thread. */
final class WatchedJar {
  final Path file;

  /** A jar of a higher tier overrides one of the same identity in a lower tier. */
  int tier;

  /** When its content arrived, relative to the others'. */
  long arrival;

  FileStamp stamp = FileStamp.ABSENT;

  /** Whether it has changed since it was read, and since when it has looked as it does now. */
  boolean unread;

  long changedAt;

  /** When to look at it again while it is unread. */
  long dueAt;

  /** The hash of what was last read, whether or not that was usable. */
  String hash = "";

  /** Why the content cannot be read, or empty. */
  String problem = "";

  /** The newest content that could be read. */
  @Nullable JarImage latest;

  /** The newest content that has worked. */
  @Nullable JarImage good;

  WatchedJar(Path file, int tier) {
    this.file = file;
    this.tier = tier;
  }

  /** The newer one first. */
  List<JarImage> images() {
    return Stream.of(latest, good).filter(Objects::nonNull).toList();
  }
}
