package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.keel.api.host.BundleState;
import dev.keel.fixtures.JarBuilder;
import dev.keel.kernel.jar.Draft;
import dev.keel.kernel.swap.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest extends EngineTest {
  private static final String BOOM = "if (true) throw new IllegalStateException(\"boom\");";

  @ParameterizedTest
  @ValueSource(strings = {"frames = -9; " + BOOM, "c.onUpdate(d -> { frames = -9; " + BOOM + "});"})
  void anEditThatThrowsIsSuspendedAndTheOldBytesResumeIt(String start) {
    start(counter("v1"));
    save(plugin("demo.Game", "@Keep int frames;", start));

    assertThat(keel.await("suspended")).contains("with its state kept", "boom");
    assertThat(keel.await("")).matches(" {4}at demo\\.Game\\.\\S+\\(Game\\.java:10\\)");
    assertThat(keel.nextFrame()).isEmpty();
    assertThat(problem()).startsWith("demo.Game is suspended\n").contains("boom", "at demo.Game.");
    assertThat(keel.linesWith("at dev.keel.kernel")).isEmpty();

    save(counter("v1"));
    keel.await("^Swapped");
    assertRuns("v1");
    assertCountsUnbroken();
    assertThat(problem()).isEmpty();
    assertThat(keel.bundles.leaks()).isEmpty();
  }

  @Test
  void aSaveThatChangesNothingResumesASuspendedGameAndReloadsNoOther() {
    JarBuilder game = counter("v1", "", "c.onUpdate(d -> { if (frames == 9) { " + BOOM + "} });");
    start(game);
    keel.await("suspended");

    save(game);
    keel.await("^Swapped");
    save(game);
    keel.flush();
    assertRuns("v1");
    assertCountsUnbroken();
    assertThat(keel.info("demo.Game").swaps()).isEqualTo(1);
  }

  @Test
  void aDraftThatRollsBackKeepsTheOldVersionAndSaysWhyUntilItIsMended() {
    keel.drop("game.jar", draft(counter("v1"), true));
    keel.start();

    keel.drop("game.jar", draft(counter("broken", "", BOOM), true));
    keel.until("the refusal", () -> !problem().isEmpty());
    assertThat(problem()).startsWith("demo.Game was not swapped\n").contains("boom");
    assertRuns("v1");

    keel.drop("game.jar", draft(counter("v1"), true));
    keel.until("the refusal to go", () -> problem().isEmpty());
    assertCountsUnbroken();
  }

  @Test
  void aRenamedPluginStaysOneBundleWithItsState() {
    start(counter("v1"));
    save(plugin("other.Main", "@Keep int frames;", "c.onUpdate(d -> say(\"v2 \" + ++frames));"));
    keel.await("^Swapped other.Main .*kept frames");
    save(counter("v3"));
    keel.await("^Swapped demo.Game");

    assertThat(keel.nextFrame()).hasSize(1);
    assertCountsUnbroken();
  }

  @Test
  void staleCopiesRunNeitherBesideADraftNorInItsPlace() {
    counter("stale").writeTo(keel.plugins.resolve("release-9.0.jar"));
    plugin("demo.FormerName", "", "say(\"stale\");")
        .writeTo(keel.data.resolve("plugins/game-1.0.jar"));
    start(counter("broken", "", BOOM));

    assertThat(keel.said()).isEmpty();
    assertThat(keel.linesWith("not used: the project runs from its source")).hasSize(2);
    assertThat(problem()).contains("boom");
    save(counter("v1"));
    keel.await("^Swapped");
    assertThat(keel.said()).noneMatch(line -> line.startsWith("stale"));
    assertRuns("v1");
  }

  @Test
  void aModThatANewDraftBreaksIsSuspendedInsteadOfUndoingTheEdit() {
    start(counter("v1", "public static int one() { return 1; }", ""));
    keel.drop(
        "mod.jar",
        plugin("mod.Mod", "", "demo.Game.one();").against(keel.plugins.resolve("game.jar")));
    keel.await("^Added mod.Mod");

    save(counter("v2"));
    keel.await("mod.Mod is suspended");
    assertRuns("v2");

    save(counter("v3", "public static int one() { return 1; }", ""));
    keel.await("^Swapped mod.Mod");
    assertThat(keel.info("mod.Mod").state()).isEqualTo(BundleState.ACTIVE);
  }

  @Test
  void theJarsOfOneBuildAreOneChangeHoweverSlowlyTheyArrive() {
    String library = "package lib; public class L { public static int n() { return %d; } }";
    Path jar = keel.drop("lib.jar", JarBuilder.library(library.formatted(1)));
    start(plugin("demo.Game", "", "say(\"old \" + lib.L.n());").against(jar));

    deliver(
        () -> {
          keel.drop("lib.jar", JarBuilder.library(library.formatted(2)));
          LockSupport.parkNanos(200_000_000);
          JarBuilder game = plugin("demo.Game", "", "say(\"new \" + lib.L.n());").against(jar);
          keel.drop("game.jar", draft(game, false));
        });
    keel.await("^> new");
    assertThat(keel.said()).containsExactly("old 1", "new 2");
  }

  @Test
  void aRestartDropsKeptFieldsStaticsAndResourcesWithinOneFrame() {
    keel.drop(
        "game.jar",
        counter(
            "v1",
            "static int starts;",
            """
            say("start " + ++starts + " " + c.isResuming());
            c.retain("r", String.class, () -> { say("made"); return ""; }, r -> say("closed"));
            """));
    keel.drop("other.jar", plugin("other.Other", "", "say(\"other\");"));
    keel.start();

    List<String> said =
        keel.saidDuring(() -> assertThat(keel.outcome(keel.bundles.restart("game"))).isTrue());
    assertThat(said).startsWith("closed", "start 1 false", "made", "v1 1").doesNotContain("other");
    assertThat(keel.linesWith("Restarted demo.Game")).hasSize(1);
    assertThat(keel.saidDuring(() -> keel.outcome(keel.bundles.restart())))
        .contains("v1 1", "other");
    assertThat(keel.bundles.leaks()).isEmpty();
  }

  private void start(JarBuilder jar) {
    keel.drop("game.jar", draft(jar, false));
    keel.start();
  }

  private void save(JarBuilder jar) {
    deliver(() -> keel.drop("game.jar", draft(jar, false)));
  }

  private void deliver(Workbench.Delivery delivery) {
    assertThatNoException().isThrownBy(() -> Workbench.of(keel.bundles).accept(delivery));
  }

  private String problem() {
    return Workbench.of(keel.bundles).problem();
  }

  private static JarBuilder draft(JarBuilder jar, boolean rollsBack) {
    return jar.file(Draft.ENTRY, new Draft(rollsBack, List.of()).encode());
  }
}
