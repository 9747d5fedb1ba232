package dev.keel.api.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PlaybackTest {
  private final Playback playback = new Playback();

  @Property(tries = 300, seed = "1")
  void theFrameIsThatOfTheTimeThatHasPassed(
      @ForAll @Size(min = 1, max = 5) List<@IntRange(min = 1, max = 400) Integer> delays,
      @ForAll @IntRange(max = 3) int plays,
      @ForAll @Size(max = 20) List<@IntRange(max = 6) Integer> eighths) {
    Playback fresh = new Playback();
    fresh.setFrames(delays, plays);
    List<Integer> byMillisecond = new ArrayList<>();
    for (int frame = 0; frame < delays.size(); frame++) {
      byMillisecond.addAll(Collections.nCopies(delays.get(frame), frame));
    }

    int millis = 0;
    for (int step : eighths) {
      fresh.advance(step / 8f);
      millis += step * 125;
      boolean over = plays > 0 && millis >= plays * byMillisecond.size();
      assertThat(fresh.isFinished()).isEqualTo(over);
      assertThat(fresh.frame())
          .isEqualTo(over ? delays.size() - 1 : byMillisecond.get(millis % byMillisecond.size()));
    }
  }

  @Test
  void whatIsSetBeforeTheFileLoadsHoldsAfterwards() {
    playback.seek(2);
    playback.pause();
    playback.setLooping(false);
    assertThat(playback.frame()).isZero();

    playback.setFrames(List.of(100, 100, 100, 100), 0);
    playback.advance(1);
    assertThat(playback.frame()).isEqualTo(2);

    playback.play();
    playback.advance(1);
    assertThat(playback.frame()).isEqualTo(3);
    assertThat(playback.isPlaying()).isFalse();
  }

  @Test
  void aFinishedAnimationPlaysAgainFromItsStart() {
    playback.setFrames(List.of(100, 100), 1);
    playback.advance(1);
    assertThat(playback.isFinished()).isTrue();

    playback.play();

    assertThat(playback.frame()).isZero();
    assertThat(playback.isPlaying()).isTrue();
  }

  @Test
  void loopingOverridesTheFile() {
    playback.setFrames(List.of(125, 125), 1);
    playback.setLooping(true);
    playback.advance(0.5f);

    assertThat(playback.frame()).isZero();
    assertThat(playback.isPlaying()).isTrue();
  }

  @Test
  void aReloadWithFewerFramesStaysInRange() {
    playback.setFrames(List.of(125, 125, 125), 0);
    playback.advance(0.25f);
    playback.setFrames(List.of(125, 125), 0);
    assertThat(playback.frame()).isEqualTo(1);

    playback.advance(0.125f);
    assertThat(playback.frame()).isZero();
  }
}
