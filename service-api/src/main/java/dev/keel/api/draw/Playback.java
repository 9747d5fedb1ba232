package dev.keel.api.draw;

import dev.keel.api.UsageException;
import dev.keel.api.state.Handle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an animated {@link Texture} stands. It plays by itself in game time, as often as its file
 * says. What is set here before the file has loaded holds afterwards, and through reloads and
 * swaps.
 *
 * <p>Frame thread only.
 */
public final class Playback implements Handle {
  private int[] delays = {1};
  private long length = 1;
  private int plays;
  private @Nullable Boolean looping;
  private boolean playing = true;
  private boolean finished;
  private int frame;
  private long played;

  /** Milliseconds since the frame began. */
  private double elapsed;

  Playback() {}

  /** Goes on from where it is, or starts again if it has finished. */
  public void play() {
    if (finished) {
      seek(0);
    }
    playing = true;
  }

  public void pause() {
    playing = false;
  }

  /** Whether it is neither paused nor finished. */
  public boolean isPlaying() {
    return playing && !finished;
  }

  /** Whether it has come to rest on its last frame. */
  public boolean isFinished() {
    return finished;
  }

  /** Repeats for ever, or stops at the end, whatever the file says. */
  public void setLooping(boolean looping) {
    this.looping = looping;
  }

  /** The number of frames: 1 until the file has loaded. */
  public int frames() {
    return delays.length;
  }

  /** The frame that shows, from 0. */
  public int frame() {
    return Math.min(frame, delays.length - 1);
  }

  /** Goes to the start of a frame, or of the last one if there are fewer. */
  public void seek(int frame) {
    if (frame < 0) {
      throw new UsageException("there is no frame " + frame + "; frames count from 0");
    }
    this.frame = frame;
    elapsed = 0;
    played = 0;
    finished = false;
  }

  /**
   * For the provider of assets: sets what the file says.
   *
   * @param delays the milliseconds of each frame, at least 1
   * @param plays how often to play; 0 is for ever
   */
  public void setFrames(List<Integer> delays, int plays) {
    this.delays = delays.stream().mapToInt(delay -> Math.max(1, delay)).toArray();
    this.length = Arrays.stream(this.delays).asLongStream().sum();
    this.plays = plays;
  }

  /** For the provider of assets: lets time pass. */
  public void advance(float seconds) {
    if (!isPlaying()) {
      return;
    }
    frame = frame();
    elapsed += seconds * 1000.0;
    long limit = looping == null ? plays : looping ? 0 : 1;
    if (limit == 0) {
      elapsed %= length;
    }
    while (elapsed >= delays[frame] && !finished) {
      elapsed -= delays[frame];
      if (frame + 1 < delays.length) {
        frame++;
      } else if (limit == 0 || ++played < limit) {
        frame = 0;
      } else {
        finished = true;
      }
    }
  }
}
