package dev.keel.kernel.plugin;

import dev.keel.api.Plugin;
import dev.keel.kernel.keep.Boundary;
import dev.keel.kernel.keep.Capture;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.service.Registry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a single bundle from halted to started and back. Frame thread only. */
final class Starter {
  private static final Logger LOG = LoggerFactory.getLogger(Starter.class);

  private final Stage stage;
  private final Registry registry;
  private final Supervisor supervisor;
  private final HandleDirectory handles;
  private final Runnable provisionalRefresh;
  private long runs;

  Starter(
      Stage stage,
      Registry registry,
      Supervisor supervisor,
      HandleDirectory handles,
      Runnable provisionalRefresh) {
    this.handles = handles;
    this.stage = stage;
    this.registry = registry;
    this.supervisor = supervisor;
    this.provisionalRefresh = provisionalRefresh;
  }

  /** The number that the next run will have. */
  long nextRun() {
    return runs;
  }

  void start(Tenant tenant) {
    Revision revision = Objects.requireNonNull(tenant.revision());
    tenant.started = true;
    tenant.owner.countStart();
    tenant.fault.set(null);
    if (!revision.image().host().isEmpty()) {
      return;
    }
    supervisor.call(tenant, "its activator", () -> revision.bundle().start(Bundle.START_TRANSIENT));
    for (int i = 0; i < revision.plugins().size() && tenant.fault() == null; i++) {
      begin(tenant, i);
    }
    if (revision.plugins().isEmpty()) {
      provisionalRefresh.run();
    }
  }

  /** Tries again, on a new instance, a start that was cut short. */
  void retry(PluginRun unfinished) {
    unfinished.tenant.runs.remove(unfinished);
    registry.leave(unfinished.services);
    unfinished.tenant.owner.countStart();
    begin(unfinished.tenant, unfinished.ordinal);
  }

  /** Makes a bundle's offers stop counting at the next refresh. */
  void close(Tenant tenant) {
    tenant.runs.forEach(run -> run.services.setOpen(false));
  }

  /**
   * Stops a bundle. What it throws now is reported and changes nothing.
   *
   * @param keep whether to capture the state of its plugins first
   */
  void halt(Tenant tenant, boolean keep) {
    if (!tenant.started) {
      return;
    }
    Fault before = tenant.fault();
    close(tenant);
    provisionalRefresh.run();
    Fault after = tenant.fault();
    if (before == null && after != null) {
      report(tenant, after.summary(), after.thrown());
    }
    for (int i = tenant.runs.size() - 1; i >= 0; i--) {
      PluginRun run = tenant.runs.get(i);
      Plugin plugin = run.plugin;
      if (plugin != null) {
        if (keep) {
          Boundary boundary = boundaryOf(run);
          tolerate(
              tenant,
              "capturing its state",
              () -> tenant.captures.put(run.className(), Capture.of(plugin, boundary)));
        }
        tolerate(tenant, "stop", plugin::stop);
      }
      release(run);
      tenant.runs.remove(i);
      registry.leave(run.services);
    }
    Revision revision = Objects.requireNonNull(tenant.revision());
    if (revision.image().host().isEmpty()) {
      tolerate(tenant, "its activator", () -> revision.bundle().stop(Bundle.STOP_TRANSIENT));
    }
    tenant.started = false;
    tenant.fault.set(null);
  }

  Boundary boundaryOf(PluginRun run) {
    return new EngineObjects(run, stage, handles);
  }

  void closeResources(Tenant tenant, List<RetainedResources.Closing> resources) {
    for (RetainedResources.Closing resource : resources) {
      tolerate(tenant, "closing " + resource.name(), resource.closer()::run);
    }
  }

  private void begin(Tenant tenant, int ordinal) {
    PluginRun run = new PluginRun(runs++, tenant, ordinal, registry, supervisor);
    tenant.runs.add(run);
    Capture capture = tenant.captureFor(run.className());
    Context context = new Context(run, stage, supervisor, capture != null);
    run.context = context;
    List<Plugin> made = new ArrayList<>();
    tenant.owner.beginStart(tenant.name());
    boolean started =
        supervisor.call(tenant, "its constructor", () -> made.add(run.constructor.newInstance()))
            && (capture == null || restore(run, capture, made.get(0)))
            && supervisor.call(
                tenant,
                "start",
                () -> {
                  run.instance = made.get(0);
                  made.get(0).start(context);
                });
    tenant.owner.endStart();
    if (started) {
      run.plugin = made.get(0);
      run.origin = capture;
      tenant.captures.remove(run.className());
      LOG.debug("Started {}", run.className());
    } else {
      run.services.withdrawAll();
      release(run);
    }
    run.services.setOpen(true);
    provisionalRefresh.run();
  }

  private boolean restore(PluginRun run, Capture capture, Plugin plugin) {
    Boundary boundary = boundaryOf(run);
    return supervisor.call(
        run.tenant,
        "restoring its state",
        () -> run.warnings.addAll(capture.restoreInto(plugin, boundary)));
  }

  private void release(PluginRun run) {
    run.plugin = null;
    run.instance = null;
    run.posted.clear();
    for (Callback<Runnable> task = run.whenLeaving.pollLast();
        task != null;
        task = run.whenLeaving.pollLast()) {
      tolerate(run.tenant, "an onLeave task", task.target::run);
    }
  }

  private void tolerate(Tenant tenant, String what, Supervisor.Task task) {
    Throwable thrown = supervisor.attempt(tenant, what, task);
    if (thrown != null) {
      report(tenant, supervisor.summarise(tenant, what, thrown), thrown);
    }
  }

  private void report(Tenant tenant, String summary, Throwable thrown) {
    stage.notices().error(tenant.file().getFileName() + ": " + summary, thrown);
  }
}
