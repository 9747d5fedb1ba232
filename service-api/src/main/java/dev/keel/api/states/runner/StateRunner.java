package dev.keel.api.states.runner;

import dev.keel.api.draw.Canvas;
import dev.keel.api.states.Job;

/**
 * The logic of game states. A started stack calls it from the game's own callbacks, and what a
 * state throws passes through it. It holds nothing between calls, so a swap of it loses nothing.
 */
public interface StateRunner {
  /** A version of the game is starting with this stack. */
  void resume(StackStorage stack);

  /** After input and commands: lets the states enter that have loaded. */
  void beginFrame(StackStorage stack);

  /** One fixed step. */
  void step(StackStorage stack, float delta);

  /** Ticks, events and ticks. */
  void update(StackStorage stack, float delta);

  /** The states, and the loading screen. */
  void draw(StackStorage stack, Canvas canvas);

  /** Applies the queued changes. */
  void endFrame(StackStorage stack);

  /** The engine is ending. */
  void quit(StackStorage stack);

  /**
   * Starts a job.
   *
   * @param lasting whether the next version of the game has to start it again by itself
   */
  void begin(StackStorage stack, Work work, Job<?> job, boolean lasting);
}
