package dev.keel.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the window begins and ends; each test has a game of its own. */
class WindowLifeIT {
  @TempDir Path folder;

  @Test
  void closingTheWindowQuitsUnlessAWorkingGuardRefuses() {
    try (Desk desk = Desk.bare(folder).withWindowManager();
        Game game = Game.on(desk, folder)) {
      game.tell("guard");
      game.expect("focused", "true");
      desk.pressClose();
      game.expect("closeRequests", "1");
      game.reload("window-glfw");
      assertThat(game.ask("closeRequests")).isEqualTo("1");

      game.reload(Game.PROBE);
      game.tell("brokenGuard");
      game.command("c.wait 5");
      desk.pressClose();
      assertThat(game.awaitCleanExit()).contains("the guard is broken");
    }
  }

  @Test
  void aStoppedBundleKeepsItsWindowAndARemovedOneDestroysIt() {
    try (Desk desk = Desk.bare(folder);
        Game game = Game.on(desk, folder)) {
      game.expect("focused", "true");
      String window = desk.window();
      desk.xdotool("keydown 38");
      game.expect("held", "[A]");

      game.command("k.stop window-glfw");
      assertThat(List.of(game.ask("surface"), game.ask("held"))).containsExactly("false", "[]");
      game.reload("input-glfw");
      desk.xdotool("keyup 38");
      game.command("k.start window-glfw");
      assertThat(desk.allWindows()).hasSize(2).contains(window);
      game.expect("held", "[]");

      game.command("k.uninstall window-glfw");
      Game.await(desk::allWindows, List.of());
      game.reload("input-glfw");
      assertThat(game.ask("labels W")).isEqualTo("[W]");

      game.command("k.install \"" + Keel.shipped("window-glfw") + "\"");
      game.expect("focused", "true");
      desk.xdotool("keydown 40");
      game.expect("held", "[D]");
      Game.await(() -> desk.color(50, 25), 0xff0000);
      game.quit();
    }
  }

  @Test
  void onAHiDpiDesktopUnitsAndPixelsDiffer() {
    try (Desk desk = Desk.bare(folder).withDpi(192);
        Game game = Game.on(desk, folder)) {
      assertThat(List.of(game.ask("size"), game.ask("pixels"), game.ask("scale")))
          .containsExactly("320x240", "640x480", "2.0");
      assertThat(desk.bounds().getSize()).isEqualTo(new Dimension(640, 480));
      // The probe's red rectangle measures 100 by 50 units.
      Game.await(
          () -> List.of(desk.color(199, 99), desk.color(200, 100)), List.of(0xff0000, 0x0000ff));
      desk.pointAt(101, 60);
      game.expect("mouse", "50.5,30.0");

      game.tell("setSize 3000 1000");
      game.expect("pixels", "3000x1000");
      game.tell("setSize 800 200");
      int screen = desk.screen().width;
      game.expect("pixels", screen + "x" + screen / 4);

      game.tell("setSize 200 100");
      game.expect("pixels", "400x200");
      game.command("e.set window.scale 1.5");
      game.expect("pixels", "300x150");
      assertThat(game.ask("size")).isEqualTo("200x100");
      desk.pointAt(30, 60);
      game.expect("mouse", "20.0,40.0");
      game.quit();
    }
  }

  @Test
  void anImageFromMemoryIsShownInAnyGlStateAndLeavesNoObject() {
    try (Desk desk = Desk.bare(folder);
        Game game = Game.on(desk, folder, "--renderer", "soft")) {
      Game.await(
          () -> List.of(desk.color(99, 49), desk.color(100, 50)), List.of(0xff0000, 0x0000ff));
      game.tell("setSize 200 100");
      for (int i = 0; i < 3; i++) {
        game.reload("window-glfw");
      }
      assertThat(game.ask("glObjects")).isEqualTo("1 textures, 1 framebuffers");

      game.command("r.renderer gl");
      String afterSoft = game.ask("glObjects");
      game.reload("window-glfw");
      assertThat(game.ask("glObjects")).isEqualTo(afterSoft);

      game.command("k.stop render-soft");
      game.command("k.stop render-gl");
      game.tell("paint");
      Game.await(
          () ->
              List.of(desk.color(0, 0), desk.color(199, 0), desk.color(0, 99), desk.color(199, 99)),
          List.of(0xff0000, 0x00ff00, 0x0000ff, 0xffffff));
      assertThat(game.ask("glError")).isEqualTo("0");
      game.quit();
    }
  }

  @Test
  void aGameCanStartInFullscreen() {
    try (Desk desk = Desk.bare(folder).withWindowManager();
        Game game = Game.on(desk, folder, "-D", "window.mode=borderless")) {
      game.expect("focused", "true");
      Game.await(desk::bounds, desk.screen());
      game.tell("setMode WINDOWED");
      game.expect("size", "320x240");
      game.quit();
    }
  }
}
