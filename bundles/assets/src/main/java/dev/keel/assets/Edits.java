package dev.keel.assets;

import dev.keel.api.assets.Asset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reloads the assets whose files have changed. The file system says only that something has, so a
 * worker compares stamps: first those of the files that were edited last, as work goes on in them,
 * and then all. It allocates nothing while nothing changes.
 */
final class Edits {
  private static final Logger LOG = LoggerFactory.getLogger(Edits.class);
  private static final int MOST_RECENT = 32;

  /** A check of all that takes longer than this is followed by a rest, several times as long. */
  private static final long SLOW_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private static final int REST = 5;

  private final LoadJob.Tools tools;
  private final Loads loads;
  private final Deque<Entry> recent = new ArrayDeque<>();
  private @Nullable Check check;
  private boolean watching = true;
  private boolean recentDue;
  private boolean allDue = true;
  private long restEnds = System.nanoTime();
  private boolean slow;
  private long seenChanges;

  private final class Check extends Job {
    final Map<Entry, Map<String, String>> changed = new HashMap<>();
    final boolean whole;
    final Collection<Entry> entries;
    boolean complete;
    long nanos;

    Check(boolean whole) {
      this.whole = whole;
      entries = whole ? tools.catalog().all() : List.copyOf(recent);
    }

    @Override
    void work() {
      long began = System.nanoTime();
      try {
        for (Entry entry : entries) {
          Map<String, String> stamps = entry.stamps;
          stamps.forEach(
              (uri, stamp) -> {
                if (!stamp.equals(LoadJob.stampOf(tools.files(), uri))) {
                  changed.put(entry, stamps);
                }
              });
        }
        complete = true;
      } catch (RuntimeException | LinkageError e) {
        LOG.debug("The files cannot be checked now", e);
      }
      nanos = System.nanoTime() - began;
    }
  }

  Edits(LoadJob.Tools tools, Loads loads) {
    this.tools = tools;
    this.loads = loads;
  }

  void watch(boolean watching) {
    this.watching = watching;
  }

  /** Takes the result of a check, and starts the next if one is due. */
  void follow() {
    if (check != null && check.isDone()) {
      conclude(check);
    }
    note();
    if (check != null || !watching) {
      return;
    } else if (recentDue && slow && !recent.isEmpty()) {
      check = new Check(false);
    } else if (allDue && System.nanoTime() - restEnds >= 0) {
      allDue = false;
      check = tools.catalog().all().isEmpty() ? null : new Check(true);
    }
    recentDue = false;
    if (check != null) {
      tools.workers().submit(check, true);
    }
  }

  /**
   * Checks here and now, so that the frame in which a mount takes effect is the same in each run.
   */
  void followAtOnce() {
    note();
    if (allDue && watching) {
      allDue = false;
      Check whole = new Check(true);
      whole.run();
      conclude(whole);
    }
  }

  private void note() {
    long changes = tools.files().changes();
    if (loads.takeMissedChange() || changes != seenChanges) {
      recentDue = true;
      allDue = true;
    }
    seenChanges = changes;
  }

  @SuppressWarnings("ReferenceEquality") // Each load sets another map.
  private void conclude(Check done) {
    check = null;
    allDue |= !done.complete;
    if (done.whole) {
      slow = done.nanos > SLOW_NANOS;
      restEnds = System.nanoTime() + (slow ? done.nanos * REST : 0);
    }
    List<Entry> changed = new ArrayList<>(done.changed.keySet());
    changed.sort(Comparator.comparingLong(entry -> entry.number));
    changed.removeIf(
        entry ->
            entry.stamps != done.changed.get(entry)
                || entry.need == Entry.Need.LOAD
                || entry.state() == Asset.State.RELEASED);
    for (Entry entry : changed) {
      loads.reload(entry);
      recent.remove(entry);
      recent.addFirst(entry);
      if (recent.size() > MOST_RECENT) {
        recent.removeLast();
      }
    }
  }
}
