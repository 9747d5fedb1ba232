package dev.keel.api.store;

/**
 * Published by a plugin that wants to hear when its jobs end, instead of polling them.
 *
 * <pre>{@code
 * context.publish(StoreListener.class, job -> toast(job.problem() == null ? "Saved" : job.problem()));
 * }</pre>
 *
 * <p>It is called on the frame thread, once for each job of its own bundle. A job that an earlier
 * version asked for is reported to the version that runs when it ends.
 */
@FunctionalInterface
public interface StoreListener {
  /** The job is done, well or badly. */
  void ended(StoreJob job);
}
