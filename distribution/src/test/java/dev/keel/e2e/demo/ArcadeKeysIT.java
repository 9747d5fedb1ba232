package dev.keel.e2e.demo;

import static dev.keel.e2e.demo.Observe.ARCADE;
import static dev.keel.e2e.demo.Observe.SMALL;
import static dev.keel.e2e.demo.Observe.number;
import static dev.keel.e2e.demo.Observe.playUntil;
import static dev.keel.e2e.demo.Observe.states;
import static dev.keel.e2e.demo.Observe.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The arcade demo in a window, under real keys. */
class ArcadeKeysIT {
  @TempDir Path folder;

  @Test
  void withADisplayItNamesItsDropFolderAndRealKeysTakeOver() throws IOException {
    Path data = Files.createDirectories(folder.resolve("data"));
    Files.writeString(
        data.resolve("settings.conf"),
        "window { width = 640, height = 360 }, arcade.ship.lives = 9");
    try (Display display = new Display();
        Keel keel = Keel.command(folder, "demo", "--data", data.toString()).on(display).start()) {
      Path drop = Path.of(keel.await("^Drop jars into (.*)").group(1));
      Files.copy(ARCADE.resolve("mods/sunset.jar"), drop.resolve("sunset.jar"));
      keel.await("^Added examples.sunset.Sunset");
      display.focus(keel);
      playUntil(keel, () -> number(status(keel), "score") > 0);
      assertThat(status(keel)).endsWith("autopilot");

      display.xdotool("key", "x");
      playUntil(keel, () -> status(keel).endsWith("player"));
      long lastShotGone = number(status(keel), "tick") + 90;
      playUntil(keel, () -> number(status(keel), "tick") > lastShotGone);
      long score = number(status(keel), "score");
      display.xdotool("keydown", "space");
      playUntil(keel, () -> number(status(keel), "score") > score);

      keel.ask("e.set arcade.enemies.pace 0");
      display.xdotool("keyup", "space", "keydown", "Up", "keydown", "a");
      playUntil(keel, () -> status(keel).contains("ship at 36 36"));

      display.xdotool("keyup", "Up", "keyup", "a", "key", "p");
      playUntil(keel, () -> standsStill(keel));
      assertThat(states(keel)).isEqualTo("Play > Pause");
      display.xdotool("key", "p");
      playUntil(keel, () -> !standsStill(keel));

      keel.ask("e.set arcade.enemies.pace 4", "e.set arcade.ship.lives 1", "arcade.restart");
      playUntil(keel, () -> status(keel).endsWith("autopilot"));
      display.xdotool("key", "x");
      playUntil(keel, () -> status(keel).matches(".* lives 0, .* player"));
      keel.ask("e.set arcade.enemies.pace 0");
      display.xdotool("key", "Return");
      playUntil(keel, () -> status(keel).matches(".* score 0, lives 1, .* player"));

      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }

  @Test
  void aPlayerStartsFromTheTitleIsPausedOnLookingAwayAndKeepsTheirHighScore() {
    long score;
    try (Display display = new Display();
        Keel keel = Keel.demo(folder).with(SMALL).with("-Dloop.timeScale=0").on(display).start()) {
      String window = display.focus(keel);
      playUntil(keel, () -> states(keel).equals("Title"));
      display.xdotool("key", "Return");
      playUntil(keel, () -> states(keel).equals("Loading"));
      display.xdotool("keydown", "space");
      keel.ask("e.timeScale 2");
      playUntil(keel, () -> number(status(keel), "score") > 0);
      assertThat(status(keel)).endsWith("player");

      display.xdotool("keyup", "space", "windowunmap", "--sync", window);
      playUntil(keel, () -> states(keel).equals("Play > Pause"));
      String paused = status(keel);
      score = number(paused, "score");
      display.xdotool("windowmap", "--sync", window, "windowfocus", "--sync", window);
      keel.ask("k.reload arcade", "k.reload states", "c.wait 5");
      assertThat(states(keel)).isEqualTo("Play > Pause");
      assertThat(status(keel)).isEqualTo(paused);

      display.xdotool("key", "t");
      playUntil(keel, () -> states(keel).equals("Title"));
      assertThat(keel.quit()).isZero();
      assertThat(keel.output()).noneMatch(line -> line.contains("warning"));
    }
    assertThat(scoresInANewRun()).isEqualTo("player " + score + ", autopilot 0");
  }

  private String scoresInANewRun() {
    Keel keel =
        Keel.demo(folder)
            .with("--headless", "--fixed-step")
            .with(SMALL)
            .exec("c.wait 5", "arcade.scores", "e.quit")
            .finish();
    return keel.output().stream()
        .filter(line -> line.startsWith("player "))
        .findFirst()
        .orElseThrow();
  }

  private static boolean standsStill(Keel keel) {
    String before = status(keel);
    keel.ask("c.wait 10");
    return status(keel).equals(before);
  }
}
