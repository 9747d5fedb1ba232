package dev.keel.kernel.plugin;

import dev.keel.api.Phase;
import dev.keel.api.Step;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The frame callbacks of all running plugins, in order. */
public final class Schedule {
  private record Steps(String activity, List<Callback<Step>> callbacks) {}

  private final Supervisor supervisor;
  private final FrameProfile profile;
  private final Map<Phase, Steps> phases = new EnumMap<>(Phase.class);

  Schedule(Supervisor supervisor, FrameProfile profile) {
    this.profile = profile;
    this.supervisor = supervisor;
    rebuild(List.of());
  }

  /** Runs one phase, without allocating. */
  public void run(Phase phase, float delta) {
    Steps steps = Objects.requireNonNull(phases.get(phase));
    for (int i = 0; i < steps.callbacks().size(); i++) {
      Callback<Step> callback = steps.callbacks().get(i);
      if (!callback.revoked && callback.run.isRunning()) {
        supervisor.step(callback.run, steps.activity(), callback.target, delta);
        profile.charge(callback.run.tenant.account);
      }
    }
  }

  void rebuild(List<PluginRun> runs) {
    for (Phase phase : Phase.values()) {
      List<Callback<Step>> callbacks = new ArrayList<>();
      for (PluginRun run : runs) {
        callbacks.addAll(Objects.requireNonNull(run.steps.get(phase)));
      }
      callbacks.sort(Callback.ORDER);
      String activity = phase.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      phases.put(phase, new Steps(activity, callbacks));
    }
  }
}
