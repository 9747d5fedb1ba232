package dev.keel.tools.dev;

import dev.keel.kernel.watch.FolderWatcher;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Notices saves. The files' stamps are the truth, and the system's events only say when to look, so
 * a lost event costs time and nothing else. One thread at a time.
 */
final class Saves implements AutoCloseable {
  /**
   * @param poll between two looks when no event comes
   * @param quiet for which the files have to rest, so that those saved together are built together
   * @param grace for a file that has gone or is empty to come back
   * @param limit after which files that never rest are taken as they are
   */
  record Timing(Duration poll, Duration quiet, Duration grace, Duration limit) {
    /** Java hears of no changes on macOS. */
    static final Timing USUAL =
        new Timing(
            Duration.ofMillis(System.getProperty("os.name").startsWith("Mac") ? 80 : 400),
            Duration.ofMillis(25),
            Duration.ofMillis(300),
            Duration.ofSeconds(3));
  }

  private final Supplier<Inputs> look;
  private final Timing timing;
  private final Semaphore events = new Semaphore(0);
  private final FolderWatcher watcher;
  private volatile Inputs seen;
  private Inputs taken;

  // These two belong to the watcher's thread.
  private Set<Path> watched = Set.of();
  private boolean newlyWatched;

  /** Takes the files as they are now for the start. */
  Saves(Supplier<Inputs> look, Timing timing) {
    this.look = look;
    this.timing = timing;
    seen = look.get();
    taken = seen;
    watcher = new FolderWatcher("keel-sources", this::foldersToWatch, this::heard);
    watcher.start();
  }

  /** Waits until the files have changed and come to rest. */
  void await() throws InterruptedException {
    while (!isPending()) {
      if (events.tryAcquire(timing.poll().toNanos(), TimeUnit.NANOSECONDS)) {
        events.drainPermits();
      }
    }
    long began = System.nanoTime();
    long changed = began;
    while (System.nanoTime() - began < timing.limit().toNanos()) {
      Duration rest = seen.looksUnfinished(taken) ? timing.grace() : timing.quiet();
      Inputs before = seen;
      TimeUnit.NANOSECONDS.sleep(timing.quiet().toNanos());
      seen = look.get();
      if (!seen.files().equals(before.files())) {
        changed = System.nanoTime();
      } else if (System.nanoTime() - changed >= rest.toNanos()) {
        break;
      }
    }
    taken = seen;
  }

  /** Whether the files have changed since {@link #await} last returned. */
  boolean isPending() {
    seen = look.get();
    return !seen.files().equals(taken.files());
  }

  @Override
  public void close() {
    watcher.close();
  }

  private Set<Path> foldersToWatch() {
    Set<Path> folders = seen.folders();
    newlyWatched = !watched.containsAll(folders);
    watched = folders;
    return folders;
  }

  /** What happened in a folder before it was watched has given no event. */
  private void heard(Set<Path> written) {
    if (!written.isEmpty() || newlyWatched) {
      events.release();
    }
  }
}
