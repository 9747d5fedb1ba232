package dev.keel.ui.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.ui.theme.HexColors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HsvTest {
  @Property(tries = 2000, seed = "11")
  void openingThePickerChangesNoColour(@ForAll short high, @ForAll short low) {
    int color = (high << 16) | (low & 0xffff);
    Hsv hsv = new Hsv();
    hsv.follow(color);
    assertThat(hsv.toColor()).isEqualTo(color);
    assertThat((int) HexColors.parse(HexColors.format(color, new StringBuilder()).toString()))
        .isEqualTo(color);
  }

  @Test
  void blackKeepsTheHueAndSaturation() {
    Hsv hsv = new Hsv();
    hsv.follow(0x00ff00ff);
    hsv.follow(0x000000ff);
    hsv.value = 1;
    assertThat(hsv.toColor()).isEqualTo(0x00ff00ff);
  }
}
