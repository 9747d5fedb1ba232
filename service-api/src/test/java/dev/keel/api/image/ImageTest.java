package dev.keel.api.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImageTest {
  private static final ImageLayout TWO_FRAMES =
      new ImageLayout(ImageFormat.R8, 3, 1, 1, 1, 1, 1, 2);

  @Test
  void bytesAndDelaysMustFitTheLayout() {
    assertThatThrownBy(() -> new Image(TWO_FRAMES, new byte[5], "", false))
        .hasMessageContaining("5 bytes");
    assertThatThrownBy(() -> new Image(TWO_FRAMES, new byte[6], "", false).timed(List.of(1), 0))
        .hasMessageContaining("1 delays");
  }

  @Test
  void timingSharesTheBytesAndCopiesTheDelays() {
    Image still = new Image(TWO_FRAMES, new byte[6], "8bpp", true);
    List<Integer> delays = new ArrayList<>(List.of(10, 20));

    Image timed = still.timed(delays, 3);
    delays.clear();

    assertThat(timed.bytes()).isSameAs(still.bytes());
    assertThat(timed.delays()).containsExactly(10, 20);
    assertThat(timed.plays()).isEqualTo(3);
    assertThat(still.delays()).containsExactly(0, 0);
    assertThat(timed).hasToString("a 3x1 8bpp image");
  }
}
