package starter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.keel.api.input.Key;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Plays the game in a real engine with no window. Each frame is 1/60 s, so every run is alike. */
class StarterTest {
  @RegisterExtension
  final TestEngine engine =
      new TestEngine(PluginJar.project(Starter.class))
          .set("window.width", 480)
          .set("window.height", 270);

  @Test
  void theKeysSteerAndAReloadLosesNothing() {
    startRound();
    float before = play().sea.boat.x;
    engine.keyboard().press(Key.RIGHT);
    engine.step(20);
    float after = play().sea.boat.x;
    assertTrue(after > before, "the boat has moved to the right");

    engine.reload(Starter.class);

    assertTrue(play().sea.boat.x >= after, "the boat goes on from where it was");
  }

  @Test
  void theBestScoreIsThePlayersAndOutlastsTheRun() {
    engine.stepUntil(() -> play().sea.score > 0);
    assertEquals(0, play().best.score, "the autopilot sets no record");
    startRound();
    engine.stepUntil(() -> play().best.score > 0);
    int best = play().best.score;

    engine.restart();
    engine.step(10);

    assertEquals(best, play().best.score);
  }

  /** After a change of the look or the rules: mvn test -Dkeel.golden=update */
  @Test
  void itLooksAsRecorded() {
    startRound();
    engine.step(120);

    engine.assertScreenshot("sailing");
  }

  private void startRound() {
    engine.step(10);
    engine.keyboard().tap(Key.SPACE);
  }

  /** A copy of what the game keeps. */
  private Play play() {
    return engine.kept(Starter.class).play;
  }
}
