package dev.keel.api.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoModeTest {
  @Test
  void readsLikeAMenuEntry() {
    assertThat(new VideoMode(1920, 1080, 144)).hasToString("1920x1080 at 144 Hz");
    assertThat(new VideoMode(1, Window.MAX_SIZE, 0)).hasToString("1x16384");
  }

  @ParameterizedTest
  @CsvSource({"0, 600, 60, 0x600", "800, 16385, 60, 800x16385", "800, 600, -1, -1"})
  void refusesImpossibleNumbers(int width, int height, int rate, String named) {
    assertThatThrownBy(() -> new VideoMode(width, height, rate))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("cannot be " + named);
  }

  @Test
  void aMonitorKeepsItsOwnListOfModes() {
    VideoMode mode = new VideoMode(800, 600, 60);
    List<VideoMode> modes = new ArrayList<>(List.of(mode));
    Monitor monitor = new Monitor("left", 1, mode, modes);
    modes.clear();
    assertThat(monitor.modes()).containsExactly(mode);
  }
}
