package dev.keel.kernel.plugin;

import dev.keel.api.Owner;
import org.jspecify.annotations.Nullable;

/** The {@link Owner} of a tenant. It refers to nothing, as services may hold it for ever. */
final class Ownership implements Owner {
  private volatile String name;
  private volatile boolean removed;
  private volatile long starts;
  private volatile @Nullable Thread starter;

  Ownership(String name) {
    this.name = name;
  }

  void beginStart(String name) {
    this.name = name;
    starter = Thread.currentThread();
  }

  void endStart() {
    starter = null;
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the frame thread writes.
  void countStart() {
    starts++;
  }

  void remove() {
    removed = true;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isRemoved() {
    return removed;
  }

  @Override
  public long starts() {
    return starts;
  }

  @Override
  public boolean isStarting() {
    return Thread.currentThread().equals(starter);
  }

  @Override
  public String toString() {
    return name;
  }
}
