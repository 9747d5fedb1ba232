package dev.keel.api.window;

import java.util.List;

/**
 * A monitor at one moment. It is a value: any thread may use it, across swaps.
 *
 * @param name for people to read; two monitors may share one
 * @param contentScale the pixels per window unit that the desktop asks for
 * @param current the video mode that it is in
 * @param modes those that it supports, from the smallest and slowest up
 */
public record Monitor(String name, float contentScale, VideoMode current, List<VideoMode> modes) {
  /** Copies the list. */
  public Monitor {
    modes = List.copyOf(modes);
  }
}
