package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import dev.keel.api.host.BundleState;
import dev.keel.fixtures.JarBuilder;
import java.util.List;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class SwapTest extends EngineTest {
  @Test
  void aNewVersionContinuesWithNoFrameSkippedOrDoubled() {
    String everyFrame = "c.onUpdate(d -> { if (frames != c.clock().frame() + 1) say(\"off\"); });";
    keel.drop("game.jar", counter("v1", "@Keep String gone = \"x\";", everyFrame));
    keel.start();
    keel.drop(
        "game.jar",
        counter("v2", "@Keep int added = 7;", "say(added + \" \" + c.isResuming());" + everyFrame));

    assertThat(keel.await("^Swapped"))
        .matches("Swapped demo.Game in [\\d.]+ ms .*kept frames, gone.*");
    assertRuns("v2");
    assertCountsUnbroken();
    assertThat(keel.said()).contains("7 true").doesNotContain("off");
    assertThat(keel.info("demo.Game").swaps()).isEqualTo(1);
  }

  @Test
  void theOldVersionStopsBeforeTheNewOneStarts() {
    String stop = "public void stop() { say(\"stop\"); }";
    String start = "say(\"start\"); c.onLeave(() -> say(\"a\")); c.onLeave(() -> say(\"b\"));";
    keel.drop("game.jar", plugin("demo.Game", stop, start));
    keel.start();

    assertThat(keel.saidDuring(() -> keel.reload("demo.Game")))
        .containsExactly("stop", "b", "a", "start");
  }

  @Test
  void aCommandedSwapLandsBeforeTheNextFrameAndIsProvedByThree() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "",
            """
        say("start " + c.clock().frame()); c.onProven(() -> say("proven " + c.clock().frame()));"""));
    keel.start();
    Future<Boolean> outcome = keel.bundles.reload("game");
    keel.frames(3);
    assertThat(outcome).isNotDone();
    keel.frames(1);

    assertThat(outcome).isDone();
    assertThat(keel.said()).containsExactly("start 0", "proven 3", "start 4", "proven 7");
  }

  @Test
  void addingOneBundleRestartsNoOther() {
    keel.drop("game.jar", counter("v1", "", "say(\"start\");"));
    keel.start();
    keel.drop("mod.jar", plugin("mods.Mod", "", "say(\"mod \" + c.isResuming());"));

    assertThat(keel.await("^Added")).matches("Added mods.Mod from mod.jar in [\\d.]+ ms");
    assertThat(keel.said()).containsOnlyOnce("start", "mod false");
  }

  @Test
  void callbacksKeepTheirOrderAcrossSwaps() {
    for (String name : List.of("C", "A", "B")) {
      keel.drop(
          name + ".jar",
          plugin(
              "demo." + name,
              "",
              """
          c.on(Phase.FRAME_END, 0, d -> say("end"));
          c.onDraw(canvas -> say("draw"));
          c.onUpdate(d -> say("N1")); c.onUpdate(d -> say("N2"));
          c.on(Phase.UPDATE, "N".equals("C") ? 5 : -5, d -> say("N!"));
          c.onFixedUpdate(d -> say("fixed"));
          c.on(Phase.INPUT, 0, d -> say("input"));
          c.on(Phase.RENDER, 0, d -> say("render"));
          """
                  .replace("\"N", "\"" + name)));
    }
    keel.start();
    List<String> before = keel.nextFrame();
    keel.reload("demo.A");

    assertThat(before.stream().distinct())
        .containsExactly(
            "input", "fixed", "C!", "A1", "A2", "B1", "B2", "C1", "C2", "A!", "B!", "draw",
            "render", "end");
    assertThat(keel.nextFrame()).isEqualTo(before);
  }

  @Test
  void stopAndStartKeepTheState() {
    keel.drop("game.jar", counter("v1"));
    keel.start();
    assertThat(keel.outcome(keel.bundles.stop("GAME.JAR"))).isTrue();
    assertThat(keel.nextFrame()).isEmpty();
    keel.drop("game.jar", counter("v2"));
    keel.await("Swapped demo.Game .*still stopped");
    assertThat(keel.info("demo.Game").state()).isEqualTo(BundleState.STOPPED);

    assertThat(keel.outcome(keel.bundles.start("demo.game"))).isTrue();
    assertRuns("v2");
    assertCountsUnbroken();
  }

  @Test
  void aRenamedPluginClassKeepsItsStateIfItSaysSo() {
    keel.drop("game.jar", counter("v1"));
    keel.start();
    String renamed =
        source("demo.Better", "@Keep int frames;", "c.onUpdate(d -> say(\"v2 \" + ++frames));");
    keel.drop(
        "game.jar",
        JarBuilder.plugin(renamed.replace("public final", "@Formerly(\"Game\") public final")));
    keel.await("^Swapped demo.Better");
    keel.drop("game.jar", JarBuilder.plugin(renamed.replace("v2", "v3")));
    keel.await("^Swapped demo.Better");

    assertRuns("v3");
    assertCountsUnbroken();
  }

  @Test
  void eachPluginOfAJarHasItsOwnState() {
    String count = "c.onUpdate(d -> say(n += STEP));";
    keel.drop(
        "two.jar",
        JarBuilder.library(
                source("demo.One", "@Keep int n;", count.replace("STEP", "1")),
                source("Ten", "@Keep int n;", count.replace("STEP", "10")))
            .file(JarBuilder.PLUGIN_LIST, "\ufeff# both\r\ndemo.One # first\r\n\r\n Ten \r\n"));
    keel.start();
    keel.reload("two");

    assertThat(keel.nextFrame()).containsExactly("9", "90");
  }

  @Test
  void whatCannotBeCarriedIsNamedByItsPath() {
    keel.drop(
        "game.jar",
        counter(
            "v1",
            "static class Ship { Runnable ai = () -> {}; } @Keep Ship ship = new Ship();",
            ""));
    keel.start();
    keel.reload("game");

    assertThat(keel.linesWith("warning"))
        .singleElement()
        .asString()
        .contains("game.jar", "ship.ai");
  }

  @Test
  void keptReferencesToTheEngineReachTheNewVersionsOwn() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            """
        record Links(PluginContext context, Clock clock, Engine engine, Published<Runnable> tasks) {}
        @Keep Links links;""",
            """
        Engine engine = c.require(Engine.class);
        if (links == null) links = new Links(c, c.clock(), engine, c.track(Runnable.class));
        say(links.context() == c && links.clock() == c.clock() && links.engine() == engine
            && links.tasks() == c.track(Runnable.class));"""));
    keel.start();
    keel.reload("game");

    assertThat(keel.said()).containsExactly("true", "true");
    assertThat(keel.linesWith("warning")).isEmpty();
  }

  @Test
  void aMapThatAThreadChangesUnderItsMonitorIsKept() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            """
      @Keep Map<Integer, Integer> map = new HashMap<>(); volatile boolean done; Thread worker;
      public void stop() throws Exception { done = true; worker.join(); }""",
            """
      say(map.size());
      for (int i = 0; i < 50_000; i++) map.put(i, i);
      worker = new Thread(() -> { while (!done) synchronized (map) { map.put(-1, 0); map.remove(-1); } });
      worker.start();"""));
    keel.start();
    keel.reload("game");
    keel.reload("game");

    assertThat(keel.said()).containsExactly("0", "50000", "50000");
  }

  @Test
  void anUnknownOrAmbiguousNameIsRefused() {
    keel.drop("a.jar", plugin("one.Game", "", ""));
    keel.drop("b.jar", plugin("two.Game", "", ""));
    keel.start();

    assertThatThrownBy(() -> keel.bundles.reload("one.Gaem"))
        .isInstanceOf(UsageException.class)
        .hasMessage("no bundle is named one.Gaem; did you mean one.Game?");
    assertThatThrownBy(() -> keel.bundles.reload("game"))
        .hasMessage("game could be one.Game or two.Game");
  }

  @Test
  void theJdksOwnServiceProvidersAreInReach() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "",
            "say(ServiceLoader.load(java.util.random.RandomGenerator.class).stream().anyMatch(p -> p.type().getSimpleName().equals(\"L64X128MixRandom\")) || Runtime.version().feature() > 21);"));
    keel.start();

    assertThat(keel.lines()).containsExactly("> true");
  }

  @Test
  void quittingInMidTrialLetsTheSwapStand() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "Bundles all; public void stop() { say(all.list().size()); }",
            "all = c.require(Bundles.class);"));
    keel.start();
    Future<Boolean> outcome = keel.bundles.reload("game");
    keel.frames(1);
    keel.close();

    assertThat(keel.outcome(outcome)).isTrue();
    assertThat(keel.lines()).hasSize(3).anyMatch(line -> line.startsWith("Swapped"));
  }

  @Test
  void anOsgiBundleIsUsedAsItIs() {
    String activator =
        """
        package demo;
        import org.osgi.framework.*;
        public class Boot implements BundleActivator {
          public void start(BundleContext c) {
            c.registerService(java.util.function.IntSupplier.class, () -> 42, null);
          }
          public void stop(BundleContext c) {}
        }""";
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "",
            "IntSupplier s = c.require(IntSupplier.class); c.onUpdate(d -> say(s.getAsInt()));"));
    keel.start();
    keel.drop(
        "osgi.jar",
        JarBuilder.library(activator)
            .header("Bundle-ManifestVersion", "2")
            .header("Bundle-SymbolicName", "org.example.answer;singleton:=true")
            .header("Bundle-Activator", "demo.Boot")
            .header("Import-Package", "org.osgi.framework"));
    keel.await("^Added org.example.answer");
    keel.reload("org.example.answer");

    assertThat(keel.nextFrame()).containsExactly("42");
    assertThat(keel.linesWith("is waiting")).hasSize(1);
  }
}
