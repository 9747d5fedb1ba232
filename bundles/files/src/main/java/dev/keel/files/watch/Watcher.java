package dev.keel.files.watch;

import dev.keel.api.support.AtomicFiles;
import dev.keel.files.layer.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A thread that reports when edits to the mounted folders and packs have settled. What the system
 * cannot watch is polled, and what it does watch is checked now and then all the same.
 */
public final class Watcher implements AutoCloseable {
  /** Leaves some of the user's inotify watches to their editor. */
  public static final int MOST_WATCHES = 4096;

  static final long BEAT_MILLIS = 40;

  private static final Logger LOG = LoggerFactory.getLogger(Watcher.class);
  private static final long SETTLING_MILLIS = 5;
  private static final long IDLE_SURVEY_MILLIS = 1000;

  /** Called on the watcher's thread. */
  public interface Listener {
    /** Asked on every beat. */
    Targets targets();

    /** Something has changed: a file in a folder, or else maybe a pack or a source as a whole. */
    void changed(boolean sources);
  }

  private final Listener listener;
  private final Thread thread;
  private final Debounce files = new Debounce();
  private final Debounce sources = new Debounce();
  private final Set<Path> reported = new HashSet<>();
  private Targets targets = Targets.NONE;
  private Targets.Survey survey = Targets.NONE.survey();
  private long surveyDue;
  private volatile boolean closed;

  /** Starts it. With {@code mostWatches} 0, everything is polled. */
  public Watcher(Listener listener, int mostWatches) {
    this.listener = listener;
    thread = new Thread(() -> run(mostWatches), "keel-files");
    thread.setDaemon(true);
    thread.start();
  }

  /** Does not wait, because giving watches back can take the system longer than a frame. */
  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  private void run(int mostWatches) {
    try (SystemEvents events = new SystemEvents(mostWatches)) {
      FolderTrees trees = new FolderTrees(events, folder -> files.touch(folder, now()));
      long pollDue = now();
      while (!closed) {
        Targets wanted = listener.targets();
        if (!wanted.equals(targets)) {
          targets = wanted;
          surveyDue = now();
          // A new source may have gone again before anything was watching it.
          wanted.sources().forEach(source -> sources.touch(source, now()));
          wanted.packFolders().forEach(source -> sources.touch(source, now()));
        }
        if (now() >= surveyDue) {
          survey(events, trees);
        }
        trees.explore();
        if (now() >= pollDue) {
          pollDue = now() + BEAT_MILLIS / 2;
          trees.poll(now());
        }
        boolean busy = files.isWaiting() || sources.isWaiting() || trees.isExploring();
        long rest = Math.max(SETTLING_MILLIS, Math.min(BEAT_MILLIS, surveyDue - now()));
        events.await(busy ? SETTLING_MILLIS : rest, (in, entry) -> heard(trees, in, entry));
        report(trees);
      }
    } catch (InterruptedException | IOException e) {
      LOG.trace("The watcher has ended", e);
    }
  }

  private void heard(FolderTrees trees, Path folder, Path entry) {
    if (survey.concerns(folder, entry)) {
      surveyDue = Math.min(surveyDue, now() + SETTLING_MILLIS);
    }
    if (trees.contains(folder) && !AtomicFiles.isTemporary(Disk.name(entry))) {
      reported.add(folder);
      files.touch(entry, now());
    }
  }

  private void report(FolderTrees trees) {
    long now = now();
    if (sources.settle(now) && !closed) {
      listener.changed(true);
    }
    if (files.settle(now) && !closed) {
      // First, so that what this finds is covered by the report.
      reported.forEach(trees::scan);
      reported.clear();
      listener.changed(false);
    }
  }

  private void survey(SystemEvents events, FolderTrees trees) {
    Targets.Survey before = survey;
    survey = targets.survey();
    trees.setRoots(survey.trees());
    for (Path anchor : before.anchors()) {
      if (!survey.anchors().contains(anchor) && !trees.contains(anchor)) {
        events.forget(anchor);
      }
    }
    boolean watched = true;
    for (Path anchor : survey.anchors()) {
      watched &= events.watch(anchor);
    }
    Set<Path> all = new HashSet<>(before.stamps().keySet());
    all.addAll(survey.stamps().keySet());
    for (Path source : all) {
      if (!Objects.equals(before.stamps().get(source), survey.stamps().get(source))) {
        sources.touch(source, now());
      }
    }
    // After any difference it looks again at once: a new anchor was not watched a moment ago.
    long pause = watched ? IDLE_SURVEY_MILLIS : BEAT_MILLIS;
    surveyDue = now() + (sources.isWaiting() || !survey.equals(before) ? SETTLING_MILLIS : pause);
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }
}
