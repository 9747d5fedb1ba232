package dev.keel.render.gl.device;

import dev.keel.api.render.RenderStatistics;

/** Counts a frame's calls. */
public final class Tally {
  private int draws;
  private long triangles;
  private int passed;
  private int dropped;

  /** Counts a change of state that was asked for, and returns whether it is to be made. */
  public boolean change(boolean needed) {
    if (needed) {
      passed++;
    } else {
      dropped++;
    }
    return needed;
  }

  /** Counts a draw call. */
  public void draw(int indices) {
    draws++;
    triangles += indices / 3;
  }

  /** Starts to count another frame. */
  public void clear() {
    draws = 0;
    triangles = 0;
    passed = 0;
    dropped = 0;
  }

  /** Hands over the counts so far. */
  public void report(RenderStatistics into) {
    into.setFrame(draws, triangles, passed, dropped);
  }
}
