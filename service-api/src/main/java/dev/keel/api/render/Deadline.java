package dev.keel.api.render;

/** When work that can wait for another frame has to pause. Frame thread only. */
@FunctionalInterface
public interface Deadline {
  /** Never: the work is to be finished. */
  Deadline NONE = () -> false;

  /** Whether the time is up. */
  boolean hasPassed();
}
