package dev.keel.kernel.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTest {
  private static final long MILLI = 1_000_000;

  private static Config loop(String changes) {
    return ConfigFactory.parseString(changes)
        .withFallback(
            ConfigFactory.parseResources("dev/keel/kernel/settings/reference.conf")
                .getConfig("loop"));
  }

  @Property(seed = "3", tries = 200)
  void fixedStepsAddUpToGameTime(
      @ForAll List<@LongRange(max = 400 * MILLI) Long> gaps,
      @ForAll @IntRange(min = 1, max = 500) int rate,
      @ForAll @IntRange(max = 30) int tenths) {
    FrameClock clock = new FrameClock();
    clock.configure(loop("stepRate = " + rate + ", timeScale = " + tenths / 10.0));
    long now = Long.MAX_VALUE - 500 * MILLI;
    long steps = clock.beginFrame(now);
    for (long gap : gaps) {
      clock.endFrame();
      now += gap;
      steps += clock.beginFrame(now);

      assertThat(clock.unscaledDelta()).isEqualTo((float) Math.min(0.1, gap / 1e9));
      assertThat(clock.delta()).isCloseTo(clock.unscaledDelta() * tenths / 10, within(1e-6f));
      assertThat(clock.stepFraction()).isBetween(0f, 1f);
      assertThat((steps + (double) clock.stepFraction()) / rate)
          .isCloseTo(clock.time(), within(1e-6));
    }
  }

  @Test
  void aRepeatableRunHasOneStepInEveryFrame() {
    FrameClock clock = new FrameClock();
    clock.configure(loop("fixedStep = true"));
    Random gaps = new Random(4);

    assertThat(IntStream.range(0, 100_000).map(i -> clock.beginFrame(gaps.nextLong())).distinct())
        .containsExactly(1);
  }

  @Test
  void theLimitFollowsTheFocus() {
    FramePacer pacer = new FramePacer();
    pacer.configure(loop("focusedLimit = auto, unfocusedLimit = 10"));
    pacer.pace(true, 100);
    assertThat(pacer.nextDue(0)).isZero();
    assertThat(pacer.nextDue(3 * MILLI)).isEqualTo(10 * MILLI);
    assertThat(pacer.nextDue(12 * MILLI)).isEqualTo(20 * MILLI);
    pacer.pace(false, 100);
    assertThat(pacer.nextDue(21 * MILLI)).isEqualTo(120 * MILLI);
  }

  @Test
  void aSlowFrameIsNotMadeUpFor() {
    FramePacer pacer = new FramePacer();
    pacer.configure(loop("focusedLimit = 100"));
    pacer.nextDue(0);

    assertThat(pacer.nextDue(500 * MILLI)).isEqualTo(500 * MILLI);
    assertThat(pacer.nextDue(501 * MILLI)).isEqualTo(510 * MILLI);
  }

  @ParameterizedTest
  @ValueSource(strings = {"focusedLimit = 0", "fixedStep = true"})
  void withNoLimitNoFrameWaits(String setting) {
    FramePacer pacer = new FramePacer();
    pacer.configure(loop(setting));
    pacer.nextDue(0);

    assertThat(pacer.nextDue(5)).isEqualTo(5);
  }
}
