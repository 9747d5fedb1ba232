package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.UsageException;
import dev.keel.api.host.BundleState;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a game, its library, its provider and its mod, the game loses no state. */
class RandomChangesTest extends EngineTest {
  private static final String BOOM = "if (true) throw new IllegalStateException();";

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void theGamesCountSurvivesAnySequenceOfChanges(long seed) throws IOException {
    Path api = library("").writeTo(folder.resolve("api.jar"));
    String uses = "lib.Part.go(); c.require(Runnable.class).run();";
    JarBuilder game = counter("v1", "public static void hook() {}", uses).against(api);
    Path gameApi = game.writeTo(folder.resolve("game-api.jar"));
    // The first of each is good.
    Map<String, List<JarBuilder>> builds = new TreeMap<>();
    builds.put(
        "game", List.of(game, counter("bad", "", uses + BOOM).against(api), counter("v2", "", "")));
    builds.put(
        "part",
        List.of(library(""), library(BOOM), JarBuilder.library("package other; class X {}")));
    builds.put("provider", List.of(provider(""), provider(BOOM)));
    builds.put(
        "mod",
        List.of(
            plugin("mods.Mod", "", "demo.Game.hook();").against(gameApi),
            plugin("mods.Mod", "", BOOM)));
    List<String> names = List.copyOf(builds.keySet());
    builds.forEach((name, jars) -> keel.drop(name + ".jar", jars.get(0)));
    keel.start();

    Random random = new Random(seed);
    for (int step = 0; step < 60; step++) {
      String name = names.get(random.nextInt(names.size()));
      List<JarBuilder> jars = builds.get(name);
      Path file = keel.plugins.resolve(name + ".jar");
      try {
        switch (random.nextInt(7)) {
          case 0 -> keel.outcome(keel.bundles.reload(name));
          case 1 -> keel.outcome(keel.bundles.stop(name));
          case 2 -> keel.outcome(keel.bundles.start(name));
          case 3 ->
              keel.outcome(
                  name.equals("game") ? keel.bundles.reload(name) : keel.bundles.uninstall(name));
          default -> {
            jars.get(random.nextInt(jars.size())).file("step.txt", "" + step).writeTo(file);
            keel.outcome(keel.bundles.reload(names.get(random.nextInt(names.size()))));
          }
        }
      } catch (UsageException e) {
        assertThat(e).hasMessageContaining("is not installed");
      }
    }
    for (String name : List.of("mod", "part", "provider", "game")) {
      builds.get(name).get(0).file("step.txt", "last").writeTo(keel.plugins.resolve(name + ".jar"));
    }
    keel.flush();
    for (String name : List.of("part", "provider", "game", "mod")) {
      assertThat(keel.outcome(keel.bundles.start(name))).as(keel::toString).isTrue();
    }

    assertRuns("v1");
    assertCountsUnbroken();
    assertThat(keel.bundles.list())
        .hasSize(4)
        .allMatch(bundle -> bundle.state() == BundleState.ACTIVE);
    assertThat(keel.bundles.leaks()).isEmpty();
    assertThat(keel.errors()).isEmpty();
  }

  private static JarBuilder library(String body) {
    return JarBuilder.library(
        "package lib; public class Part { public static void go() { " + body + " } }");
  }

  private static JarBuilder provider(String body) {
    return plugin("p.Provider", "", "c.publish(Runnable.class, () -> { " + body + " });");
  }
}
