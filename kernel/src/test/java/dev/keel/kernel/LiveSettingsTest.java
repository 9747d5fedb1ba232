package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveSettingsTest extends EngineTest {
  private static final String REFERENCE =
      """
      ship {
        # How fast it flies.
        # @values 1..100
        speed = 1
        a = ship, b = ship, c = ship, d = ship
      }""";

  private static JarBuilder game(String shown) {
    return plugin("demo.Game", "", "c.onSettings(s -> say(" + shown + "));")
        .file("reference.conf", REFERENCE);
  }

  private static JarBuilder game() {
    return game("s.getInt(\"ship.speed\")");
  }

  private Path save(String text) throws IOException {
    return Files.writeString(keel.data.resolve("settings.conf"), text);
  }

  @Test
  void eachLayerOverridesTheOneBelow() throws IOException {
    keel.drop(
        "game.jar",
        game("Stream.of(\"a\", \"b\", \"c\", \"d\").map(k -> s.getString(\"ship.\" + k)).toList()"
                .replace("Stream", "java.util.stream.Stream"))
            .file("application.conf", "ship { b = game, c = game, d = game }"));
    save("ship { c = user, d = user }");
    keel.set("ship.d", "C:\\flag [1]").start();

    assertThat(keel.lines()).containsExactly("> [ship, game, user, C:\\flag [1]]");
  }

  @Test
  void aSavedChangeAppliesWhileTheGameRuns() throws IOException {
    keel.drop("game.jar", game());
    keel.start();
    Files.writeString(keel.plugins.resolve("application.conf"), "ship.speed = 2");
    keel.await("^> 2$");
    Files.writeString(keel.data.resolve("more.conf"), "ship.speed = 3");
    Path file = save("include \"more\"");
    keel.await("^> 3$");
    Files.writeString(keel.data.resolve("more.conf"), "ship.speed = 4");
    keel.await("^> 4$");
    Files.delete(file);
    keel.await("^> 2$");

    assertThat(keel.said()).containsExactly("1", "2", "3", "4", "2");
  }

  @Test
  void aWrongSaveNamesFileLineAndKeyAndChangesNothing() throws IOException {
    keel.drop("game.jar", game());
    Path file = save("ship.speed = 5");
    keel.start();
    save("\nship.speed = fast");
    assertThat(keel.await("speed"))
        .startsWith(
            file + ": line 2: ship.speed must be a whole number from 1 to 100, not \"fast\"");
    save("ship {\n speed = 6\n a = ]");
    assertThat(keel.await("settings.conf")).startsWith(file + ": line 3: ");
    save("ship.speed = 7\nship.sped = 8");
    assertThat(keel.await("sped"))
        .isEqualTo(file + ": line 2: warning: unknown setting ship.sped; did you mean ship.speed?");
    keel.frames(1);

    assertThat(keel.said()).containsExactly("5", "7");
  }

  @Test
  void aWrongValueAtStartUpIsOneMessageAndStatusOne() throws IOException {
    keel.drop("game.jar", game());
    Path file = save("# mine\n\nloop.timeScale = -1");

    assertThat(keel.tryStart()).isFalse();
    assertThat(keel.status()).isEqualTo(1);
    assertThat(keel.errors())
        .containsExactly(
            "keel: "
                + file
                + ": line 3: loop.timeScale must be a number from 0.0 to 100.0, not -1");
    assertThat(keel.lines()).isEmpty();
  }

  @Test
  void aFileOfNulsIsSetAsideAndTheGameStarts() throws IOException {
    keel.drop("game.jar", game());
    Path file = save("\0".repeat(300));
    keel.start();

    assertThat(keel.lines())
        .containsExactly(
            file + ": holds only NUL bytes; set aside as settings.conf.damaged", "> 1");
    assertThat(file.resolveSibling("settings.conf.damaged")).hasSize(300);
  }

  @Test
  void aBundlesDefaultsComeWithItAndGoWithARollback() throws IOException {
    save("ship.speed = 500");
    keel.start();
    keel.drop("game.jar", game());
    keel.await("^Added");
    assertThat(keel.linesWith("must be")).hasSize(1);
    keel.drop("game.jar", game("1 / 0").replace("reference.conf", "speed = 1", "speed = 9"));
    keel.await("rolled back");
    keel.frames(1);

    assertThat(keel.said()).containsExactly("1", "1");
  }

  @Test
  void anOverrideIsCheckedAndReachesPluginsBeforeTheNextFrame() {
    keel.drop("game.jar", game());
    keel.drop(
        "tool.jar",
        plugin(
            "demo.Tool",
            "",
            """
        Settings settings = c.require(Settings.class);
        for (String[] set : new String[][] {{"ship.speed", "0"}, {"ship.spee", "2"}, {"ship.speed", "2"}}) {
          try { settings.set(set[0], set[1]); } catch (UsageException e) { say(e.getMessage()); }
        }
        settings.list().stream().filter(s -> s.key().equals("ship.speed")).forEach(this::say);"""));
    keel.start();

    assertThat(keel.said())
        .containsExactly(
            "1",
            "ship.speed must be a whole number from 1 to 100, not 0",
            "unknown setting ship.spee; did you mean ship.speed?",
            "SettingInfo[key=ship.speed, value=2, origin=set in this run, help=How fast it flies., choices=[]]",
            "2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"loop = true", "loop.frames.x = 1", "ship.speed = fast", "a = ${nowhere}"})
  void aModsWrongDefaultsStopNobodyAtStartUpOrLater(String reference) {
    keel.drop("game.jar", game());
    keel.drop("mod.jar", plugin("mods.Mod", "", "").file("reference.conf", reference));
    keel.start();
    keel.drop("late.jar", plugin("mods.Late", "", "").file("reference.conf", reference));
    keel.await("^Added");

    assertThat(keel.linesWith("(it is ignored)"))
        .hasSize(2)
        .allMatch(line -> line.matches("reference.conf in (mod|late).jar: line 1: .*"));
    assertThat(keel.said()).containsExactly("1");
  }

  @Test
  void theTimeScaleChangesDeltaAndFixedSteps() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "",
            "c.onFixedUpdate(d -> say(\"step \" + d * 60)); c.onUpdate(d -> say(d * 60));"));
    keel.set("loop.timeScale", "2").set("loop.frames", "5").start();

    assertThat(keel.nextFrame()).containsExactly("step 1.0", "step 1.0", "2.0");
    assertThat(keel.tryFrame()).isFalse();
    assertThat(keel.status()).isZero();
  }
}
