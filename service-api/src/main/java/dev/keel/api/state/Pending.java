package dev.keel.api.state;

import org.jspecify.annotations.Nullable;

/**
 * Work that goes on in the background, such as a load or a save, through any swap. Ask on the frame
 * thread, and never wait for it there.
 */
public interface Pending extends Handle {
  /** Whether it has ended, well or badly. */
  boolean isDone();

  /** Why it failed, in a line that names file and cause; otherwise null. */
  @Nullable String problem();

  /** How much is done, from 0 to 1. */
  default float progress() {
    return isDone() ? 1 : 0;
  }
}
