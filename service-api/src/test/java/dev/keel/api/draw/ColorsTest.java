package dev.keel.api.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ColorsTest {
  @Test
  void channelsAreRoundedAndClamped() {
    assertThat(Colors.rgba(2, 0.5f, -1, 0.2f)).isEqualTo(0xff800033);
    assertThat(Colors.withAlpha(0x11223344, Float.NaN)).isEqualTo(0x11223300);
  }

  @Test
  void channelsAreReadWithoutSign() {
    int color = 0xf0e0d0c0;

    assertThat(
            List.of(
                Colors.red(color), Colors.green(color), Colors.blue(color), Colors.alpha(color)))
        .containsExactly(0xf0, 0xe0, 0xd0, 0xc0);
  }

  @Test
  void mixingTreatsEachChannelByItself() {
    assertThat(Colors.mix(0xff000064, 0x00ff00c8, 0.2f)).isEqualTo(0xcc330078);
  }

  @Property(tries = 200, seed = "1")
  void mixingEndsAtBothColours(@ForAll int from, @ForAll int to) {
    assertThat(Colors.mix(from, to, 0)).isEqualTo(from);
    assertThat(Colors.mix(from, to, 1)).isEqualTo(to);
  }
}
