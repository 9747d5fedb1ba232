package dev.keel.store;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** The one thread that touches files, so that jobs are done in order. It starts on first need. */
final class Worker implements AutoCloseable {
  private final Thread exitHook = new Thread(this::finish, "keel-store-exit");
  private volatile @Nullable ExecutorService executor;

  /** Frame thread only. */
  void submit(Runnable task) {
    ExecutorService running = executor;
    if (running == null) {
      running = Executors.newSingleThreadExecutor(Worker::newThread);
      executor = running;
      // System.exit stops no plugin, and would end the thread in the middle of its queue.
      changeHooks(() -> Runtime.getRuntime().addShutdownHook(exitHook));
    }
    running.execute(task);
  }

  /** Waits until all that has been submitted is done. */
  void finish() {
    ExecutorService running = executor;
    if (running != null) {
      try {
        CompletableFuture.runAsync(() -> {}, running).join();
      } catch (RejectedExecutionException closed) {
        // It was finished before it was shut down.
      }
    }
  }

  @Override
  public void close() {
    ExecutorService running = executor;
    if (running != null) {
      finish();
      running.shutdown();
      executor = null;
      changeHooks(() -> Runtime.getRuntime().removeShutdownHook(exitHook));
    }
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "keel-store");
    thread.setDaemon(true);
    return thread;
  }

  private static void changeHooks(Runnable change) {
    try {
      change.run();
    } catch (IllegalStateException exiting) {
      // The kernel's own hook is stopping the engine in good order, which ends in close.
    }
  }
}
