package dev.keel.api.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PixelsTest {
  @Test
  void premultiplyingRoundsEveryChannelAtEveryAlpha() {
    Pixels all = Pixels.generate(256, 256, (value, alpha) -> value * 0x01010100 | alpha);
    byte[] row = new byte[255 * 4];
    for (int alpha = 0; alpha < 256; alpha++) {
      all.readPremultiplied(1, alpha, 255, row);
      byte[] expected = new byte[row.length];
      for (int at = 0; at < row.length; at++) {
        int value = at / 4 + 1;
        expected[at] = (byte) (at % 4 == 3 ? alpha : Math.round(value * alpha / 255.0));
      }

      assertThat(row).isEqualTo(expected);
    }
  }

  @Test
  void anAlphaImageIsReadAsItIsAndNeverPastItsRow() {
    Pixels mask = new Pixels(2, 2, PixelFormat.ALPHA);
    mask.set(1, 0, 0x40);
    byte[] row = new byte[2];
    mask.readPremultiplied(0, 0, 2, row);

    assertThat(row).containsExactly(0, 0x40);
    assertThatThrownBy(() -> mask.readPremultiplied(1, 0, 2, row))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
