package dev.keel.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Xvfb has one monitor with one mode, so this runs on Xorg's dummy driver, with two. */
class MonitorsIT {
  private static final Rectangle LEFT = new Rectangle(0, 0, 1024, 768);
  private static final Rectangle RIGHT = new Rectangle(1024, 0, 800, 600);

  @TempDir Path folder;

  @Test
  void exclusiveModeSwitchesTheResolutionAndAlwaysRestoresIt() {
    try (Desk desk = Desk.twoMonitors(folder).withWindowManager();
        Game game = Game.on(desk, folder)) {
      assertThat(game.ask("modes"))
          .startsWith("[640x480 at 60 Hz, 800x600 at 56 Hz, 800x600 at 60 Hz, ")
          .endsWith("1024x768 at 60 Hz]");
      game.expect("focused", "true");

      game.tell("setVideoMode 650 470");
      game.tell("setMode EXCLUSIVE");
      expectResolution(desk, game, "640x480");
      game.command("e.set window.exclusive.width 800");
      game.command("e.set window.exclusive.height 600");
      expectResolution(desk, game, "800x600");
      game.reload("window-glfw");
      game.command("e.set window.exclusive.width auto");
      game.command("e.set window.exclusive.height auto");
      expectResolution(desk, game, "1024x768");

      game.tell("setVideoMode 640 480");
      expectResolution(desk, game, "640x480");
      game.tell("setMode BORDERLESS");
      expectResolution(desk, game, "1024x768");
      game.tell("setMode WINDOWED");
      game.expect("size", "320x240");

      game.tell("setMode EXCLUSIVE");
      expectResolution(desk, game, "640x480");
      game.quit();
      assertThat(desk.run("xrandr")).contains("primary 1024x768+0+0");
    }
  }

  @Test
  void theWindowGoesToAMonitorAndOutlivesIt() {
    try (Desk desk = Desk.twoMonitors(folder).withWindowManager();
        Game game = Game.on(desk, folder, "-D", "window.monitor=1")) {
      assertThat(game.ask("monitors"))
          .isEqualTo("[DUMMY0 1024x768 at 60 Hz, DUMMY1 800x600 at 60 Hz]");
      Game.await(() -> RIGHT.contains(desk.bounds()), true);
      game.expect("monitor", "1");
      game.tell("setMonitor 7");
      Game.await(() -> LEFT.contains(desk.bounds()), true);

      desk.xdotool("windowmove %s 1200 100", desk.window());
      game.expect("monitor", "1");
      game.tell("setMode BORDERLESS");
      Game.await(desk::bounds, RIGHT);
      game.tell("setMonitor 0");
      Game.await(desk::bounds, LEFT);
      game.tell("setMonitor 1");
      Game.await(desk::bounds, RIGHT);

      desk.run("xrandr", "--output", "DUMMY1", "--off");
      game.expect("monitors", "[DUMMY0 1024x768 at 60 Hz]");
      Game.await(desk::bounds, LEFT);
      game.tell("setMode WINDOWED");
      game.expect("size", "320x240");
      Game.await(() -> LEFT.contains(desk.bounds()), true);
      game.quit();
    }
  }

  private static void expectResolution(Desk desk, Game game, String resolution) {
    Game.await(() -> desk.run("xrandr").contains("primary " + resolution + "+0+0"), true);
    game.expect("pixels", resolution);
  }
}
