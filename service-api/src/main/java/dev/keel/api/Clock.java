package dev.keel.api;

/** The engine's time. Read it on the frame thread. No swap disturbs it. */
public interface Clock {
  /** The number of frames completed, so 0 during the first. */
  long frame();

  /** Seconds of game time: the sum of every frame's {@link #delta}, this one included. */
  double time();

  /** This frame's length in seconds, clamped and multiplied by {@code loop.timeScale}. */
  float delta();

  /** This frame's length in seconds, clamped but not scaled: for menus over a paused game. */
  float unscaledDelta();

  /** The length of one {@link Phase#FIXED_UPDATE} step, in seconds. */
  float fixedDelta();

  /** How far game time has run past the last fixed step, from 0 to 1, for interpolation. */
  float stepFraction();
}
