package dev.keel.api.states.runner;

import dev.keel.api.assets.Asset;
import dev.keel.api.states.State;
import dev.keel.api.states.StateInfo;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One stay of a state on a stack. */
public final class Entry {
  /** A swap leaves null here if the new version lacks the class, until the runner has resumed. */
  public final State state;

  public final boolean isMain;
  public final Scope scope;

  /** The assets that it has queued. */
  public final Set<Asset<?>> assets = new LinkedHashSet<>();

  /** The background loads whose end it has not heard of. */
  public final List<Batch> background = new ArrayList<>();

  /** The keys and buttons of which it has heard the press, but not the release. */
  public final List<Enum<?>> held = new ArrayList<>();

  public Batch preloaded = new Batch("preload");
  public boolean initialised;

  // What it believes about the window.
  public boolean unfocused;
  public boolean minimized;

  /** Whether {@code preload} has queued what this attempt waits for. */
  public transient boolean queued;

  public transient boolean wired;
  public transient boolean running;

  /** Why it waits for a fix. */
  public transient @Nullable String problem;

  /** The sum of its assets' revisions when it failed, once they have all settled. */
  public transient @Nullable Long failedRevisions;

  public Entry(StackStorage stack, State state, boolean isMain) {
    this.state = state;
    this.isMain = isMain;
    scope = new Scope(stack, this);
  }

  /** Makes it try again, if it has failed. */
  public void forgetFailure() {
    problem = null;
    failedRevisions = null;
  }

  /** It as tools show it. */
  public StateInfo describe() {
    return new StateInfo(String.valueOf(state.label()), status(), preloaded.progress(), problem);
  }

  /** Whether {@link #describe} would give an equal value. */
  public boolean isDescribedBy(StateInfo info) {
    return info.status() == status()
        && (running || info.progress() == preloaded.progress())
        && Objects.equals(info.problem(), problem)
        && info.label().equals(String.valueOf(state.label()));
  }

  private StateInfo.Status status() {
    if (running) {
      return StateInfo.Status.RUNNING;
    }
    return problem == null ? StateInfo.Status.LOADING : StateInfo.Status.FAILED;
  }
}
