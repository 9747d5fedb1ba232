package dev.keel.store;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

/** The one thread that touches files, so that jobs are done in order. It starts on first need. */
final class Worker implements AutoCloseable {

  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

  // Made now, as a thread keeps the class loaders of the stack that makes it: later, a game's.
  private final Thread thread = new Thread(this::work, "keel-store");

  /** System.exit stops no plugin, and would end the thread in the middle of its queue. */
  private final Thread exitHook = new Thread(this::finish, "keel-store-exit");

  private boolean started;
  private boolean closed;

  /** Only the worker's own thread uses it. */
  private boolean ended;

  synchronized void submit(Runnable task) {
    if (closed) {
      throw new IllegalStateException("this version of the store has left");
    } else if (!started) {
      started = true;
      thread.setDaemon(true);
      thread.start();
      changeHooks(() -> Runtime.getRuntime().addShutdownHook(exitHook));
    }
    tasks.add(task);
  }

  /** Waits until all that has been submitted is done. */
  synchronized void finish() {
    if (started && !closed) {
      CompletableFuture.runAsync(() -> {}, tasks::add).join();
    }
  }

  @Override
  public synchronized void close() {
    finish();
    closed = true;
    tasks.add(() -> ended = true);
    changeHooks(() -> Runtime.getRuntime().removeShutdownHook(exitHook));
  }

  private void work() {
    while (!ended) {
      try {
        tasks.take().run();
      } catch (InterruptedException e) {
        // Only close ends this thread, or a save would be lost.
      }
    }
  }

  private static void changeHooks(Runnable change) {
    try {
      change.run();
    } catch (IllegalStateException exiting) {
      // The kernel's own hook is stopping the engine in good order, which ends in close.
    }
  }
}
