package dev.keel.api;

/** A callback that runs in a {@link Phase}, on the frame thread. */
@FunctionalInterface
public interface Step {
  /** Advances by {@code delta} seconds of game time. */
  void run(float delta);
}
