package dev.keel.api.states;

import dev.keel.api.UsageException;
import dev.keel.api.states.runner.Work;

/**
 * The result of a {@link Job}, once it is there. Frame thread only. A swap copies it, with the
 * result, if a {@code @Keep} field holds it.
 *
 * @param <T> the result's type
 */
public final class Task<T> {
  private final Work work;

  Task(Work work) {
    this.work = work;
  }

  /** Whether it has ended, well or badly. */
  public boolean isDone() {
    return work.done;
  }

  /**
   * What the job returned.
   *
   * @throws UsageException if it has not ended, or has failed
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // It is what a Job<T> returned.
  public T get() {
    if (!work.done) {
      throw new UsageException(
          "the task " + work.name + " has not ended; ask in init, or when Loaded arrives");
    }
    if (work.problem != null) {
      throw new UsageException(work.problem);
    }
    return (T) work.result;
  }
}
