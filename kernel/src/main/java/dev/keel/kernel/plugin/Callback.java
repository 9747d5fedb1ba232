package dev.keel.kernel.plugin;

import dev.keel.api.Registration;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;

/** Something that a plugin version has registered to be called. */
final class Callback<T> implements Registration {
  /** The order within a phase, which no swap changes. */
  static final Comparator<Callback<?>> ORDER =
      Comparator.<Callback<?>>comparingLong(callback -> -(long) callback.priority)
          .thenComparing(callback -> callback.run.name)
          .thenComparingInt(callback -> callback.run.ordinal);

  final PluginRun run;
  final int priority;
  final T target;
  volatile boolean revoked;
  private final Collection<Callback<T>> list;

  /** Adds itself to a list that any thread may change. */
  Callback(PluginRun run, Collection<Callback<T>> list, int priority, T target) {
    this.run = run;
    this.list = list;
    this.priority = priority;
    this.target = Objects.requireNonNull(target);
    list.add(this);
    run.changed();
  }

  @Override
  public void revoke() {
    revoked = true;
    if (list.remove(this)) {
      run.changed();
    }
  }
}
