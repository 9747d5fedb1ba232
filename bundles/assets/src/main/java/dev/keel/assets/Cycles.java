package dev.keel.assets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds assets that depend on themselves, which would never be done and never be unloaded. */
final class Cycles {
  private Cycles() {}

  /** Describes the cycle that these dependencies of an entry would close, or returns null. */
  static @Nullable String through(Entry entry, List<Entry> dependencies) {
    Map<Entry, Entry> reachedFrom = new HashMap<>();
    Deque<Entry> next = new ArrayDeque<>();
    visit(entry, dependencies, reachedFrom, next);
    for (Entry at = next.poll(); at != null && !reachedFrom.containsKey(entry); at = next.poll()) {
      visit(at, at.dependencies, reachedFrom, next);
      LoadJob job = at.job;
      if (job != null) {
        visit(at, job.dependencies, reachedFrom, next);
      }
    }
    if (!reachedFrom.containsKey(entry)) {
      return null;
    }
    Deque<String> path = new ArrayDeque<>(List.of(entry.key.uri()));
    Entry at = entry;
    do {
      at = Objects.requireNonNull(reachedFrom.get(at));
      path.addFirst(at.key.uri());
    } while (at != entry);
    return entry.key.uri() + ": it depends on itself: " + String.join(" -> ", path);
  }

  private static void visit(
      Entry from, List<Entry> targets, Map<Entry, Entry> reachedFrom, Deque<Entry> next) {
    for (Entry target : targets) {
      if (reachedFrom.putIfAbsent(target, from) == null) {
        next.add(target);
      }
    }
  }
}
