package dev.keel.kernel.loop;

import com.typesafe.config.Config;
import java.util.concurrent.locks.LockSupport;

/** Holds the loop to the frame limit that applies. */
public final class FramePacer {
  private static final double AUTOMATIC = -1;

  private double focusedLimit = AUTOMATIC;
  private double unfocusedLimit = AUTOMATIC;
  private volatile boolean focused = true;
  private volatile double automaticLimit = 60;
  private boolean started;
  private long due;

  /** Takes the {@code loop} section. */
  public void configure(Config loop) {
    boolean waits = !loop.getBoolean("fixedStep");
    focusedLimit = waits ? limit(loop, "focusedLimit") : 0;
    unfocusedLimit = waits ? limit(loop, "unfocusedLimit") : 0;
  }

  /** Any thread may say which limit applies, and what {@code auto} stands for. */
  public void pace(boolean focused, double automaticLimit) {
    this.focused = focused;
    this.automaticLimit = automaticLimit;
  }

  /** Waits until the next frame is due. */
  public void await() {
    long until = nextDue(System.nanoTime());
    for (long left = until - System.nanoTime(); left > 0; left = until - System.nanoTime()) {
      try {
        // Only a sleep raises the timer's resolution on Windows; only a park is finer than 1 ms.
        if (left > 2_000_000) {
          Thread.sleep(left / 1_000_000 - 1);
        } else {
          LockSupport.parkNanos(left);
        }
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  /**
   * Counts from the last due time, so oversleeping does not add up; but never races to catch up.
   */
  long nextDue(long now) {
    double chosen = focused ? focusedLimit : unfocusedLimit;
    double limit = chosen == AUTOMATIC ? automaticLimit : chosen;
    long period = limit >= 1 ? (long) (1e9 / limit) : 0;
    due = started && due + period - now > 0 ? due + period : now;
    started = true;
    return due;
  }

  private static double limit(Config loop, String key) {
    return loop.getString(key).equals("auto") ? AUTOMATIC : loop.getDouble(key);
  }
}
