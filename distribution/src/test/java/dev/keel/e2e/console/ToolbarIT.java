package dev.keel.e2e.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Pixels;
import dev.keel.api.input.Key;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.Window;
import dev.keel.e2e.console.tower.Tower;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The toolbar over a game that has states. */
class ToolbarIT {
  private static final int WIDTH = 620;

  @RegisterExtension
  final TestEngine engine =
      new TestEngine(PluginJar.of(Tower.class))
          .set("window.width", WIDTH)
          .set("window.height", 500);

  @Test
  void itShowsFramesAndStatesAndGivesTheCursorBack() {
    engine.set("window.cursor", "relative").step();
    engine.keyboard().tap(Key.F4);
    engine.step(3);
    theGraphStandsStillUnderTheMouse();

    for (int floor = 2; floor <= 6; floor++) {
      engine.run("t.climb", "c.wait 1");
    }
    assertThat(engine.expectFailure(() -> engine.run("t.climb", "c.wait 3"))).contains("stairs");
    engine.run("t.climb", "t.cover", "c.wait 3");
    engine.assertScreenshot("toolbar-states");

    assertThat(engine.expectFailure(() -> engine.run("t.climb", "c.wait 3")))
        .contains("Tower is suspended", "no ninth floor");

    // The game goes to a menu while the toolbar is open.
    engine.service(Window.class).setCursorMode(CursorMode.NORMAL);
    engine.run("c.hide", "c.wait 1");
    assertThat(engine.service(Window.class).cursorMode()).isEqualTo(CursorMode.NORMAL);
  }

  private void theGraphStandsStillUnderTheMouse() {
    engine.mouse().moveTo(WIDTH - 100, 80);
    assertThat(graphMoves()).isFalse();
    engine.mouse().moveTo(10, 80);
    assertThat(graphMoves()).isTrue();
  }

  private boolean graphMoves() {
    engine.step(3);
    int[] before = graph();
    engine.step(5);
    return !Arrays.equals(before, graph());
  }

  private int[] graph() {
    Pixels screen = engine.screenshot();
    int[] graph = new int[290 * 96];
    Arrays.setAll(graph, i -> screen.get(WIDTH - 300 + i % 290, 40 + i / 290));
    return graph;
  }
}
