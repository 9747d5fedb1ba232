package dev.keel.files.watch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Says when edits have settled, so that nobody reads a file between two writes of one save. A file
 * that is written all the time, such as a log, delays the others only a little.
 */
final class Debounce {
  static final long QUIET_MILLIS = 30;
  static final long QUIET_BESIDE_OTHERS_MILLIS = 80;
  static final long LONGEST_MILLIS = 1000;

  private record Burst(long first, long last) {}

  private final Map<Path, Burst> bursts = new HashMap<>();

  void touch(Path path, long now) {
    bursts.merge(path, new Burst(now, now), (earlier, later) -> new Burst(earlier.first(), now));
  }

  boolean isWaiting() {
    return !bursts.isEmpty();
  }

  /** Whether to report a change now. What has settled is forgotten. */
  boolean settle(long now) {
    if (bursts.isEmpty()) {
      return false;
    } else if (bursts.values().stream().allMatch(burst -> now - burst.last() >= QUIET_MILLIS)) {
      bursts.clear();
      return true;
    }
    return bursts
        .values()
        .removeIf(
            burst ->
                now - burst.last() >= QUIET_BESIDE_OTHERS_MILLIS
                    || now - burst.first() >= LONGEST_MILLIS);
  }
}
