package dev.keel.input;

import java.util.Arrays;

/** All that is known of keyboard and mouse. It is kept across swaps. */
final class InputState {
  /** The {@link Controls} that are physically down. */
  final boolean[] down = new boolean[Controls.COUNT];

  /** Those of them whose press no listener consumed. */
  final boolean[] held = new boolean[Controls.COUNT];

  /** For each key, the platform's own number for it at its last event, or 0. */
  final int[] scancodes = new int[Controls.COUNT];

  final Interval frame = new Interval();
  final Interval step = new Interval();
  final Cursor cursor = new Cursor();

  /** The frame in which a window was last polled. */
  long polledFrame = Long.MIN_VALUE;

  /** What happened since the previous frame, or since the previous fixed step. */
  static final class Interval {
    final boolean[] pressed = new boolean[Controls.COUNT];
    final boolean[] released = new boolean[Controls.COUNT];
    float deltaX;
    float deltaY;
    float wheelX;
    float wheelY;

    void clear() {
      clearAllButReleases();
      Arrays.fill(released, false);
    }

    void clearAllButReleases() {
      Arrays.fill(pressed, false);
      deltaX = 0;
      deltaY = 0;
      wheelX = 0;
      wheelY = 0;
    }
  }

  /** Where the mouse is, in window units. */
  static final class Cursor {
    /** The position that games see. */
    float x;

    float y;

    /** The last position reported, from which motion is measured. Unbounded in relative mode. */
    double originX;

    double originY;

    /**
     * False if the next position has nothing to do with the origin, so that no motion led there.
     */
    boolean continuous;

    boolean relative;
  }
}
