package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.BundleState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest extends EngineTest {
  private static final String BOOM = "if (true) throw new IllegalStateException(\"boom\");";

  static Stream<Arguments> brokenVersions() {
    return Stream.of(
        Arguments.of("its constructor", "public Game() { " + BOOM + " }", ""),
        Arguments.of("its constructor", "static { " + BOOM + " }", ""),
        Arguments.of("start", "", "frames = -100; " + BOOM),
        Arguments.of("draw", "", "c.onDraw(canvas -> { " + BOOM + " });"),
        Arguments.of(
            "update", "int own;", "c.onUpdate(d -> { if (++own == 3) { " + BOOM + " } });"),
        Arguments.of("a posted task", "", "c.post(() -> { " + BOOM + " });"));
  }

  @ParameterizedTest
  @MethodSource("brokenVersions")
  void aVersionThatThrowsEarlyIsRolledBackToTheUntouchedState(
      String where, String members, String start) {
    keel.drop("game.jar", counter("v1"));
    keel.start();
    keel.drop("game.jar", counter("broken", members, start));

    assertThat(keel.await("rolled back"))
        .startsWith(
            "game.jar: rolled back: "
                + where
                + " threw java.lang.IllegalStateException: boom (Game.java:");
    keel.flush();
    assertRuns("v1");
    assertCountsUnbroken();
    assertThat(keel.linesWith("game.jar")).hasSize(1);
    assertThat(keel.linesWith("Swapped")).isEmpty();

    keel.drop("game.jar", counter("v2"));
    keel.await("^Swapped");
    assertRuns("v2");
    assertCountsUnbroken();
    assertThat(keel.bundles.leaks()).isEmpty();
  }

  @Test
  void aPluginThatThrowsLaterIsSuspendedAndAFixedJarResumesIt() {
    keel.drop(
        "game.jar", counter("v1", "", "c.onUpdate(d -> { if (frames == 10) { " + BOOM + " } });"));
    keel.drop("other.jar", plugin("demo.Other", "", "c.onUpdate(d -> say(\"other\"));"));
    keel.start();

    assertThat(keel.await("suspended")).contains("game.jar", "state kept", "update threw", "boom");
    assertThat(keel.nextFrame()).containsExactly("other");
    assertThat(keel.info("demo.Game").state()).isEqualTo(BundleState.SUSPENDED);

    keel.drop("game.jar", counter("broken", "", BOOM));
    keel.await("rolled back");
    assertThat(keel.nextFrame()).containsExactly("other");

    keel.drop("game.jar", counter("v2"));
    keel.await("^Swapped");
    assertThat(keel.said()).contains("v1 10", "v2 11");
    assertCountsUnbroken();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "throw new OutOfMemoryError();",
        "deep();",
        "throw new Error() { public String toString() { return toString(); } };"
      })
  void anErrorSuspendsLikeAnException(String failure) {
    keel.drop(
        "game.jar",
        counter(
            "v1",
            "void deep() { deep(); }",
            "c.onUpdate(d -> { if (frames == 6) { " + failure + " } });"));
    keel.start();
    keel.await("game.jar: demo.Game is suspended");

    assertThat(keel.outcome(keel.bundles.start("game"))).isTrue();
    assertRuns("v1");
    assertCountsUnbroken();
  }

  @Test
  void aStopThatThrowsIsReportedAndTheSwapGoesOn() {
    keel.drop(
        "game.jar",
        counter("v1", "public void stop() { " + BOOM + " }", "c.onLeave(() -> say(\"left\"));"));
    keel.start();
    keel.drop("game.jar", counter("v2"));
    keel.await("^Swapped");

    assertThat(keel.linesWith("boom"))
        .singleElement()
        .asString()
        .startsWith("game.jar: stop threw");
    assertThat(keel.said()).contains("left");
    assertCountsUnbroken();
  }

  @Test
  void aNewBundleThatFailsDisturbsNobody() {
    keel.drop("game.jar", counter("v1"));
    keel.start();
    keel.drop("mod.jar", plugin("mods.Mod", "", "c.onUpdate(d -> say(\"mod\")); " + BOOM));
    keel.await("mod.jar");
    keel.flush();

    assertThat(keel.linesWith("mod"))
        .singleElement()
        .asString()
        .contains("mod.jar", "start threw", "boom");
    assertCountsUnbroken();
  }

  @Test
  void aJarThatMerelyArrivedWithAFailedOneStays() {
    keel.drop("game.jar", counter("v1"));
    keel.drop("mod.jar", plugin("mods.Mod", "", ""));
    keel.start();
    byte[] game = counter("v2").bytes();
    byte[] mod = plugin("mods.Mod", "", BOOM).bytes();
    write("game.jar", game);
    write("mod.jar", mod);
    keel.until(
        "both", () -> keel.linesWith("Swapped").size() + keel.linesWith("rolled back").size() == 2);

    assertRuns("v2");
    assertCountsUnbroken();
  }

  @Test
  void theBlameGoesToTheBundleThatThrewAndNotToItsCaller() {
    keel.drop(
        "provider.jar",
        plugin("demo.Provider", "", "c.publish(IntUnaryOperator.class, n -> 1 / (8 - n));"));
    keel.drop(
        "game.jar",
        counter(
            "v1",
            "",
            "var service = c.require(IntUnaryOperator.class); c.onUpdate(d -> service.applyAsInt(frames));"));
    keel.start();

    assertThat(keel.await("suspended"))
        .startsWith("provider.jar: demo.Provider is suspended")
        .contains("a call from demo.Game threw");
    assertThat(keel.info("demo.Game").state()).isEqualTo(BundleState.WAITING);
    keel.drop(
        "provider.jar", plugin("demo.Provider", "", "c.publish(IntUnaryOperator.class, n -> n);"));
    keel.await("^Swapped");
    assertRuns("v1");
    assertCountsUnbroken();
  }

  @Test
  void aRefusedRequestCountsAgainstTheCaller() {
    keel.drop(
        "provider.jar",
        plugin(
            "demo.Provider",
            "",
            "c.publish(IntConsumer.class, n -> { if (n > 6) throw new UsageException(\"too big\"); });"));
    keel.drop(
        "game.jar",
        counter(
            "v1",
            "",
            "var service = c.require(IntConsumer.class); c.onUpdate(d -> service.accept(frames));"));
    keel.start();

    assertThat(keel.await("suspended")).startsWith("game.jar").contains("too big");
    assertThat(keel.info("demo.Provider").state()).isEqualTo(BundleState.ACTIVE);
  }

  @Test
  void aContributionThatMisusesTheApiIsBlamedItself() {
    keel.drop(
        "game.jar",
        counter(
            "v1",
            "",
            """
        var tasks = c.track(Runnable.class);
        c.onUpdate(d -> { for (var task : tasks.all()) try { task.value().run(); } catch (RuntimeException e) { c.blame(e); } });"""));
    keel.drop(
        "mod.jar",
        plugin(
            "mods.Mod",
            "",
            "c.publish(Runnable.class, () -> dev.keel.api.console.Command.named(\"?\"));"));
    keel.start();

    assertThat(keel.await("suspended")).startsWith("mod.jar");
    assertRuns("v1");
  }

  @Test
  void aTrackerCanHandOverWhatAContributionThrew() {
    keel.drop(
        "game.jar",
        counter(
            "v1",
            "",
            """
        var tasks = c.track(Runnable.class);
        c.onUpdate(d -> { for (var task : tasks.all()) try { task.value().run(); } catch (RuntimeException e) { c.blame(e); } });"""));
    keel.start();
    keel.drop(
        "mod.jar", plugin("mods.Mod", "", "c.publish(Runnable.class, () -> { " + BOOM + " });"));

    assertThat(keel.await("suspended")).startsWith("mod.jar");
    assertRuns("v1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aVersionThatFirstRunsAfterItsTrialCannotSpoilTheState(boolean stopped) {
    keel.drop("game.jar", counter("v1"));
    keel.start();
    if (stopped) {
      keel.outcome(keel.bundles.stop("game"));
    }
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "",
            "c.require(Runnable.class); c.onProven(() -> say(\"proven\")); c.onUpdate(d -> { "
                + BOOM
                + " });"));
    keel.await("^Swapped");
    keel.frames(5);
    keel.drop("p.jar", plugin("p.P", "", "c.publish(Runnable.class, () -> {});"));
    keel.await("^Added");
    if (stopped) {
      keel.outcome(keel.bundles.start("game"));
    }
    keel.until("the suspension", () -> keel.info("demo.Game").state() == BundleState.SUSPENDED);
    keel.drop("game.jar", counter("v3"));
    keel.await("^> v3");

    assertCountsUnbroken();
    assertThat(keel.said()).doesNotContain("proven");
  }

  @Test
  void anotherPluginInTheSameFileIsRolledBackToo() {
    keel.drop("game.jar", counter("v1"));
    keel.start();
    keel.drop("game.jar", plugin("demo.Renamed", "", BOOM));
    keel.await("^game.jar: rolled back: start threw");
    keel.flush();

    assertRuns("v1");
    assertCountsUnbroken();
  }

  @Test
  void aJarThatThrowsAtStartUpGivesWayToTheNextBest() {
    counter("v1").writeTo(keel.shipped.resolve("game.jar"));
    keel.drop("override.jar", counter("broken", "", BOOM));
    keel.start();

    assertThat(keel.said()).containsExactly("v1 1", "v1 2", "v1 3", "v1 4");
    assertThat(keel.linesWith("override.jar")).singleElement().asString().contains("boom");
  }

  @Test
  void aVersionThatHasLeftCannotBlameItsSuccessor() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "",
            """
      if (System.getProperties().remove("old context") instanceof PluginContext old) old.blame(new Error());
      else System.getProperties().put("old context", c);"""));
    keel.start();
    keel.reload("game");

    assertThat(keel.info("demo.Game").swaps()).isEqualTo(1);
  }

  @Test
  void aMessageCannotTakeOverTheTerminal() {
    keel.drop(
        "mod.jar",
        plugin("mods.Mod", "", "if (true) throw new Error(\"one\\nSwapped two\\033[2J\");"));
    keel.start();

    assertThat(keel.lines()).singleElement().asString().contains("one Swapped two\\u001b[2J");
  }

  @ParameterizedTest
  @ValueSource(strings = {"start", "update"})
  void theWatchdogNamesAStuckPluginWithItsStack(String where) throws InterruptedException {
    CountDownLatch release = new CountDownLatch(1);
    System.getProperties().put("stuck", release);
    String call = where.equals("start") ? "dawdle();" : "c.onUpdate(d -> dawdle());";
    keel.drop(
        "slow.jar",
        plugin(
            "demo.Slow",
            """
        void dawdle() {
          try { ((java.util.concurrent.CountDownLatch) System.getProperties().get("stuck")).await(30, java.util.concurrent.TimeUnit.SECONDS); }
          catch (InterruptedException e) { throw new IllegalStateException(e); }
        }""",
            call));
    Thread rescuer =
        new Thread(
            () -> {
              while (keel.linesWith("dawdle").isEmpty() && release.getCount() > 0) {
                LockSupport.parkNanos(1_000_000);
              }
              release.countDown();
            });
    rescuer.start();
    try {
      keel.set("loop.watchdog", "0.2").start();
    } finally {
      release.countDown();
      rescuer.join();
      System.getProperties().remove("stuck");
    }

    assertThat(keel.lines())
        .contains("slow.jar: watchdog: demo.Slow has been stuck in " + where + " for 0.2 s");
    assertThat(keel.lines())
        .anyMatch(line -> line.matches(" +at demo.Slow.dawdle\\(Slow.java:\\d+\\)"));
  }

  private void write(String name, byte[] bytes) {
    try {
      Files.write(keel.plugins.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
