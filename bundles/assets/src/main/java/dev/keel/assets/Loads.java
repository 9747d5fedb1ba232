package dev.keel.assets;

import dev.keel.api.Contribution;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.render.Deadline;
import dev.keel.assets.texture.Reel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes each request through its stages: queued, decoded on a worker, uploaded with its
 * dependencies done, and shown. Frame thread only.
 */
final class Loads {
  private static final int MOST_ATTEMPTS = 3;

  private final LoadJob.Tools tools;
  private final Results results;
  private final TextureStock textures;
  private final Set<Entry> open = new LinkedHashSet<>();
  private final Deque<LoadJob> staged = new ArrayDeque<>();

  /** Admitted, with no job yet: a game may ask for hundreds at once, so asking has to be cheap. */
  private final Deque<Entry> fresh = new ArrayDeque<>();

  private final Deque<Entry> orphans = new ArrayDeque<>();

  /** Those that were refused for closing a cycle, which another file may since have opened. */
  private final Set<Entry> cyclic = new LinkedHashSet<>();

  private boolean missedChange;

  Loads(LoadJob.Tools tools, Results results, TextureStock textures) {
    this.tools = tools;
    this.results = results;
    this.textures = textures;
  }

  /** Takes up what an earlier version left. */
  void resume() {
    for (Entry entry : tools.catalog().inOrder()) {
      textures.add(entry);
      if (!entry.isReferenced()) {
        orphans.add(entry);
      }
      if (entry.need != Entry.Need.NOTHING) {
        submit(entry, false, 0);
      }
    }
  }

  /** Starts the first load of an entry that has just been referred to, if that is still to do. */
  void admit(Entry entry) {
    if (tools.catalog().admit(entry)) {
      textures.add(entry);
      entry.need = Entry.Need.LOAD;
      fresh.add(entry);
    }
  }

  /** Reads an entry's file again, before all first loads that are queued. */
  void reload(Entry entry) {
    entry.need = Entry.Need.LOAD;
    entry.suspicion = null;
    submit(entry, true, 0);
  }

  /** Makes an entry's value again from its last good bytes, unless a job is at it. */
  void remake(Entry entry, boolean first) {
    if (entry.need == Entry.Need.NOTHING) {
      entry.need = Entry.Need.REMAKE;
      submit(entry, first, 0);
    }
  }

  /** Gives up the work on an entry. */
  void abandon(Entry entry) {
    drop(entry);
    entry.need = Entry.Need.NOTHING;
    open.remove(entry);
  }

  /** Notes an entry that may have lost its last reference. */
  void orphan(Entry entry) {
    orphans.add(entry);
  }

  /** Unloads what nobody refers to, until the time is up. */
  void sweep(Deadline deadline) {
    for (Entry entry = orphans.poll(); entry != null; entry = orphans.poll()) {
      if (!entry.isReferenced() && entry.state() != Asset.State.RELEASED) {
        abandon(entry);
        release(entry.dependencies);
        entry.dependencies = List.of();
        cyclic.remove(entry);
        results.unload(entry);
        if (deadline.hasPassed()) {
          return;
        }
      }
    }
  }

  boolean isIdle() {
    return open.isEmpty() && fresh.isEmpty();
  }

  /** Whether a file may have changed while it was loading. Asking resets it. */
  boolean takeMissedChange() {
    boolean missed = missedChange;
    missedChange = false;
    return missed;
  }

  /** Moves on what the workers have finished, until the time is up. */
  void advance(Deadline deadline) {
    submitFresh(deadline);
    Job job;
    do {
      job = tools.workers().poll();
      if (job instanceof LoadJob load && load.isDone()) {
        stage(load);
      }
    } while (job != null && !deadline.hasPassed());
    for (int left = staged.size(); left > 0; left--) {
      // It stays in the queue through the upload, in which the renderer may throw.
      LoadJob next = staged.element();
      if (isCurrent(next)
          && next.value instanceof Reel reel
          && !textures.upload(reel.frames(), deadline)) {
        if (deadline.hasPassed()) {
          return;
        }
        // The renderer is at it on another thread, and can take more.
        staged.add(staged.remove());
        continue;
      }
      staged.remove();
      next.clearBacklog();
      if (!isCurrent(next)) {
        continue;
      } else if (waitsFor(next) != null) {
        staged.add(next);
        continue;
      }
      commit(next);
      if (deadline.hasPassed()) {
        return;
      }
    }
  }

  /** Does all that is left to do for an entry, but its upload. */
  void finish(Entry entry) {
    Deque<Entry> waiting = new ArrayDeque<>(List.of(entry));
    while (!waiting.isEmpty()) {
      submitIfDue(waiting.element());
      LoadJob job = waiting.element().job;
      if (job == null) {
        waiting.pop();
        continue;
      }
      job.finish();
      stage(job);
      if (isCurrent(job)) {
        Entry dependency = waitsFor(job);
        if (dependency == null) {
          commit(job);
        } else {
          waiting.push(dependency);
        }
      }
    }
  }

  /** Does all that is left to do, in the order in which it was asked for. */
  void finishAll() {
    for (submitFresh(Deadline.NONE); !open.isEmpty(); submitFresh(Deadline.NONE)) {
      tools.workers().wake();
      Entry entry = open.iterator().next();
      finish(entry);
      textures.upload(entry.frames, Deadline.NONE);
    }
  }

  private void submitFresh(Deadline deadline) {
    for (Entry entry = fresh.poll();
        entry != null;
        entry = deadline.hasPassed() ? null : fresh.poll()) {
      submitIfDue(entry);
    }
  }

  private void submitIfDue(Entry entry) {
    if (entry.job == null && entry.need != Entry.Need.NOTHING) {
      submit(entry, false, 0);
    }
  }

  private void submit(Entry entry, boolean first, int attempt) {
    drop(entry);
    LoadJob job = new LoadJob(entry, tools);
    job.attempt = attempt;
    entry.job = job;
    open.add(entry);
    tools.workers().submit(job, first);
  }

  private void drop(Entry entry) {
    LoadJob job = entry.job;
    if (job != null) {
      entry.job = null;
      job.discard();
      if (job.staged) {
        release(job.dependencies);
        if (job.value instanceof Reel reel) {
          textures.release(reel.frames());
        }
      }
    }
  }

  private void stage(LoadJob job) {
    if (job.staged) {
      return;
    }
    List<Entry> dependencies = job.decoding.dependencies();
    orphans.addAll(dependencies);
    if (!isCurrent(job)) {
      return;
    } else if (isOutdated(job)
        || dependencies.stream().anyMatch(d -> d.state() == Asset.State.RELEASED)) {
      submit(job.entry, true, job.attempt);
      return;
    }
    String problem = job.problem == null ? Cycles.through(job.entry, dependencies) : job.problem;
    if (problem != null) {
      if (job.problem == null) {
        cyclic.add(job.entry);
      }
      fail(job, problem);
      return;
    }
    job.staged = true;
    job.dependencies = dependencies;
    staged.add(job);
    for (Entry dependency : dependencies) {
      dependency.dependents++;
      admit(dependency);
    }
  }

  private void fail(LoadJob job, String problem) {
    Entry entry = job.entry;
    boolean disturbed = job.unlucky || (!job.remake && job.changes != tools.files().changes());
    if (disturbed && job.attempt + 1 < MOST_ATTEMPTS) {
      submit(entry, true, job.attempt + 1);
      return;
    }
    abandon(entry);
    noteStamps(job);
    if (results.fail(entry, problem, job.remake)) {
      remake(entry, true);
    }
  }

  private void commit(LoadJob job) {
    Entry entry = job.entry;
    if (isOutdated(job)) {
      submit(entry, true, job.attempt);
      return;
    }
    cyclic.remove(entry);
    if (!cyclic.isEmpty() && !job.dependencies.containsAll(entry.dependencies)) {
      cyclic.forEach(this::reload);
      cyclic.clear();
    }
    release(entry.dependencies);
    entry.dependencies = job.dependencies;
    // What the job held is now the entry's.
    entry.job = null;
    job.discard();
    abandon(entry);
    noteStamps(job);
    results.succeed(job);
  }

  private void noteStamps(LoadJob job) {
    if (!job.remake) {
      job.entry.stamps = Map.copyOf(job.stamps);
      missedChange |= job.changes != tools.files().changes();
    }
  }

  /** Whether other loaders might have given another result, or the value's classes are gone. */
  @SuppressWarnings("ReferenceEquality") // The list is the same object until it changes.
  private boolean isOutdated(LoadJob job) {
    List<Contribution<AssetLoader<?>>> now = tools.loaders().all();
    return job.loaders != now && (job.problem != null || !now.contains(job.decoding.loader()));
  }

  private void release(List<Entry> dependencies) {
    dependencies.forEach(dependency -> dependency.dependents--);
    orphans.addAll(dependencies);
  }

  private static boolean isCurrent(LoadJob job) {
    return job.entry.job == job;
  }

  private static @Nullable Entry waitsFor(LoadJob job) {
    for (; job.dependenciesDone < job.dependencies.size(); job.dependenciesDone++) {
      Entry dependency = job.dependencies.get(job.dependenciesDone);
      if (dependency.need != Entry.Need.NOTHING && !dependency.asset().isDone()) {
        return dependency;
      }
    }
    return null;
  }
}
