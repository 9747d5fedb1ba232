package dev.keel.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowSystemTest {
  private static final Map<String, String> BOTH = Map.of("DISPLAY", ":0", "WAYLAND_DISPLAY", "w-0");

  @Test
  void linuxTriesWhatTheEnvironmentOffers() {
    assertThat(WindowSystem.candidates("Linux", "auto", BOTH))
        .containsExactly(WindowSystem.X11, WindowSystem.WAYLAND);
    assertThat(
            WindowSystem.candidates(
                "Linux", "auto", Map.of("DISPLAY", "", "WAYLAND_DISPLAY", "w-0")))
        .containsExactly(WindowSystem.WAYLAND);
    assertThat(WindowSystem.candidates("Linux", "wayland", BOTH))
        .containsExactly(WindowSystem.WAYLAND);
  }

  @Test
  void namesTheVariableThatIsMissing() {
    assertThatThrownBy(() -> WindowSystem.candidates("Linux", "auto", Map.of()))
        .hasMessage("there is no display (no DISPLAY or WAYLAND_DISPLAY is set)");
    assertThatThrownBy(() -> WindowSystem.candidates("Linux", "wayland", Map.of("DISPLAY", ":0")))
        .hasMessage("there is no display (no WAYLAND_DISPLAY is set)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Windows 11", "Mac OS X"})
  void otherSystemsNeedNoVariable(String os) {
    assertThat(WindowSystem.candidates(os, "x11", Map.of())).containsExactly(WindowSystem.NATIVE);
  }
}
