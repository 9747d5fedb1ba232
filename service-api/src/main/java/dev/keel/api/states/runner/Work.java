package dev.keel.api.states.runner;

import java.util.Objects;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One {@link dev.keel.api.states.Task}. */
public final class Work {
  public final String name;

  /** What the runner needs to find the job in the game's next version, in a form that is kept. */
  public @Nullable Object recipe;

  public boolean done;
  public @Nullable Object result;
  public @Nullable String problem;

  /** What the job last reported, from its own thread. */
  public transient volatile float progress;

  public transient @Nullable Future<?> future;

  /** Whether a worker has been given the {@link #future}, so that one may wait for it. */
  public transient boolean launched;

  public Work(String name) {
    this.name = Objects.requireNonNull(name, "name");
  }
}
