package dev.keel.assets;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** Work that runs once: on a worker, or on the frame thread if that needs it first. */
abstract class Job {
  private final AtomicBoolean taken = new AtomicBoolean();
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();

  abstract void work();

  /** Does the work, unless it has been begun or cancelled. */
  final void run() {
    if (taken.compareAndSet(false, true)) {
      try {
        work();
      } finally {
        done.complete(true);
      }
    }
  }

  /** Does the work, or waits for the thread that is doing it. */
  final void finish() {
    run();
    done.join();
  }

  /** Drops it if it has not been begun. A thread is never interrupted, as that closes files. */
  final void cancel() {
    if (taken.compareAndSet(false, true)) {
      done.complete(false);
    }
  }

  final boolean isDone() {
    return done.isDone();
  }
}
