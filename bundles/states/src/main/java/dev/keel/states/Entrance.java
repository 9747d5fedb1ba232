package dev.keel.states;

import dev.keel.api.ServiceUnavailableException;
import dev.keel.api.state.Pending;
import dev.keel.api.states.Loading;
import dev.keel.api.states.runner.Batch;
import dev.keel.api.states.runner.Entry;
import dev.keel.api.states.runner.StackStorage;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/** Takes states from {@code preload} through {@code init} and {@code wire}, the lowest first. */
final class Entrance {
  private interface Hook {
    void run() throws Exception;
  }

  private final Tasks tasks;
  private final Failures failures;

  Entrance(Tasks tasks, Failures failures) {
    this.tasks = tasks;
    this.failures = failures;
  }

  /**
   * Wires the states that were running before a swap. Doing it while the game starts means that
   * their commands are there for its first frame. One whose assets are being made anew is wired in
   * that frame, or later.
   */
  void rewire(StackStorage stack) {
    for (Entry entry : stack.entries) {
      if (!entry.initialised || !hasItsAssets(entry)) {
        return;
      }
      run(stack, entry);
    }
  }

  /** Takes each state as far as it can go. For a running one that allocates nothing. */
  void advance(StackStorage stack) {
    boolean belowRuns = true;
    for (int i = 0; i < stack.entries.size(); i++) {
      Entry entry = stack.entries.get(i);
      advance(stack, entry, belowRuns);
      belowRuns = entry.running;
    }
  }

  /** Whether all is there that it preloaded, or that a background load has already brought it. */
  private static boolean hasItsAssets(Entry entry) {
    Set<Pending> brought = new HashSet<>(entry.assets);
    for (Batch underWay : entry.background) {
      underWay.required.forEach(brought::remove);
      underWay.optional.forEach(brought::remove);
    }
    return brought.stream().allMatch(Pending::isDone)
        && Batches.isDone(entry.preloaded)
        && Batches.problemOf(entry.preloaded) == null;
  }

  private void advance(StackStorage stack, Entry entry, boolean belowRuns) {
    if (entry.problem != null && !Failures.isMended(entry)) {
      return;
    }
    entry.forgetFailure();
    if (!entry.initialised && !entry.queued && !preload(stack, entry)) {
      return;
    }
    tasks.collect(stack, entry.preloaded);
    for (int i = 0; i < entry.background.size(); i++) {
      tasks.collect(stack, entry.background.get(i));
    }
    // A running state waits again while an asset is made anew, as after a swap of its loader.
    if (!belowRuns || !Batches.isDone(entry.preloaded)) {
      entry.running = false;
    } else if (!entry.running) {
      enter(stack, entry);
    }
  }

  private boolean preload(StackStorage stack, Entry entry) {
    Tasks.cancel(entry);
    entry.background.clear();
    entry.assets.clear();
    entry.preloaded = new Batch("preload");
    stack.link().needsSweep = true;
    Loading loading = new Loading(stack, entry, entry.preloaded);
    entry.queued = attempt(stack, entry, "preload", () -> entry.state.preload(loading));
    return entry.queued;
  }

  private void enter(StackStorage stack, Entry entry) {
    String problem = Batches.end(stack, entry.preloaded);
    if (problem != null) {
      abandon(stack, entry);
      failures.report(stack, entry, problem, null);
      return;
    }
    if (!entry.initialised) {
      if (!attempt(stack, entry, "init", entry.state::init)) {
        return;
      }
      entry.initialised = true;
      Batches.keepOnlyAssets(entry.preloaded);
    }
    run(stack, entry);
  }

  private static void run(StackStorage stack, Entry entry) {
    if (!entry.wired) {
      try {
        entry.state.wire(entry.scope);
      } catch (RuntimeException | Error thrown) {
        unwire(stack, entry); // If the fault was a service's, it is tried again.
        throw thrown;
      }
      entry.wired = true;
    }
    entry.running = true;
  }

  /** Runs a hook, and if it throws takes back what it has asked for. */
  private boolean attempt(StackStorage stack, Entry entry, String name, Hook hook) {
    int changes = stack.changes.size();
    int sent = stack.sent.size();
    try {
      hook.run();
      return true;
    } catch (Throwable thrown) {
      truncate(stack.changes, changes);
      truncate(stack.sent, sent);
      abandon(stack, entry);
      if (thrown instanceof ServiceUnavailableException absent) {
        throw absent; // The game waits for the service, and then the state starts over.
      }
      failures.report(stack, entry, Traces.summary(name, thrown), thrown);
      return false;
    }
  }

  private static void abandon(StackStorage stack, Entry entry) {
    if (!entry.initialised) {
      entry.queued = false;
      Tasks.cancel(entry);
      unwire(stack, entry);
    }
  }

  private static void unwire(StackStorage stack, Entry entry) {
    entry.scope.revokeAll(false, thrown -> Traces.blame(stack, thrown));
  }

  private static <T> void truncate(Queue<T> queue, int size) {
    List<T> earlier = queue.stream().limit(size).toList();
    queue.clear();
    queue.addAll(earlier);
  }
}
