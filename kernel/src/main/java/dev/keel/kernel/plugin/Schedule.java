package dev.keel.kernel.plugin;

import dev.keel.api.Phase;
import dev.keel.api.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The frame callbacks of all running plugins, in order. */
public final class Schedule {
  private static final Phase[] PHASES = Phase.values();

  private final Supervisor supervisor;
  private final List<List<Callback<Step>>> steps = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  Schedule(Supervisor supervisor) {
    this.supervisor = supervisor;
    for (Phase phase : PHASES) {
      steps.add(new ArrayList<>());
      names.add(phase.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
  }

  /** Runs one phase, without allocating. */
  public void run(Phase phase, float delta) {
    List<Callback<Step>> callbacks = steps.get(phase.ordinal());
    for (int i = 0; i < callbacks.size(); i++) {
      Callback<Step> callback = callbacks.get(i);
      if (!callback.revoked && callback.run.isRunning()) {
        supervisor.step(callback.run, names.get(phase.ordinal()), callback.target, delta);
      }
    }
  }

  void rebuild(List<PluginRun> runs) {
    for (Phase phase : PHASES) {
      List<Callback<Step>> callbacks = new ArrayList<>();
      runs.forEach(run -> callbacks.addAll(Objects.requireNonNull(run.steps.get(phase))));
      callbacks.sort(Callback.ORDER);
      steps.set(phase.ordinal(), callbacks);
    }
  }
}
