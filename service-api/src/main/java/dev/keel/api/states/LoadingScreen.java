package dev.keel.api.states;

import dev.keel.api.draw.Canvas;

/**
 * Draws the frames in which a state loads. Publish one to replace the engine's; the highest rank is
 * used. It is called on the frame thread, and withdrawn with its version like any contribution.
 */
@FunctionalInterface
public interface LoadingScreen {
  /**
   * Draws one frame, over any states below that are drawn.
   *
   * @param state the lowest state that is loading
   * @param progress from 0 to 1
   * @param seconds how long the screen has been up, whatever {@code loop.timeScale} is
   */
  void draw(Canvas canvas, State state, float progress, float seconds);
}
