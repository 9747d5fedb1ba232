package dev.keel.states;

import dev.keel.api.UsageException;
import dev.keel.api.assets.Asset;
import dev.keel.api.state.Pending;
import dev.keel.api.state.Restored;
import dev.keel.api.states.runner.Batch;
import dev.keel.api.states.runner.StackStorage;
import dev.keel.api.store.StoreJob;
import dev.keel.api.support.PlainText;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says how a load stands. */
final class Batches {
  private Batches() {}

  static boolean isDone(Batch batch) {
    for (int i = 0; i < batch.tasks.size(); i++) {
      if (!batch.tasks.get(i).done) {
        return false;
      }
    }
    return areDone(batch.required) && areDone(batch.optional);
  }

  /** The first problem of a load that is done, with the number of others; null if it has none. */
  static @Nullable String problemOf(Batch batch) {
    List<String> problems =
        Stream.of(
                batch.required.stream().map(Batches::problemOf),
                batch.tasks.stream().map(work -> work.problem),
                batch.reads.stream().map(Batches::problemOf))
            .flatMap(some -> some)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (problems.isEmpty()) {
      return null;
    }
    int more = problems.size() - 1;
    return problems.get(0) + (more == 0 ? "" : " (and " + more + " more)");
  }

  /** Closes a load that is done, puts its saves into their objects, and returns its problem. */
  static @Nullable String end(StackStorage stack, Batch batch) {
    batch.ended = true;
    String problem = problemOf(batch);
    for (Batch.Read read : batch.reads) {
      StoreJob job = read.job;
      if (job != null && read.target != null && job.status() == StoreJob.Status.DONE) {
        String refusal = restore(stack, job, read.target, batch.required.contains(job));
        problem = problem == null ? refusal : problem;
      }
    }
    return problem;
  }

  /** Lets go of the results of tasks and saves. Only an asset can be under way a second time. */
  static void keepOnlyAssets(Batch batch) {
    batch.tasks.clear();
    batch.reads.clear();
    batch.required.removeIf(part -> !(part instanceof Asset));
    batch.optional.removeIf(part -> !(part instanceof Asset));
  }

  private static @Nullable String restore(
      StackStorage stack, StoreJob job, Object target, boolean required) {
    String subject = "the slot " + PlainText.quote(job.name()) + " cannot be used: ";
    try {
      Restored restored = stack.link().store().restore(job, target);
      return restored.applied() || !required
          ? null
          : subject + String.join("; ", restored.warnings());
    } catch (UsageException badTarget) {
      return subject
          + badTarget.getMessage(); // The game's mistake, so even an optional part fails.
    }
  }

  private static @Nullable String problemOf(Pending part) {
    // An asset whose file has gone bad since it loaded still has its last good value.
    return part instanceof Asset<?> asset && asset.isReady() ? null : part.problem();
  }

  private static @Nullable String problemOf(Batch.Read read) {
    return read.job != null && read.target != null
        ? null
        : "the reading of the slot " + PlainText.quote(read.slot) + " was cut short";
  }

  private static boolean areDone(List<Pending> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (!parts.get(i).isDone()) {
        return false;
      }
    }
    return true;
  }
}
