package dev.keel.api.host;

import java.util.List;

/**
 * Where the time of the latest frames went. Frame thread only. Only the kernel implements it, so
 * the record outlasts every swap. Reading allocates nothing.
 *
 * <p>A bundle's time is that of its frame callbacks, with the services that they call. A renderer's
 * includes its wait for the monitor. An age is 0 for the last frame that has ended, and below
 * {@link #count}.
 */
public interface FrameTimes {
  /** The most frames that are remembered. */
  int FRAMES = 240;

  /** How many frames are remembered now. */
  int count();

  /**
   * The bundles by name, then {@code kernel} for swaps and all else that happens between frames.
   * The list is immutable, and the same object until it changes.
   */
  List<String> bundles();

  /** The milliseconds of the bundle at this index of {@link #bundles}. */
  float millis(int bundle, int age);

  /** The milliseconds from the end of the frame before, with the wait for the frame limit. */
  float intervalMillis(int age);
}
