package dev.keel.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Pixels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DifferenceTest {
  @Property(seed = "1", tries = 200)
  void oneChannelOfOnePixelIsFoundExactlyWhenItIsPastTheTolerance(
      @ForAll int color,
      @ForAll @IntRange(min = 1, max = 3) int channel,
      @ForAll @IntRange(max = 255) int value,
      @ForAll @IntRange(max = 255) int levels) {
    Pixels expected = Pixels.generate(3, 2, (x, y) -> color);
    Pixels actual = Pixels.generate(3, 2, (x, y) -> color);
    int shift = 8 * channel;
    actual.set(2, 1, (color & ~(0xff << shift)) | (value << shift));
    int distance = Math.abs((color >>> shift & 0xff) - value);

    Difference difference = Difference.between(expected, actual, levels);

    assertThat(difference.worst()).isEqualTo(distance);
    assertThat(difference.pixels()).isEqualTo(distance > levels ? 1 : 0);
    assertThat(difference.picture().get(2, 1) == Difference.MARK).isEqualTo(distance > levels);
    assertThat(difference.picture().get(0, 0)).isNotEqualTo(Difference.MARK);
  }

  @Test
  void whatOnlyOnePictureCoversDiffersAtAnyTolerance() {
    Pixels wide = Pixels.generate(3, 1, (x, y) -> 0xff);
    Pixels tall = Pixels.generate(1, 2, (x, y) -> 0xff);
    assertThat(Difference.between(wide, tall, 255).pixels()).isEqualTo(5);
  }
}
