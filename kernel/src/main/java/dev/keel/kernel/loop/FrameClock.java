package dev.keel.kernel.loop;

import com.typesafe.config.Config;
import dev.keel.api.Clock;

/** Turns wall time into clamped, scaled deltas and whole fixed steps. */
public final class FrameClock implements Clock {
  private static final double NOMINAL_DELTA = 1.0 / 60;

  // Keeps a step from slipping into the next frame over a rounding error.
  private static final double SLACK = 1e-9;

  private boolean fixedStep;
  private double timeScale = 1;
  private double stepRate = 60;
  private double maxDelta = 0.1;

  private volatile long frame;
  private long lastStart;
  private double time;
  private float delta;
  private float unscaledDelta;
  private double stepsDue;

  /** Takes the {@code loop} section. */
  public void configure(Config loop) {
    fixedStep = loop.getBoolean("fixedStep");
    timeScale = loop.getDouble("timeScale");
    stepRate = loop.getDouble("stepRate");
    maxDelta = loop.getDouble("maxDelta");
  }

  /** Whether every frame advances the same time, so that runs are repeatable. */
  public boolean isFixedStep() {
    return fixedStep;
  }

  /** Begins a frame, and returns the number of fixed steps in it. */
  public int beginFrame(long nanoTime) {
    double elapsed =
        fixedStep || frame == 0 ? NOMINAL_DELTA : Math.min(maxDelta, (nanoTime - lastStart) / 1e9);
    lastStart = nanoTime;
    double scaled = elapsed * timeScale;
    unscaledDelta = (float) elapsed;
    delta = (float) scaled;
    time += scaled;
    stepsDue += scaled * stepRate;
    int steps = (int) (stepsDue + SLACK);
    stepsDue -= steps;
    return steps;
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the frame thread writes.
  public void endFrame() {
    frame++;
  }

  @Override
  public long frame() {
    return frame;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public float delta() {
    return delta;
  }

  @Override
  public float unscaledDelta() {
    return unscaledDelta;
  }

  @Override
  public float fixedDelta() {
    return (float) (1 / stepRate);
  }

  @Override
  public float stepFraction() {
    return (float) Math.max(0, stepsDue);
  }
}
