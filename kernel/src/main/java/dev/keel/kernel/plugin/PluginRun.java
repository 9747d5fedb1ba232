package dev.keel.kernel.plugin;

import com.typesafe.config.Config;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.Step;
import dev.keel.kernel.keep.Capture;
import dev.keel.kernel.osgi.Revision;
import dev.keel.kernel.service.Participant;
import dev.keel.kernel.service.Registry;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** One instance of a plugin, from its constructor to its {@code stop}. */
final class PluginRun {
  /** A listener, and the settings that it was last shown. */
  static final class SettingsListener {
    final Consumer<Config> listener;
    Config shown;

    SettingsListener(Consumer<Config> listener, Config shown) {
      this.listener = listener;
      this.shown = shown;
    }
  }

  final long number;
  final Tenant tenant;
  final String name;
  final int ordinal;
  final Constructor<? extends Plugin> constructor;
  final Participant services;
  final Map<Phase, Queue<Callback<Step>>> steps = new EnumMap<>(Phase.class);
  final Queue<Callback<SettingsListener>> settingsListeners = new ConcurrentLinkedQueue<>();
  final Queue<Callback<Runnable>> whenProven = new ConcurrentLinkedQueue<>();
  final Queue<Callback<Runnable>> whenQuitting = new ConcurrentLinkedQueue<>();
  final Deque<Callback<Runnable>> whenLeaving = new ConcurrentLinkedDeque<>();
  final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
  final List<String> warnings = new ArrayList<>();
  private final Registry registry;

  @Nullable Context context;

  /** The plugin from just before its {@code start}, which may save it. */
  @Nullable Plugin instance;

  /** Set once {@code start} has returned. Until then the run only marks what it waits for. */
  @Nullable Plugin plugin;

  /** The state that it started from, until it has proved itself. */
  @Nullable Capture origin;

  /** The frames in which it has not been waiting. */
  long framesRun;

  boolean proven;
  private @Nullable Config checkedSettings;

  PluginRun(long number, Tenant tenant, int ordinal, Registry registry, Supervisor supervisor) {
    Revision revision = Objects.requireNonNull(tenant.revision());
    this.number = number;
    this.tenant = tenant;
    this.name = tenant.name();
    this.ordinal = ordinal;
    this.constructor = revision.plugins().get(ordinal);
    this.registry = registry;
    for (Phase phase : Phase.values()) {
      steps.put(phase, new ConcurrentLinkedQueue<>());
    }
    BundleContext bundle = revision.bundle().getBundleContext();
    services = registry.join(name, ordinal, supervisor.guard(tenant), bundle);
  }

  String className() {
    return constructor.getDeclaringClass().getName();
  }

  ClassLoader loader() {
    return constructor.getDeclaringClass().getClassLoader();
  }

  /** Whether its callbacks may run now. */
  boolean isRunning() {
    return plugin != null && services.isLive() && tenant.fault.get() == null;
  }

  /** Tells its listeners of new settings, and runs the tasks that were posted before this call. */
  @SuppressWarnings("ReferenceEquality") // The settings are the same object until they change.
  void runPending(Config settings, Supervisor supervisor) {
    if (settings != checkedSettings) {
      checkedSettings = settings;
      for (Callback<SettingsListener> callback : settingsListeners) {
        SettingsListener entry = callback.target;
        if (entry.shown != settings && isRunning()) {
          entry.shown = settings;
          supervisor.call(tenant, "a settings listener", () -> entry.listener.accept(settings));
        }
      }
    }
    for (int left = posted.isEmpty() ? 0 : posted.size(); left > 0 && isRunning(); left--) {
      supervisor.call(tenant, "a posted task", posted.remove()::run);
    }
  }

  /** Runs and forgets the tasks in a queue. */
  void runAll(Queue<Callback<Runnable>> tasks, String what, Supervisor supervisor) {
    for (int left = tasks.isEmpty() ? 0 : tasks.size(); left > 0 && isRunning(); left--) {
      Callback<Runnable> task = tasks.poll();
      if (task != null) {
        supervisor.call(tenant, what, task.target::run);
      }
    }
  }

  void changed() {
    registry.changed();
  }
}
