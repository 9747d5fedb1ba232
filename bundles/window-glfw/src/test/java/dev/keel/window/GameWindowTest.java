package dev.keel.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.keel.api.UsageException;
import dev.keel.api.draw.DrawList;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.Window;
import dev.keel.api.window.WindowMode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls and settings, on the headless desktop. */
class GameWindowTest {
  private final Requests requests = new Requests();
  private final WindowSettings settings = new WindowSettings();
  private final DrawList frame = new DrawList();
  private final List<String> notices = new ArrayList<>();
  private final Desktop desktop;
  private final Window window;

  GameWindowTest() {
    load("");
    desktop = new HeadlessDesktop(requests, frame);
    window = new GameWindow(requests, desktop, frame);
  }

  @Test
  void startsAsTheDefaultsSay() {
    assertThat(size()).isEqualTo("1280x720 in 1280x720");
    assertThat(window.mode()).isEqualTo(WindowMode.WINDOWED);
    assertThat(window.cursorMode()).isEqualTo(CursorMode.NORMAL);
    assertThat(window.isVsync()).isTrue();
    assertThat(window.isHeadless()).isTrue();
    assertThat(window.isFocused()).isTrue();
    assertThat(window.monitors()).isEmpty();
    assertThat(notices).isEmpty();
  }

  @Test
  void theTitleFollowsTheGamesNameUnlessItIsSet() {
    assertThat(window.title()).isEqualTo("Rocks");
    load("game.name = Comets");
    assertThat(window.title()).isEqualTo("Comets");
    window.setTitle("Level 2");
    assertThat(window.title()).isEqualTo("Level 2");
    window.setTitle("");
    assertThat(window.title()).isEqualTo("Comets");
  }

  @Test
  void aCallOutlastsChangesToOtherSettings() {
    window.setTitle("Level 2");
    window.setMode(WindowMode.BORDERLESS);
    window.setVsync(false);
    window.setCursorMode(CursorMode.RELATIVE);
    window.setSize(640, 480);
    load("window.height = 400");
    desktop.update();

    assertThat(window.title()).isEqualTo("Level 2");
    assertThat(window.mode()).isEqualTo(WindowMode.BORDERLESS);
    assertThat(window.isVsync()).isFalse();
    assertThat(window.cursorMode()).isEqualTo(CursorMode.RELATIVE);
    assertThat(size()).isEqualTo("640x400 in 640x400");
  }

  @Test
  void aChangedSettingOverridesACall() {
    window.setTitle("Level 2");
    window.setMode(WindowMode.BORDERLESS);
    window.setCursorMode(CursorMode.RELATIVE);
    load("window { title = Mine, mode = exclusive, cursor = hidden }");

    assertThat(window.title()).isEqualTo("Mine");
    assertThat(window.mode()).isEqualTo(WindowMode.EXCLUSIVE);
    assertThat(window.cursorMode()).isEqualTo(CursorMode.HIDDEN);
  }

  @Test
  void theSizeChangesBetweenFramesOnly() {
    window.setSize(300, 200);
    assertThat(size()).isEqualTo("1280x720 in 1280x720");
    desktop.update();
    assertThat(size()).isEqualTo("300x200 in 300x200");
  }

  @Test
  void theScaleSeparatesUnitsFromPixels() {
    load("window { width = 301, height = 1, scale = 1.5 }");
    desktop.update();
    assertThat(size()).isEqualTo("301x1 in 452x2");
    load("window { width = 301, height = 1, scale = 0.25 }");
    desktop.update();
    assertThat(size()).isEqualTo("301x1 in 75x1");
  }

  @Test
  void saysWhenASettingNeedsARestart() {
    load("window.headless = true");
    load("window.headless = true, window.width = 5");
    assertThat(notices).containsExactly("window.headless is read only when the game starts");
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "10, -1", "16385, 10", "10, 2147483647"})
  void refusesAnImpossibleSize(int width, int height) {
    assertThatThrownBy(() -> window.setSize(width, height))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(width + "x" + height);
    desktop.update();
    assertThat(size()).isEqualTo("1280x720 in 1280x720");
  }

  @Test
  void blamesTheCallerForANull() {
    List<Runnable> calls =
        List.of(
            () -> window.setTitle(null),
            () -> window.setMode(null),
            () -> window.setCursorMode(null),
            () -> window.setVideoMode(null),
            () -> window.setClipboard(null));
    calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(UsageException.class));
  }

  @Test
  void refusedTextLeavesTheClipboardAlone() {
    window.setClipboard("kept");
    assertThatThrownBy(() -> window.setClipboard("a\0b")).hasMessageContaining("NUL");
    assertThatThrownBy(() -> window.setClipboard("x".repeat(Window.MAX_CLIPBOARD + 1)))
        .hasMessageContaining("at most 4194304");
    assertThat(window.clipboard()).isEqualTo("kept");
  }

  @Test
  void aTitleBarGetsOneLineOfValidText() {
    assertThat(Requests.tidyTitle("Grüße %s 😀")).isEqualTo("Grüße %s 😀");
    assertThat(Requests.tidyTitle("a\0b\nc\ud83d")).isEqualTo("a b c\ufffd");
    assertThat(Requests.tidyTitle("😀".repeat(5000))).isEqualTo("😀".repeat(1000));
  }

  private void load(String hocon) {
    Config config =
        ConfigFactory.parseString(hocon)
            .withFallback(ConfigFactory.parseString("game.name = Rocks"))
            .withFallback(ConfigFactory.parseResources("reference.conf"));
    settings.passChanges(config, requests, notices::add);
  }

  private String size() {
    return window.width()
        + "x"
        + window.height()
        + " in "
        + window.pixelWidth()
        + "x"
        + window.pixelHeight();
  }
}
