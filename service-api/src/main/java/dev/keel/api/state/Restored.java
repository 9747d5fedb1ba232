package dev.keel.api.state;

import java.util.List;

/**
 * What came of restoring a save. It is immutable, so any thread may read it and a swap copies it.
 *
 * @param applied whether the save's state is now in place; if not, nothing has changed
 * @param warnings what was lost on the way, each with its path; or why the save was not applied
 */
public record Restored(boolean applied, List<String> warnings) {
  /** Copies the list. */
  public Restored {
    warnings = List.copyOf(warnings);
  }
}
