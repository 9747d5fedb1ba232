package dev.keel.api.states.runner;

import dev.keel.api.state.Pending;
import dev.keel.api.store.StoreJob;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of one {@link dev.keel.api.states.Loading}. */
public final class Batch {
  /**
   * A save that goes into an object when the load ends. It is no record, because loading a saved
   * game would warn of a component that the save leaves out.
   */
  public static final class Read {
    public final String slot;

    /** Null if the game was itself saved and loaded meanwhile. */
    public final @Nullable StoreJob job;

    /** Null if a new version lacks its class. */
    public final @Nullable Object target;

    public Read(String slot, StoreJob job, Object target) {
      this.slot = slot;
      this.job = job;
      this.target = target;
    }
  }

  public final String name;
  public final List<Pending> required = new ArrayList<>();
  public final List<Pending> optional = new ArrayList<>();
  public final List<Work> tasks = new ArrayList<>();
  public final List<Read> reads = new ArrayList<>();

  /** Whether it takes no more parts. */
  public boolean ended;

  public Batch(String name) {
    this.name = Objects.requireNonNull(name, "name");
  }

  /** How many parts it has. */
  public int size() {
    return required.size() + optional.size() + tasks.size();
  }

  /** The mean progress of its parts. */
  public float progress() {
    float sum = sum(required) + sum(optional);
    for (int i = 0; i < tasks.size(); i++) {
      sum += tasks.get(i).done ? 1 : share(tasks.get(i).progress);
    }
    return size() == 0 ? 1 : sum / size();
  }

  private static float sum(List<Pending> parts) {
    float sum = 0;
    for (int i = 0; i < parts.size(); i++) {
      sum += parts.get(i).isDone() ? 1 : share(parts.get(i).progress());
    }
    return sum;
  }

  private static float share(float reported) {
    return reported > 0 ? Math.min(1, reported) : 0; // Not a number is not above 0.
  }
}
