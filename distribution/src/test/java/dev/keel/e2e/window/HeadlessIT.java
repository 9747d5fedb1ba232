package dev.keel.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlessIT {
  private static final String NOTICE = "running headless: ";

  @TempDir Path folder;

  @Test
  void onRequestItLoadsNoNativeLibraryAndOffersTheSameServices() {
    try (Desk desk = Desk.bare(folder);
        Game game = Game.on(desk, folder, "--headless")) {
      game.tell("setSize 200 100");
      game.tell("setMode EXCLUSIVE");
      game.tell("copy text 2");
      game.reload("window-glfw");
      game.reload("input-glfw");

      assertThat(
              Stream.of(
                      "headless",
                      "surface",
                      "size",
                      "mode",
                      "clipboard",
                      "monitors",
                      "held",
                      "labels W")
                  .map(game::ask))
          .containsExactly("true", "false", "200x100", "EXCLUSIVE", "texttext", "[]", "[]", "[W]");
      assertThat(game.ask("natives"))
          .contains("libjvm.so")
          .doesNotContain("lwjgl", "glfw", "libGL", "libX11");
      assertThat(desk.allWindows()).isEmpty();
      assertThat(game.quit()).doesNotContain(NOTICE);
    }
  }

  @Test
  void withNoDisplayItSaysSoOnceAndLoadsNoNativeLibrary() {
    try (Game game = Game.in(Map.of(), folder)) {
      assertThat(game.ask("natives"))
          .contains("libjvm.so")
          .doesNotContain("lwjgl", "glfw", "libGL");
      expectOneNotice(game, "there is no display");
    }
  }

  @Test
  void aDisplayThatCannotBeOpenedIsNamed() {
    try (Game game = Game.in(Map.of("DISPLAY", "not a display"), folder)) {
      expectOneNotice(
          game, "the display cannot be opened (X11: Failed to open display not a display)");
    }
  }

  @Test
  void anOpenGlThatIsTooOldLeavesNoWindowBehind() {
    try (Desk desk = Desk.bare(folder);
        Game game =
            Game.in(Map.of("DISPLAY", desk.name(), "MESA_GL_VERSION_OVERRIDE", "2.1"), folder)) {
      expectOneNotice(game, "OpenGL 3.3 is not available");
      assertThat(desk.allWindows()).isEmpty();
    }
  }

  private static void expectOneNotice(Game game, String reason) {
    game.reload("window-glfw");
    assertThat(game.ask("headless")).isEqualTo("true");
    assertThat(game.ask("size")).isEqualTo("320x240");
    assertThat(game.quit()).containsOnlyOnce(NOTICE).contains(NOTICE + reason);
  }
}
