package dev.keel.kernel.swap;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** What the worker passes to the frame thread. */
sealed interface Handover {
  /**
   * Changes to commit. The worker waits until {@code concluded} is counted down.
   *
   * @param request the request that this decides, if any
   */
  record Prepared(
      List<Change> changes,
      long nanos,
      @Nullable Request request,
      String subject,
      CountDownLatch concluded)
      implements Handover {}

  /** A request that needs no swap: {@code STOP}, {@code START}, or one that is decided already. */
  record Direct(Request request, boolean accepted) implements Handover {}

  /** The worker cannot go on. */
  record Failed(Throwable cause) implements Handover {}
}
