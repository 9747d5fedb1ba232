package dev.keel.api.states.runner;

import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import dev.keel.api.states.Job;
import dev.keel.api.store.Store;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What a stack has from one version of its game, and what has to outlast a swap of the runner. */
public final class GameLink {
  public final PluginContext context;
  public final StateRunner runner;

  /**
   * The assets on which the game holds one reference for its states. A rollback does not undo
   * references, so this is retained and not kept.
   */
  public final Set<Asset<?>> ledger;

  /** Whether this version can no longer be rolled back to states that it has ended. */
  public boolean proven;

  /** Whether the ledger may have assets that no state wants. */
  public boolean needsSweep = true;

  private @Nullable ThreadPoolExecutor workers;

  /**
   * Links a version that is starting.
   *
   * @throws UsageException if it has a stack already
   */
  @SuppressWarnings({
    "unchecked",
    "rawtypes"
  }) // Only this class retains anything under these names.
  public GameLink(PluginContext context, StateRunner runner) {
    long start = context.owner().starts();
    if (context
            .retain("keel.states.start", AtomicLong.class, AtomicLong::new, last -> {})
            .getAndSet(start)
        == start) {
      throw new UsageException(
          context.name() + " has started a state stack already; it can have one");
    }
    this.context = context;
    this.runner = runner;
    ledger = context.retain("keel.states.assets", Set.class, LinkedHashSet::new, Set::clear);
    context.onProven(() -> proven = true);
  }

  /** The game's view of the service. The game waits from now on whenever that is absent. */
  public Assets assets() {
    return context.require(Assets.class);
  }

  /** Likewise. */
  public Store store() {
    return context.require(Store.class);
  }

  /** Enters a reference that was just taken, or gives it back if the ledger has one. */
  public void hold(Asset<?> asset) {
    if (!ledger.add(asset)) {
      assets().release(asset);
    }
  }

  /**
   * Gives a job to a worker before the next frame. A thread remembers the classes on the stack that
   * made it, and there the runner's are not among them.
   */
  public void launch(Work work, Job<?> job) {
    FutureTask<?> future = new FutureTask<>(() -> job.run(done -> work.progress = (float) done));
    work.future = future;
    context.post(
        () -> {
          workers().execute(future);
          work.launched = true;
        });
  }

  private ThreadPoolExecutor workers() {
    if (workers == null) {
      int size = Math.max(2, Runtime.getRuntime().availableProcessors() - 1);
      workers =
          new ThreadPoolExecutor(
              size, size, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::newThread);
      workers.allowCoreThreadTimeOut(true);
      context.onLeave(workers::shutdownNow);
    }
    return workers;
  }

  private Thread newThread(Runnable loop) {
    Thread thread = new Thread(loop, "tasks of " + context.name());
    thread.setDaemon(true);
    return thread;
  }
}
