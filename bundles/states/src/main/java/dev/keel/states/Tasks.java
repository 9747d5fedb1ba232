package dev.keel.states;

import dev.keel.api.states.Job;
import dev.keel.api.states.runner.Batch;
import dev.keel.api.states.runner.Entry;
import dev.keel.api.states.runner.StackStorage;
import dev.keel.api.states.runner.Work;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts the jobs of a game, and brings their results to the frame thread. */
final class Tasks {
  private static final Logger LOG = LoggerFactory.getLogger(Tasks.class);

  private boolean blocking;

  /** Sets whether a frame waits for the jobs that were begun before it. */
  void setBlocking(boolean blocking) {
    this.blocking = blocking;
  }

  void begin(StackStorage stack, Work work, Job<?> job, boolean lasting) {
    work.recipe = lasting ? JobRecipes.of(job) : null;
    stack.link().launch(work, job);
  }

  void collect(StackStorage stack, Batch batch) {
    for (int i = 0; i < batch.tasks.size(); i++) {
      Work work = batch.tasks.get(i);
      Future<?> future = work.future;
      if (work.done) {
        continue;
      }
      if (future == null) {
        restart(stack, work);
      } else if (future.isDone() || (blocking && work.launched)) {
        take(work, future);
      }
    }
  }

  /** Ends all the loads of a state. */
  static void cancel(Entry entry) {
    cancel(entry.preloaded);
    entry.background.forEach(Tasks::cancel);
  }

  private static void cancel(Batch batch) {
    batch.ended = true;
    for (Work work : batch.tasks) {
      if (work.future != null) {
        work.future.cancel(true);
      }
      if (!work.done) {
        end(work, "the task " + work.name + " was cancelled");
      }
    }
  }

  /** The version that began it has left, and has interrupted it. */
  private static void restart(StackStorage stack, Work work) {
    Job<?> job = JobRecipes.revive(work.recipe);
    if (job == null) {
      end(work, "the code of the task " + work.name + " is not in this version of the game");
    } else {
      stack.link().launch(work, job);
    }
  }

  private static void take(Work work, Future<?> future) {
    try {
      work.result = future.get();
      end(work, null);
    } catch (ExecutionException e) {
      Throwable thrown = Objects.requireNonNullElse(e.getCause(), e);
      LOG.error("The task {} failed", work.name, thrown);
      end(work, Traces.summary("the task " + work.name, thrown));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // The next frame asks again.
    }
  }

  private static void end(Work work, @Nullable String problem) {
    work.done = true;
    work.problem = problem;
    work.recipe = null;
    work.future = null;
  }
}
