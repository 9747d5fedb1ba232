package dev.keel.store;

import dev.keel.api.Contribution;
import dev.keel.api.Owner;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.host.Settings;
import dev.keel.api.host.Snapshot;
import dev.keel.api.host.Snapshots;
import dev.keel.api.state.Restored;
import dev.keel.api.store.StoreJob;
import dev.keel.api.store.StoreJob.Control;
import dev.keel.api.store.StoreJob.Kind;
import dev.keel.api.store.StoreJob.Result;
import dev.keel.api.store.StoreJob.Status;
import dev.keel.api.store.StoreListener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The jobs in flight, from the call that makes one to its one report. Frame thread only. */
final class Jobs {
  /** What a job does on the worker's thread. */
  interface Work {
    /** Throws with a message that names the file and the cause. */
    Result run() throws IOException;
  }

  private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);
  private static final int MAX_REMEMBERED = 1000;

  private final PluginContext context;
  private final Worker worker;
  private final Snapshots snapshots;
  private final Settings settings;
  private final Published<StoreListener> listeners;
  private final Set<String> toldWarnings;

  /** In the order in which they were asked for. */
  private final Map<Control, CompletableFuture<Result>> running;

  /** The loads that have been read, and are in the kernel's hands. */
  private final Map<Control, Future<Restored>> restarts;

  /** The jobs of console commands, each with what holds the commands after it back. */
  private final Map<StoreJob, CompletableFuture<Void>> commanded;

  /** Jobs that have ended while their bundle was not running. */
  private final List<StoreJob> unheard;

  /** Retained resources are closed last first, so the others are still whole for the last. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // Every version retains these types by these names.
  Jobs(
      PluginContext context,
      Worker worker,
      Snapshots snapshots,
      Settings settings,
      Set<String> toldWarnings) {
    this.context = context;
    this.worker = worker;
    this.snapshots = snapshots;
    this.settings = settings;
    this.toldWarnings = toldWarnings;
    listeners = context.track(StoreListener.class);
    restarts = context.retain("restarts", Map.class, HashMap::new, Map::clear);
    commanded = context.retain("commanded", Map.class, HashMap::new, Map::clear);
    unheard = context.retain("unheard", List.class, ArrayList::new, List::clear);
    running = context.retain("running", Map.class, LinkedHashMap::new, last -> endAll());
  }

  StoreJob start(Kind kind, String name, Owner owner, Work work) {
    Control control = new Control(kind, name, owner);
    CompletableFuture<Result> result = new CompletableFuture<>();
    running.put(control, result);
    worker.submit(() -> result.complete(attempt(control.job(), work)));
    return control.job();
  }

  /** A job that fails with no work, in its turn. */
  StoreJob refuse(Kind kind, String name, Owner owner, String cause) {
    Control control = new Control(kind, name, owner);
    running.put(control, CompletableFuture.completedFuture(Results.failed(control.job(), cause)));
    return control.job();
  }

  /** The job was typed, so its outcome is shown. The future is done once it has been. */
  Future<?> announce(StoreJob job) {
    CompletableFuture<Void> shown = new CompletableFuture<>();
    commanded.put(job, shown);
    return shown;
  }

  /** The jobs that have not ended, oldest first. */
  List<StoreJob> inFlight() {
    return running.keySet().stream().map(Control::job).toList();
  }

  /** Ends the jobs whose work is done, and tells who is to be told. */
  void report() {
    if (!running.isEmpty()) {
      if (context.settings().getBoolean("loop.fixedStep")) {
        worker.finish();
      }
      for (Control control : List.copyOf(running.keySet())) {
        CompletableFuture<Result> work = Objects.requireNonNull(running.get(control));
        if (!work.isDone()) {
          break;
        }
        Result result =
            awaitsRestart(control, work.join()) ? restart(control, work.join()) : work.join();
        if (result != null) {
          end(control, result);
          releaseSetting(control.job());
          unheard.add(control.job());
        }
      }
    }
    if (!unheard.isEmpty()) {
      tellListeners();
    }
  }

  private static Result attempt(StoreJob job, Work work) {
    try {
      return work.run();
    } catch (IOException e) {
      return Results.failed(job, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return Results.failed(job, "there is not enough memory");
    } catch (RuntimeException | Error e) {
      LOG.error("{} failed", job, e);
      return Results.failed(job, e.toString());
    }
  }

  private static boolean awaitsRestart(Control control, Result read) {
    return control.job().kind() == Kind.LOAD && read.snapshot() != null;
  }

  /** Null until the kernel has decided. */
  private @Nullable Result restart(Control control, Result read) {
    Snapshot snapshot = Objects.requireNonNull(read.snapshot());
    Future<Restored> outcome =
        restarts.computeIfAbsent(control, load -> snapshots.restart(load.job().owner(), snapshot));
    return outcome.isDone() ? loaded(control, read) : null;
  }

  private Result loaded(Control control, Result read) {
    Future<Restored> outcome = restarts.remove(control);
    if (outcome == null || !outcome.isDone()) {
      return Results.failed(control.job(), "the store has stopped");
    }
    try {
      return Results.loaded(control.job(), read, outcome.get());
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException("a future that is done has no result", e);
    }
  }

  /** The engine is ending or the store is being removed, and the worker has finished. */
  private void endAll() {
    for (Control control : List.copyOf(running.keySet())) {
      Result result = Objects.requireNonNull(running.get(control)).join();
      end(control, awaitsRestart(control, result) ? loaded(control, result) : result);
    }
  }

  private void end(Control control, Result result) {
    StoreJob job = control.job();
    running.remove(control);
    control.end(result);
    if (result.problem() != null) {
      context.notice(result.problem());
    }
    for (String warning : result.warnings()) {
      warn(job, warning);
    }
    CompletableFuture<Void> shown = commanded.remove(job);
    if (shown != null) {
      StoreCommands.outcomeOf(job).forEach(context::notice);
      shown.complete(null);
    }
  }

  void warn(StoreJob job, String warning) {
    // An autosave would say the same every minute, each time with another count or position.
    boolean repeats = job.kind() == Kind.SAVE || job.kind() == Kind.WRITE;
    String likeness =
        job.owner().name() + " " + warning.replaceAll("\\d+| \\(and \\d+ more\\)$", "");
    if (toldWarnings.size() > MAX_REMEMBERED) {
      toldWarnings.clear();
    }
    if (!repeats || toldWarnings.add(likeness)) {
      context.notice(Results.subjectOf(job) + ": warning: " + warning);
    }
  }

  /** The file decides again once it has the last of the values that were asked for. */
  private void releaseSetting(StoreJob job) {
    if (Results.isSetting(job)
        && job.status() == Status.DONE
        && running.keySet().stream().noneMatch(later -> mayChange(later, job.name()))) {
      settings.written(job.name());
    }
  }

  private boolean mayChange(Control control, String key) {
    Result result = Objects.requireNonNull(running.get(control)).getNow(Results.DONE);
    return Results.isSetting(control.job())
        && control.job().name().equals(key)
        && result.status() == Status.DONE;
  }

  private void tellListeners() {
    for (int i = 0; i < unheard.size(); ) {
      StoreJob job = unheard.get(i);
      if (job.owner().isRemoved()) {
        unheard.remove(i);
      } else if (snapshots.isRunning(job.owner())) {
        unheard.remove(i);
        tell(job);
      } else {
        i++;
      }
    }
  }

  private void tell(StoreJob job) {
    for (Contribution<StoreListener> listener : listeners.all()) {
      if (listener.owner().equals(job.owner().name())) {
        try {
          listener.value().ended(job);
        } catch (Throwable thrown) {
          context.blame(thrown);
        }
      }
    }
  }
}
