package dev.keel.assets;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The threads that load. They start when there is work, and end soon after it. */
final class Workers {
  private static final long IDLE_MILLIS = 500;

  /**
   * Decoding pauses while this many bytes wait for the renderer. More would only lengthen
   * collections.
   */
  private static final long MOST_BACKLOG = 8L << 20;

  private final BlockingDeque<Job> queue = new LinkedBlockingDeque<>();
  private final Queue<Job> finished = new ConcurrentLinkedQueue<>();
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final AtomicLong backlog = new AtomicLong();
  private volatile boolean closed;
  private int limit = 1;

  void limit(int threads) {
    limit = threads;
  }

  /** Queues a job. It may wait for the next {@link #wake}. */
  void submit(Job job, boolean first) {
    if (first) {
      queue.addFirst(job);
    } else {
      queue.addLast(job);
    }
  }

  /**
   * Call this from the bundle's own callbacks only: a new thread holds on to its caller's classes.
   */
  void wake() {
    while (threads.size() < Math.min(limit, queue.size())) {
      Thread thread = new Thread(this::work, "keel-assets");
      thread.setDaemon(true);
      thread.setContextClassLoader(Workers.class.getClassLoader());
      threads.add(thread);
      thread.start();
    }
  }

  /** The next job that a worker is through with, or null. Another thread may be finishing it. */
  @Nullable Job poll() {
    return finished.poll();
  }

  /** Counts decoded bytes in, or out again. Any thread may call it. */
  void addBacklog(long bytes) {
    if (backlog.addAndGet(bytes) <= MOST_BACKLOG && bytes < 0) {
      threads.forEach(LockSupport::unpark);
    }
  }

  /** A job under way runs to its end, and nobody takes its result. */
  void close() {
    closed = true;
    queue.clear();
    for (Thread thread : threads) {
      queue.add(
          new Job() {
            @Override
            void work() {}
          });
      LockSupport.unpark(thread);
    }
  }

  private void work() {
    try {
      for (Job job = next(); job != null && !closed; job = next()) {
        job.run();
        finished.add(job);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      threads.remove(Thread.currentThread());
    }
  }

  private @Nullable Job next() throws InterruptedException {
    while (backlog.get() > MOST_BACKLOG && !closed) {
      LockSupport.park(this);
    }
    return closed ? null : queue.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
  }
}
