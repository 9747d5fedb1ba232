package dev.keel.api.render;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A thread to which a renderer lends the copies that it is making, so that {@link Renderer#upload}
 * costs the frame next to nothing. The renderer can take any of them back half done and finish it
 * itself. The thread runs only while it has work.
 *
 * <p>Frame thread only. A renderer closes it when it is deactivated.
 */
public final class UploadThread implements AutoCloseable {
  private static final long IDLE_MILLIS = 500;

  private final BlockingQueue<Loan> queue = new LinkedBlockingQueue<>();
  private final String name;
  private final Workplace workplace;
  private @Nullable Thread thread;

  /** What the thread has to set up for itself, such as a graphics context. */
  public interface Workplace {
    /** Nothing. */
    Workplace NONE = Runnable::run;

    /** Runs all of a thread's work, on that thread. */
    void host(Runnable work);
  }

  /** One copy in the making. Until it is over or recalled, only its {@link #work} may touch it. */
  public abstract static class Loan implements Deadline {
    private final Semaphore working = new Semaphore(1);
    private volatile boolean recalled;
    private volatile boolean over;

    /** For subclasses. */
    protected Loan() {}

    /**
     * Goes on with the copy until it is whole or the deadline has passed. What it throws is
     * dropped: the renderer meets the same fault on the frame thread when it tries to finish.
     */
    protected abstract void work(Deadline deadline);

    /** Whether the thread is through with it, so that {@link #recall} will not wait. */
    public final boolean isOver() {
      return over;
    }

    /** Takes the copy back, as soon as its work has looked at the deadline. */
    public final void recall() {
      recalled = true;
      working.acquireUninterruptibly();
      working.release();
    }

    @Override
    public final boolean hasPassed() {
      return recalled;
    }

    private void run() {
      working.acquireUninterruptibly();
      try {
        if (!recalled) {
          work(this);
        }
      } catch (RuntimeException | OutOfMemoryError ignored) {
        // See work.
      } finally {
        working.release();
        over = true;
      }
    }
  }

  public UploadThread(String name, Workplace workplace) {
    this.name = name;
    this.workplace = workplace;
  }

  /** Queues a copy. It may wait for the next {@link #wake}. */
  public void lend(Loan loan) {
    queue.add(loan);
  }

  /**
   * Starts the thread if there is work for it. Call this each frame from the renderer's own
   * callback, and not from {@code upload}: a new thread holds on to its callers' classes.
   */
  public void wake() {
    if (!queue.isEmpty() && (thread == null || !thread.isAlive())) {
      thread = new Worker();
      thread.start();
    }
  }

  /** Drops what is queued, and waits for the thread to end. Recall every loan first. */
  @Override
  public void close() {
    queue.clear();
    boolean interrupted = false;
    while (thread != null && thread.isAlive()) {
      thread.interrupt();
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    thread = null;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Worker extends Thread {
    Worker() {
      super(name);
      setDaemon(true);
    }

    @Override
    public void run() {
      workplace.host(this::serve);
    }

    private void serve() {
      try {
        Loan loan;
        while ((loan = queue.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS)) != null) {
          loan.run();
        }
      } catch (InterruptedException closed) {
        // The thread ends here.
      }
    }
  }
}
