package dev.keel.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs on a compositor with no screen and no seat, so it shows the window but not input. */
class WaylandIT {
  @Test
  void whatWaylandLacksIsNotFatal(@TempDir Path folder) {
    try (Desk desk = Desk.wayland(folder);
        Game game =
            Game.in(
                Map.of("WAYLAND_DISPLAY", desk.name(), "XDG_RUNTIME_DIR", folder.toString()),
                folder)) {
      assertThat(game.ask("headless")).isEqualTo("false");
      game.expect("pixels", "640x480");
      assertThat(game.ask("size")).isEqualTo("320x240");

      game.tell("setMonitor 0");
      game.tell("setSize 400 300");
      game.expect("pixels", "800x600");
      game.reload("window-glfw");
      game.reload("input-glfw");
      game.tell("setMode BORDERLESS");
      game.expect("size", "600x400");
      game.tell("setMode WINDOWED");
      game.expect("size", "400x300");

      game.tell("setCursor RELATIVE");
      game.tell("copy text 1");
      assertThat(game.ask("clipboard")).isEmpty();
      assertThat(game.ask("labels W")).isEqualTo("[W]");
      game.quit();
    }
  }
}
