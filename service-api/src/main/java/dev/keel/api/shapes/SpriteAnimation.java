package dev.keel.api.shapes;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Sprite;
import java.util.List;
import java.util.Objects;

/**
 * Sprites that follow each other. It has no clock of its own, so any number of actors can share
 * one: each keeps its own time and asks for the sprite {@link #at} it, which allocates nothing.
 *
 * <p>It is a value: any thread may use it, and swaps and saves copy it.
 */
public record SpriteAnimation(List<Frame> frames, Mode mode) {
  /** Time summed from sixtieths of a second falls just short of a frame's end as often as not. */
  private static final double ROUNDING = 1e-5;

  /** What follows the last frame. */
  public enum Mode {
    /** The first. */
    LOOP,
    /** Nothing: it stays. */
    ONCE,
    /** The others in reverse, and so on to and fro. */
    PING_PONG
  }

  /** A sprite, and for how long it shows. */
  public record Frame(Sprite sprite, float seconds) {
    public Frame {
      Objects.requireNonNull(sprite, "sprite");
      if (!(seconds > 0 && Float.isFinite(seconds))) {
        throw new UsageException("a frame of an animation cannot last " + seconds + " seconds");
      }
    }
  }

  public SpriteAnimation {
    frames = List.copyOf(frames);
    Objects.requireNonNull(mode, "mode");
    if (frames.isEmpty()) {
      throw new UsageException("an animation needs at least one frame");
    }
  }

  /** Sprites that each show for the same time. */
  public static SpriteAnimation of(List<Sprite> sprites, float framesPerSecond, Mode mode) {
    return new SpriteAnimation(
        sprites.stream().map(sprite -> new Frame(sprite, 1 / framesPerSecond)).toList(), mode);
  }

  /** The sprite that shows so long after the start. */
  public Sprite at(double seconds) {
    return frames.get(indexAt(seconds)).sprite();
  }

  /** The number of the frame that shows so long after the start, from 0. */
  public int indexAt(double seconds) {
    double left = seconds > 0 ? seconds + ROUNDING : 0;
    if (mode != Mode.ONCE) {
      left %= duration();
    }
    for (int step = 0; step < steps(); step++) {
      left -= frames.get(indexOf(step)).seconds();
      if (left < 0) {
        return indexOf(step);
      }
    }
    return indexOf(steps() - 1);
  }

  /** The seconds of one round, which for {@link Mode#PING_PONG} is there and back. */
  public double duration() {
    double sum = 0;
    for (int step = 0; step < steps(); step++) {
      sum += frames.get(indexOf(step)).seconds();
    }
    return sum;
  }

  /** Whether it plays {@link Mode#ONCE} and its last frame has had its time. */
  public boolean isFinished(double seconds) {
    return mode == Mode.ONCE && seconds + ROUNDING >= duration();
  }

  private int steps() {
    return mode == Mode.PING_PONG ? Math.max(1, 2 * frames.size() - 2) : frames.size();
  }

  private int indexOf(int step) {
    return step < frames.size() ? step : steps() - step;
  }
}
