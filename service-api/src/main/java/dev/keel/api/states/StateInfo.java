package dev.keel.api.states;

import org.jspecify.annotations.Nullable;

/**
 * A state as tools show it. It is a value: any thread may hold it, across swaps.
 *
 * @param progress how much of what it preloads is done, from 0 to 1
 * @param problem why it has failed, or null
 */
public record StateInfo(String label, Status status, float progress, @Nullable String problem) {
  /** Where a state stands. */
  public enum Status {
    /** It waits for what it has queued, or for a state below it. */
    LOADING,
    /** It has entered. Whether it ticks is up to the states above it. */
    RUNNING,
    /** Its {@code preload} or {@code init} went wrong, and it waits for a fix. */
    FAILED
  }
}
