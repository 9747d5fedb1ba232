package dev.keel.e2e.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.ui.rival.Rival;
import dev.keel.testkit.PluginJar;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** One plugin's mistakes are its own. */
class MistakesIT extends Rig {
  @Test
  void aVersionThatMisusesTheUiIsRolledBackWithItsReasonAndNothingElseChanges() {
    show(ui -> button(ui, "bystander"));
    PluginJar rival = PluginJar.of(Rival.class);
    engine.install(rival);
    type("ab");
    engine.step(11 * 60); // The caret has stopped blinking.
    byte[] before = engine.screenshot().bytes();

    new TreeMap<>(
            Map.of(
                "throw", "out of stock",
                "mismatch",
                    "endWindow() was called inside a row in the window \"Shop\", which needs endRow() first",
                "unended", "the window \"Shop\" was begun and not ended; call endWindow()",
                "null", "a widget's text cannot be null",
                "painter", "out of paint"))
        .forEach(
            (mistake, reason) -> {
              String failure =
                  engine.expectFailure(() -> engine.install(rival.with("mistake", mistake)));
              assertThat(failure).contains("rolled back", "Rival", reason);
              settle();
              assertThat(Arrays.mismatch(engine.screenshot().bytes(), before))
                  .as(mistake)
                  .isNegative();
              engine.install(rival.with("mistake", "mended after " + mistake));
            });

    type("c");
    assertThat(engine.kept(Rival.class).text).isEqualTo("abc");
    click("bystander");
    assertThat(log).containsExactly("bystander");
    assertThat(engine.run("k.leaks")).contains("No retired class loader is alive.");
  }
}
