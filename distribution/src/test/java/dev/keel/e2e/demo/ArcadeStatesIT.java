package dev.keel.e2e.demo;

import static dev.keel.e2e.demo.Observe.SMALL;
import static dev.keel.e2e.demo.Observe.number;
import static dev.keel.e2e.demo.Observe.playUntil;
import static dev.keel.e2e.demo.Observe.states;
import static dev.keel.e2e.demo.Observe.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArcadeStatesIT {
  @TempDir Path folder;

  @Test
  void leftAloneItIsPlayingAfterTwoSecondsAndItsRecordOutlastsTheRun() {
    Keel first =
        headless()
            .exec("c.wait 80", "g.states", "c.wait 25", "g.states", "c.wait 25", "g.states")
            .exec("s.save early", "c.wait 170", "arcade.status")
            .exec("s.load early", "arcade.scores", "e.quit")
            .finish();

    assertThat(first.output())
        .filteredOn(line -> line.startsWith("examples.arcade.Arcade: "))
        .extracting(line -> line.substring(line.indexOf(' ') + 1))
        .containsExactly("Title", "Loading", "Play");
    long score = number(String.join("\n", first.output()), "score");
    assertThat(score).isPositive();
    assertThat(first.output())
        .as("after loading a game that was saved before any score")
        .filteredOn(line -> line.startsWith("player "))
        .singleElement()
        .satisfies(line -> assertThat(number(line, "autopilot")).isGreaterThanOrEqualTo(score));
    assertThat(number(scoresInANewRun(), "autopilot")).isGreaterThanOrEqualTo(score);
  }

  @Test
  void aPlayerStartsFromTheTitleIsPausedOnLookingAwayAndKeepsTheirHighScore() {
    long score;
    try (Display display = new Display();
        Keel keel = Keel.demo(folder).with(SMALL).with("-Dloop.timeScale=0").on(display).start()) {
      String window = display.focus(keel);
      playUntil(keel, () -> states(keel).equals("Title"));
      display.xdotool("keydown", "space");
      playUntil(keel, () -> states(keel).equals("Loading"));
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
    Keel keel = headless().exec("c.wait 5", "arcade.scores", "e.quit").finish();
    return keel.output().stream()
        .filter(line -> line.startsWith("player "))
        .findFirst()
        .orElseThrow();
  }

  private Keel.Builder headless() {
    return Keel.demo(folder).with("--headless", "--fixed-step").with(SMALL);
  }
}
