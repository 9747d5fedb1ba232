package dev.keel.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.window.Window;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One game under a real window manager. What it reports is held against what X reports. */
@TestInstance(Lifecycle.PER_CLASS)
class WindowIT {
  private static final String FULLSCREEN = "_NET_WM_STATE_FULLSCREEN";

  private Desk desk;
  private Game game;
  private String titleAtStart;

  @BeforeAll
  void start(@TempDir Path folder) {
    desk = Desk.bare(folder).withWindowManager();
    game = Game.on(desk, folder);
    game.expect("focused", "true");
    titleAtStart = desk.title();
  }

  @AfterAll
  void stop() {
    try {
      game.quit();
    } finally {
      game.close();
      desk.close();
    }
  }

  @BeforeEach
  void comeToRest() {
    game.tell("setMode WINDOWED");
    desk.xdotool("windowactivate %s", desk.window());
    game.expect("focused", "true");
    game.tell("setSize 320 240");
    expectSize("320x240");
  }

  @Test
  void theTitleIsTheGamesNameUntilItIsSet() {
    assertThat(titleAtStart).isEqualTo(Game.NAME);
    game.tell("setTitle " + Game.encode("Grüße\n%s 😀"));
    Game.await(desk::title, "Grüße %s 😀");
    game.command("e.set window.title Mine");
    Game.await(desk::title, "Mine");
  }

  @Test
  void theSizeFollowsCallsSettingsAndTheUser() {
    game.tell("setSize 400 300");
    expectSize("400x300");
    desk.xdotool("windowsize %s 500 350", desk.window());
    expectSize("500x350");
    game.command("e.set window.width 444");
    expectSize("444x350");
    assertThat(game.ask("pixels")).isEqualTo("444x350");
  }

  @Test
  void aSavedSettingsFileAppliesWhileTheGameRuns() throws IOException {
    Files.writeString(game.settingsFile(), "window.resizable = false\n");
    Game.await(() -> desk.property("WM_NORMAL_HINTS").contains("maximum size: 320 by 240"), true);
    game.tell("setSize 330 250");
    expectSize("330x250");
    Files.writeString(game.settingsFile(), "window.resizable = true\n");
    Game.await(() -> desk.property("WM_NORMAL_HINTS").contains("maximum size"), false);
  }

  @Test
  void aWrongSettingIsRefusedAndChangesNothing() {
    assertThat(game.command("e.set window.width 0")).contains("window.width", "from 1 to 16384");
    assertThat(game.command("e.set window.mode huge")).contains("window.mode", "borderless");
    assertThat(game.command("probe tag setSize 0 7")).contains("a window cannot be 0x7");
    expectSize("320x240");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BORDERLESS", "EXCLUSIVE"})
  void leavingFullscreenRestoresSizeAndPlaceEvenAfterASwap(String mode) {
    String window = desk.window();
    desk.xdotool("windowsize %s 350 260 windowmove %s 90 70", window, window);
    expectSize("350x260");
    Game.await(() -> desk.bounds().x < 120, true);
    Rectangle before = desk.bounds();

    game.tell("setMode " + mode);
    Game.await(desk::bounds, desk.screen());
    game.expect("size", desk.screen().width + "x" + desk.screen().height);
    assertThat(desk.property("_NET_WM_STATE")).contains(FULLSCREEN);
    game.reload("window-glfw");
    assertThat(game.ask("mode")).isEqualTo(mode);
    assertThat(desk.bounds()).isEqualTo(desk.screen());

    game.tell("setMode WINDOWED");
    Game.await(desk::bounds, before);
    expectSize("350x260");
    assertThat(desk.property("_NET_WM_STATE")).doesNotContain(FULLSCREEN);
    Game.await(() -> desk.property("_NET_FRAME_EXTENTS").contains("0, 0, 0, 0"), false);
  }

  @Test
  void aSizeAskedForInFullscreenWaitsForWindowedMode() {
    game.command("e.set window.mode borderless");
    Game.await(desk::bounds, desk.screen());
    game.tell("setSize 410 310");
    assertThat(game.ask("size")).isEqualTo(desk.screen().width + "x" + desk.screen().height);
    game.command("e.set window.mode windowed");
    expectSize("410x310");
  }

  @Test
  void onlyExclusiveModeMinimisesOnLosingTheFocus() {
    game.tell("setMode BORDERLESS");
    Game.await(desk::bounds, desk.screen());
    desk.focusAnotherProgram();
    game.expect("focused", "false");
    assertThat(game.ask("minimized")).isEqualTo("false");

    desk.xdotool("windowactivate %s", desk.window());
    game.tell("setMode EXCLUSIVE");
    game.expect("focused", "true");
    Game.await(desk::bounds, desk.screen());
    desk.focusAnotherProgram();
    game.expect("minimized", "true");
  }

  @Test
  void aMinimisedWindowKeepsItsSizeAndItsFramesEvenAcrossASwap() {
    desk.xdotool("windowminimize %s", desk.window());
    game.expect("minimized", "true");
    game.reload("window-glfw");
    assertThat(
            List.of(
                game.ask("minimized"), game.ask("focused"), game.ask("size"), game.ask("pixels")))
        .containsExactly("true", "false", "320x240", "320x240");
    desk.xdotool("windowactivate %s", desk.window());
    game.expect("minimized", "false");
  }

  @Test
  void anUnfocusedWindowHasItsOwnFrameLimit() {
    game.command("e.set loop.unfocusedLimit 8");
    desk.focusAnotherProgram();
    game.expect("focused", "false");
    // Eight frames a second are longer than loop.maxDelta.
    Game.await(
        () -> Stream.generate(() -> game.ask("delta")).limit(3).allMatch("0.1"::equals), true);
    desk.xdotool("windowactivate %s", desk.window());
    Game.await(
        () -> Stream.generate(() -> game.ask("delta")).limit(3).noneMatch("0.1"::equals), true);
    game.command("e.set loop.unfocusedLimit auto");
  }

  @Test
  void aKeyLetGoWhileTheWindowManagerHasTheKeyboardDoesNotStick() {
    desk.xdotool("keydown 64 keydown 108");
    game.expect("held", "[LEFT_ALT, RIGHT_ALT]");
    // Alt+Tab takes the keyboard until both are let go.
    desk.xdotool("key 23");
    assertThat(game.ask("held")).isEqualTo("[LEFT_ALT, RIGHT_ALT]");
    desk.xdotool("keyup 108 keyup 64");
    game.expect("held", "[]");
    game.forget();
    game.withinOneFrame(() -> desk.xdotool("key 108"));
    assertThat(game.ask("frames")).isEqualTo("+RIGHT_ALT-RIGHT_ALT");
  }

  @Test
  void theCursorCanBeHidden() {
    game.tell("setCursor NORMAL");
    desk.pointAt(200, 150);
    Supplier<Boolean> drawn = () -> desk.color(201, 155) != 0x0000ff;
    Game.await(drawn, true);
    game.tell("setCursor HIDDEN");
    Game.await(drawn, false);
  }

  @Test
  void theClipboardIsSharedWithOtherPrograms() {
    desk.copy("from outside: Ж\n😀");
    game.expect("clipboard", "from outside: Ж\n😀");

    game.tell("copy " + Game.encode("from inside: é\n!") + " 1");
    game.reload("window-glfw");
    assertThat(desk.paste()).isEqualTo("from inside: é\n!");
  }

  @Test
  void theClipboardTakesTheLongestTextThatItPromises() {
    game.tell("copy " + Game.encode("語") + " " + Window.MAX_CLIPBOARD);
    assertThat(desk.paste().hashCode()).isEqualTo("語".repeat(Window.MAX_CLIPBOARD).hashCode());

    String large = "語x".repeat(500_000);
    desk.copy(large);
    game.expect("clipboardHash", String.valueOf(large.hashCode()));
  }

  @Test
  void theSameWindowSurvivesItsOwnSwapWithAllThatWasSet() {
    String window = desk.window();
    game.tell("setTitle Kept");
    game.tell("setVsync false");
    game.tell("setCursor HIDDEN");
    desk.xdotool("windowsize %s 360 270", window);
    expectSize("360x270");
    Rectangle bounds = desk.bounds();

    game.reload("window-glfw");
    game.failToReplace("window-glfw");

    assertThat(desk.allWindows()).hasSize(2).contains(window);
    assertThat(desk.bounds()).isEqualTo(bounds);
    assertThat(desk.title()).isEqualTo("Kept");
    assertThat(
            List.of(game.ask("size"), game.ask("vsync"), game.ask("cursor"), game.ask("focused")))
        .containsExactly("360x270", "false", "HIDDEN", "true");
    Game.await(() -> desk.color(50, 25), 0xff0000);
  }

  @Test
  void retiredVersionsLeaveMemoryWithTheirCallbacks() {
    for (int i = 0; i < 3; i++) {
      game.reload("window-glfw");
      game.reload("input-glfw");
    }
    assertThat(game.command("k.leaks")).contains("No retired class loader is alive.");
  }

  private void expectSize(String size) {
    game.expect("size", size);
    Game.await(() -> desk.bounds().width + "x" + desk.bounds().height, size);
  }
}
