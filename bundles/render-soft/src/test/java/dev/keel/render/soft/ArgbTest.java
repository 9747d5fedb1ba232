package dev.keel.render.soft;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Holds the packed arithmetic to the same sums done one channel at a time. */
class ArgbTest {
  @Test
  void everyProductIsRounded() {
    for (int a = 0; a < 256; a++) {
      for (int b = 0; b < 256; b++) {
        int exact = (int) Math.round(a * b / 255.0);
        assertThat(Argb.product(a, b)).isEqualTo(exact);
        assertThat(Argb.scale(a * 0x01010101, b)).isEqualTo(exact * 0x01010101);
      }
    }
  }

  @Property(seed = "1")
  void multiplying(@ForAll("colors") int a, @ForAll("colors") int b) {
    assertThat(Argb.multiply(a, b)).isEqualTo(byChannel(a, b, (x, y) -> (x * y + 127) / 255));
  }

  @Property(seed = "1")
  void addingStopsAt255(@ForAll("colors") int a, @ForAll("colors") int b) {
    assertThat(Argb.add(a, b)).isEqualTo(byChannel(a, b, (x, y) -> Math.min(255, x + y)));
  }

  @Property(seed = "1")
  void mixing(
      @ForAll("colors") int a, @ForAll("colors") int b, @ForAll @IntRange(max = 255) int weight) {
    assertThat(Argb.mix(a, b, weight))
        .isEqualTo(byChannel(a, b, (x, y) -> (int) Math.round(x + (y - x) * weight / 256.0)));
  }

  @Property(seed = "1")
  void mixingFourIsMixingTwice(
      @ForAll("colors") int a,
      @ForAll("colors") int b,
      @ForAll("colors") int c,
      @ForAll @IntRange(max = 255) int across,
      @ForAll @IntRange(max = 255) int down) {
    assertThat(Argb.mix(a, b, c, ~a, across, down))
        .isEqualTo(Argb.mix(Argb.mix(a, b, across), Argb.mix(c, ~a, across), down));
  }

  @Provide
  Arbitrary<Integer> colors() {
    return Arbitraries.bytes()
        .array(byte[].class)
        .ofSize(4)
        .map(four -> ByteBuffer.wrap(four).getInt());
  }

  private static int byChannel(int a, int b, IntBinaryOperator operation) {
    int result = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      result |= operation.applyAsInt(a >>> shift & 0xff, b >>> shift & 0xff) << shift;
    }
    return result;
  }
}
