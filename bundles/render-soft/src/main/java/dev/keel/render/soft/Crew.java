package dev.keel.render.soft;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share out numbered jobs. The caller is one of them. Unlike an executor, this
 * allocates nothing for a job, and its threads have ended when {@link #close} returns.
 */
final class Crew implements AutoCloseable {
  private static final int NONE = -1;

  private final IntConsumer caller;
  private final List<Thread> threads = new ArrayList<>();

  // Guarded by this
  private int next;
  private int count;
  private int unfinished;
  private boolean closed;
  private @Nullable Throwable failure;

  /** Gives each worker but the first a thread of its own. */
  Crew(List<? extends IntConsumer> workers) {
    caller = workers.get(0);
    for (IntConsumer worker : workers.subList(1, workers.size())) {
      Thread thread = new Thread(() -> serve(worker), "keel-render-soft-" + (threads.size() + 1));
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
  }

  /** Does jobs 0 to {@code jobs - 1}. When all have ended, it throws what any of them threw. */
  void perform(int jobs) {
    synchronized (this) {
      next = 0;
      count = jobs;
      unfinished = jobs;
      notifyAll();
    }
    for (int job = claim(); job != NONE; job = claim()) {
      attempt(caller, job);
    }
    Throwable thrown = awaitFinish();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    passOn(interrupted);
  }

  private void serve(IntConsumer worker) {
    for (int job = awaitJob(); job != NONE; job = awaitJob()) {
      attempt(worker, job);
    }
  }

  private void attempt(IntConsumer worker, int job) {
    try {
      worker.accept(job);
      finish(null);
    } catch (RuntimeException | Error e) {
      finish(e);
    }
  }

  private synchronized int claim() {
    return next < count ? next++ : NONE;
  }

  private synchronized int awaitJob() {
    while (next == count && !closed) {
      try {
        wait();
      } catch (InterruptedException e) {
        // The others take over this thread's share.
        return NONE;
      }
    }
    return claim();
  }

  private synchronized void finish(@Nullable Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
    if (--unfinished == 0) {
      notifyAll();
    }
  }

  /** Outlasts an interrupt, as the caller may change what the jobs read once this returns. */
  private synchronized @Nullable Throwable awaitFinish() {
    boolean interrupted = false;
    while (unfinished > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    passOn(interrupted);
    Throwable thrown = failure;
    failure = null;
    return thrown;
  }

  private static void passOn(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
