package dev.keel.e2e.demo;

import static dev.keel.e2e.demo.Examples.frame;
import static dev.keel.e2e.demo.Examples.states;
import static dev.keel.e2e.demo.Examples.status;
import static dev.keel.e2e.demo.Observe.differingPixels;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.input.Key;
import dev.keel.testkit.TestEngine;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ArcadeMenusIT {
  @RegisterExtension final TestEngine engine = Examples.engine("arcade");

  @Test
  void aKeyHoldsOffTheAutopilotAndAnOptionOutlastsTheRun() {
    engine.stepUntil(() -> states(engine).equals("Title"));
    engine.step(2);
    tap(Key.DOWN);
    engine.step(150);
    assertThat(states(engine)).isEqualTo("Title");

    tap(Key.ENTER);
    assertThat(states(engine)).isEqualTo("Title > Options");
    tap(Key.DOWN, Key.RIGHT, Key.RIGHT);
    engine.step(20);
    engine.assertScreenshot("arcade-options");
    tap(Key.ESCAPE);
    assertThat(states(engine)).isEqualTo("Title");

    engine.restart();
    engine.stepUntil(() -> states(engine).equals("Play"));
    assertThat(status(engine)).contains("lives 5");
  }

  @Test
  void thePauseMenuOutlastsReloadsAndTheMouseWorksItInAWindowOfAnotherShape() {
    engine.run("arcade.restart", "c.wait 150");
    tap(Key.ESCAPE, Key.DOWN);
    engine.step(20);
    BufferedImage paused = frame(engine);
    engine.assertScreenshot("arcade-pause");
    for (String bundle : new String[] {"arcade", "ui", "text", "shapes", "states"}) {
      engine.reload(bundle);
      assertThat(differingPixels(paused, frame(engine))).as(bundle).isZero();
    }

    engine.run("e.set window.height 560", "c.wait 2");
    engine.mouse().click(320, 100 + 154);
    engine.step(3);
    assertThat(states(engine)).isEqualTo("Play");
  }

  @Test
  void aLostGameOffersAnotherOrTheTitle() {
    engine.run("e.set arcade.ship.lives 1", "e.set arcade.enemies.pace 4", "arcade.restart");
    engine.stepUntil(() -> states(engine).equals("Play"));
    tap(Key.X);
    engine.stepUntil(() -> status(engine).contains("lives 0"), 3000);
    tap(Key.SPACE);
    assertThat(status(engine)).as("after one shot too many").contains("lives 0");

    engine.step(70);
    engine.assertScreenshot("arcade-over");
    tap(Key.DOWN, Key.ENTER);
    assertThat(states(engine)).isEqualTo("Title");
  }

  private void tap(Key... keys) {
    for (Key key : keys) {
      engine.keyboard().tap(key);
      engine.step(3);
    }
  }
}
