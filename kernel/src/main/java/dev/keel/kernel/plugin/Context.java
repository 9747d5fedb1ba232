package dev.keel.kernel.plugin;

import com.typesafe.config.Config;
import dev.keel.api.Clock;
import dev.keel.api.OptionalService;
import dev.keel.api.Owner;
import dev.keel.api.Phase;
import dev.keel.api.PluginContext;
import dev.keel.api.Publication;
import dev.keel.api.Published;
import dev.keel.api.Registration;
import dev.keel.api.Step;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.state.HandleNames;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** The {@link PluginContext} of one run. */
final class Context implements PluginContext {
  private final Thread frameThread = Thread.currentThread();
  private final PluginRun run;
  private final Stage stage;
  private final Supervisor supervisor;
  private final boolean resuming;

  Context(PluginRun run, Stage stage, Supervisor supervisor, boolean resuming) {
    this.run = run;
    this.stage = stage;
    this.supervisor = supervisor;
    this.resuming = resuming;
  }

  @Override
  public String name() {
    return run.name;
  }

  @Override
  public Owner owner() {
    return run.tenant.owner;
  }

  @Override
  public boolean isResuming() {
    return resuming;
  }

  @Override
  public Clock clock() {
    return stage.clock();
  }

  @Override
  public Registration on(Phase phase, int priority, Step step) {
    return new Callback<>(run, Objects.requireNonNull(run.steps.get(phase)), priority, step);
  }

  @Override
  public Registration onDraw(Consumer<Canvas> drawing) {
    Objects.requireNonNull(drawing);
    return on(Phase.DRAW, 0, delta -> drawing.accept(stage.canvas().reset()));
  }

  @Override
  public DrawList drawList() {
    return stage.drawList();
  }

  @Override
  public void post(Runnable task) {
    Objects.requireNonNull(task);
    if (run.tenant.runs.contains(run)) {
      run.posted.add(task);
    }
  }

  @Override
  public <T> T require(Class<T> service) {
    checkThread("require");
    return run.services.require(service, owner());
  }

  @Override
  public <T> OptionalService<T> optional(Class<T> service) {
    checkThread("optional");
    return run.services.optional(service, owner());
  }

  @Override
  public <T> Publication publish(Class<T> type, T value, int rank) {
    if (!type.isInstance(value)) {
      throw new UsageException("cannot publish " + value + ": it is not a " + type.getName());
    }
    if (type == HandleNames.class) {
      run.tenant.namesHandles = true;
    }
    return run.services.publish(type, value, rank);
  }

  @Override
  public <T> Published<T> track(Class<T> type) {
    checkThread("track");
    return run.services.track(type);
  }

  @Override
  public void blame(Throwable thrown) {
    if (run.tenant.runs.contains(run)) {
      supervisor.blame(run.tenant, "a call", thrown);
    } else {
      LoggerFactory.getLogger(Context.class)
          .warn("A version of {} that has left reports", run.name, thrown);
    }
  }

  @Override
  public Config settings() {
    return stage.settings().get();
  }

  @Override
  public Registration onSettings(Consumer<Config> listener) {
    checkThread("onSettings");
    Config now = settings();
    listener.accept(now);
    PluginRun.SettingsListener entry = new PluginRun.SettingsListener(listener, now);
    return new Callback<>(run, run.settingsListeners, 0, entry);
  }

  @Override
  public <T> T retain(String name, Class<T> type, Supplier<T> creator, Consumer<T> closer) {
    checkThread("retain");
    Objects.requireNonNull(closer);
    return run.tenant.retained.claim(run.number, name, type, creator, closer);
  }

  @Override
  public Registration onProven(Runnable task) {
    return new Callback<>(run, run.whenProven, 0, task);
  }

  @Override
  public Registration onQuit(Runnable task) {
    return new Callback<>(run, run.whenQuitting, 0, task);
  }

  @Override
  public Registration onLeave(Runnable task) {
    return new Callback<>(run, run.whenLeaving, 0, task);
  }

  @Override
  public void notice(String message) {
    stage.notices().info(run.name, message);
  }

  private void checkThread(String method) {
    if (!Thread.currentThread().equals(frameThread)) {
      throw new UsageException(
          (method + " was called on the thread " + Thread.currentThread().getName())
              + "; call it in start, in a callback, or through post");
    }
  }
}
