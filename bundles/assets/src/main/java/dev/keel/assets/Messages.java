package dev.keel.assets;

import dev.keel.api.assets.Asset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Tells the user of each problem once, and of reloads in one line. Frame thread only. */
final class Messages {
  /** How long a file has to stay bad. Editors delete, write in parts and rename. */
  private static final long DOUBT_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private final Catalog catalog;
  private final Consumer<String> notices;
  private final Deque<Entry> suspects = new ArrayDeque<>();
  private final Set<String> reloaded = new LinkedHashSet<>();

  Messages(Catalog catalog, Consumer<String> notices) {
    this.catalog = catalog;
    this.notices = notices;
    for (Entry entry : catalog.inOrder()) {
      if (entry.suspicion != null) {
        suspect(entry, entry.suspicion);
      }
    }
  }

  /** Sets an asset's state and problem, and tells the problem unless it has been told. */
  void tell(Entry entry, Asset.State state, String problem) {
    if (!problem.equals(entry.asset().problem())) {
      withdraw(entry);
    }
    entry.suspicion = null;
    entry.fileProblem = null;
    entry.control.setState(state, problem);
    if (!catalog.told.add(problem)) {
      return;
    }
    // After a question or a full stop, such as that of a suggestion, a new sentence begins.
    boolean ended = problem.endsWith("?") || problem.endsWith(".");
    if (state != Asset.State.FAILED) {
      notices.accept(problem + (ended ? " The" : "; the") + " last good version stays");
    } else if (entry.texture != null) {
      notices.accept(problem + (ended ? " A" : "; a") + " placeholder is shown");
    } else {
      notices.accept(problem);
    }
  }

  /** Tells the problem of a reload later, unless the file changes again. */
  void suspect(Entry entry, String problem) {
    entry.suspicion = problem;
    entry.confirmedAt = System.nanoTime() + DOUBT_NANOS;
    suspects.add(entry);
  }

  /** Forgets an asset's problem, so that it is told if it comes back. */
  void withdraw(Entry entry) {
    entry.suspicion = null;
    entry.fileProblem = null;
    catalog.told.remove(entry.asset().problem());
  }

  void reloaded(Entry entry) {
    reloaded.add(entry.key.uri());
  }

  /**
   * Once a frame: tells what is due.
   *
   * @param idle whether nothing is loading, so that files which changed together are all there
   */
  void flush(boolean idle) {
    for (int left = suspects.size(); left > 0; left--) {
      Entry entry = suspects.remove();
      String problem = entry.suspicion;
      if (problem != null && System.nanoTime() - entry.confirmedAt < 0) {
        suspects.add(entry);
      } else if (problem != null) {
        tell(entry, entry.state(), problem);
      }
    }
    if (idle && !reloaded.isEmpty()) {
      int others = reloaded.size() - 1;
      notices.accept(
          "Reloaded "
              + reloaded.iterator().next()
              + (others > 0 ? " and " + others + " more" : ""));
      reloaded.clear();
    }
  }
}
