package dev.keel.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.Leak;
import dev.keel.fixtures.JarBuilder;
import org.junit.jupiter.api.Test;

class RetirementTest extends EngineTest {
  private static JarBuilder retaining(String label, String... names) {
    StringBuilder start = new StringBuilder();
    for (String name : names) {
      start.append(
          name.equals("!")
              ? "if (true) throw new IllegalStateException();"
              : """
              c.retain("N", StringBuilder.class, () -> { say("L opens N"); return new StringBuilder(); },
                  users -> say("L closes N of " + users)).append("L");"""
                  .replace("N", name)
                  .replace("\"L", "\"" + label));
    }
    return plugin("demo.Game", "", start.toString());
  }

  @Test
  void aRetainedResourceOutlivesVersionsAndTheNewestCloserEndsIt() {
    keel.drop("game.jar", retaining("a", "window", "old"));
    keel.start();
    keel.drop("game.jar", retaining("b", "window"));
    keel.await("^Swapped");
    assertThat(keel.bundles.leaks()).isEmpty();
    keel.outcome(keel.bundles.stop("game"));
    keel.outcome(keel.bundles.uninstall("game"));

    assertThat(keel.said())
        .containsExactly(
            "a opens window", "a opens old", "a closes old of a", "b closes window of ab");
  }

  @Test
  void aRollbackClosesOnlyWhatTheFailedVersionOpened() {
    keel.drop("game.jar", retaining("a", "window", "old"));
    keel.start();
    keel.drop("game.jar", retaining("b", "window", "new", "!"));
    keel.await("rolled back");
    keel.frames(5);
    keel.close();

    assertThat(keel.said())
        .containsExactly(
            "a opens window",
            "a opens old",
            "b opens new",
            "b closes new of b",
            "a closes old of aa",
            "a closes window of aba");
  }

  @Test
  void aResourceOfTheBundlesOwnClassIsRefused() {
    keel.drop(
        "game.jar",
        plugin(
            "demo.Game",
            "",
            "c.retain(\"mine\", Object.class, () -> this, own -> say(\"closed\"));"));
    keel.start();

    assertThat(keel.linesWith("suspended"))
        .singleElement()
        .asString()
        .contains("cannot retain mine: demo.Game belongs to a bundle");
    assertThat(keel.said()).containsExactly("closed");
  }

  @Test
  void ordinaryCodeLeavesNoClassLoaderBehind() {
    keel.drop(
        "game.jar",
        counter(
                "v1",
                "enum Kind { A } record Cell(Kind kind, Cell next) {} @Keep Map<Cell, Kind> map = new HashMap<>();",
                """
                map.put(new Cell(Kind.A, null), Kind.A); map.toString(); new Cell(Kind.A, null).equals(new Cell(null, null));
                org.slf4j.LoggerFactory.getLogger(getClass()).info("{}", this, new Error() {});
                ResourceBundle.getBundle("words").getString("a");
                c.publish(Runnable.class, () -> {}); c.onSettings(s -> {}); c.require(Engine.class);""")
            .file("words.properties", "a=b"));
    keel.start();
    for (int i = 0; i < 50; i++) {
      keel.reload("game");
    }

    assertThat(keel.bundles.leaks()).isEmpty();
    assertCountsUnbroken();
  }

  @Test
  void aThreadLeftRunningIsNamedUnasked() {
    keel.drop(
        "game.jar",
        counter(
            "v1",
            "",
            """
        Thread t = new Thread(() -> { while (!Thread.interrupted()) java.util.concurrent.locks.LockSupport.park(this); }, "pathfinder");
        t.setDaemon(true);
        if (!c.isResuming()) t.start();"""));
    keel.start();
    keel.reload("game");

    assertThat(keel.await("leak"))
        .isEqualTo(
            "game.jar: leak: a retired demo.Game is still in memory: its thread \"pathfinder\" is still running");
    keel.reload("game");
    assertThat(keel.bundles.leaks()).extracting(Leak::bundle).containsExactly("demo.Game");

    Thread.getAllStackTraces().keySet().stream()
        .filter(t -> t.getName().equals("pathfinder"))
        .forEach(Thread::interrupt);
    keel.until("the leak to go", () -> keel.bundles.leaks().isEmpty());
  }

  @Test
  void aCloserThatIsStillNeededIsNamed() {
    keel.drop("game.jar", retaining("a", "window"));
    keel.start();
    keel.outcome(keel.bundles.stop("game"));
    keel.reload("game");
    assertThat(keel.bundles.leaks())
        .singleElement()
        .extracting(Leak::cause)
        .asString()
        .contains("retained window");

    keel.outcome(keel.bundles.start("game"));
    assertThat(keel.bundles.leaks()).isEmpty();
  }

  @Test
  void aThreadLocalIsNamed() {
    keel.drop(
        "game.jar",
        counter(
            "v1",
            "static class Scratch {} static final ThreadLocal<Object> LOCAL = new ThreadLocal<>();",
            "LOCAL.set(List.of(new Scratch()));"));
    keel.start();
    keel.reload("game");

    assertThat(keel.bundles.leaks())
        .singleElement()
        .extracting(Leak::cause)
        .asString()
        .contains("thread-local", "demo.Game$Scratch");
  }
}
