package dev.keel.e2e.states;

import static dev.keel.e2e.states.Games.awaitStack;
import static dev.keel.e2e.states.Games.said;
import static dev.keel.e2e.states.Games.stack;
import static dev.keel.e2e.states.Games.touch;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Lookout;
import dev.keel.fixtures.JarBuilder;
import dev.keel.testkit.TestEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class StateSwapIT {
  private static final String NO_LEAK = "No retired class loader is alive.";

  @TempDir Path folder;
  @RegisterExtension final TestEngine engine = Games.smallEngine();
  private final Lookout lookout = new Lookout(engine);

  private static JarBuilder game(int version, String playClass, String pauseTick) {
    return Games.of(
        """
        static class First extends State {
          public void init() { say("first init"); }
        }
        static class PLAY extends State {
          @Keep final String level;
          @Keep int score;
          int speed = VERSION;
          PLAY(String level) { this.level = level; }
          public String label() { return "Level " + level; }
          public void init() { score = 10; speed = 99; say("play init"); }
          public void wire(PluginContext c) {
            say("play wire VERSION" + (c.isResuming() ? " again" : ""));
            c.publish(Command.class, Command.named("score").help("Scores.")
                .runs(call -> say("score " + ++score + ", speed " + speed)));
          }
          public void exit() { say("play exit"); }
        }
        static class Pause extends State {
          public void wire(PluginContext c) { say("pause wire VERSION"); }
          public void tick(float delta) { %s }
        }
        """
            .formatted(pauseTick)
            .replace("PLAY", playClass)
            .replace("VERSION", "" + version),
        """
        switch (word) {
          case "play" -> { states.change(new %s("moon")); states.push(new Pause()); }
          case "title" -> states.change(new First());
          case "save" -> c.require(Store.class).save("quick");
          case "load" -> c.require(Store.class).load("quick");
          default -> {}
        }"""
            .formatted(playClass));
  }

  @Test
  void thePlayerStaysWhereTheyAreThroughSwapsRollbacksAndSuspension() {
    install(game(1, "Play", ""));
    lookout.await("^> first init");
    assertThat(said(engine.run("do play", "c.wait 5", "score")))
        .containsExactly("play init", "play wire 1", "pause wire 1", "score 11, speed 99");

    int before = said(engine).size();
    install(game(2, "Play", ""));
    lookout.await("^Swapped demo.Game");
    engine.run(
        "score",
        "k.reload states",
        "score",
        "k.stop states",
        "k.start states",
        "c.wait 2",
        "score");
    assertThat(said(engine).subList(before, said(engine).size()))
        .containsExactly(
            "play wire 2 again",
            "pause wire 2",
            "score 12, speed 2",
            "score 13, speed 2",
            "score 14, speed 2");
    assertThat(engine.output())
        .anyMatch(line -> line.matches("demo.Game is waiting: .*StateRunner.*"));
    assertThat(stack(engine)).isEqualTo("Level moon > Pause");

    // This version leaves the level, and throws a frame later.
    JarBuilder leaving =
        game(3, "Play", "change(new First() { public void tick(float d) { pop(); } });");
    assertThat(engine.expectFailure(() -> install(leaving)))
        .containsPattern("^game.jar: rolled back: .*is the main state, which cannot be popped");
    assertThat(stack(engine)).isEqualTo("Level moon > Pause");
    assertThat(said(engine.run("score"))).containsExactly("score 15, speed 2");

    install(game(4, "Play", "if (file(\"throw\").delete()) push(null);"));
    lookout.await("^Swapped demo.Game");
    touch(engine, "throw");
    assertThat(engine.expectFailure(engine::step))
        .containsPattern(
            "^game.jar: demo.Game is suspended, with its state kept: update threw .*Game.java");
    assertThat(engine.run("g.states")).containsExactly("No running game has states.");
    engine.run("k.start game");
    assertThat(stack(engine)).isEqualTo("Level moon > Pause");
    assertThat(engine.output()).noneMatch(line -> line.contains("warning"));

    install(game(5, "Renamed", ""));
    lookout.await("warning: .*demo.Game\\$Play is not in the new version");
    assertThat(stack(engine)).isEqualTo("First");

    assertThat(engine.run("k.leaks")).contains(NO_LEAK);
    engine.run("do play", "c.wait 2");
    engine.close();
    assertThat(said(engine.output())).endsWith("play wire 5", "pause wire 5", "play exit");
  }

  @Test
  void aSaveBringsBackTheStackInALaterRun() {
    install(game(1, "Play", ""));
    engine.run("do play", "c.wait 2", "score", "do save", "do title");
    engine.restart();
    int before = said(engine).size();
    install(game(2, "Play", ""));
    engine.run("c.wait 5", "do load");
    awaitStack(engine, "Level moon > Pause");
    engine.run("score", "c.wait 5");

    assertThat(said(engine).subList(before, said(engine).size()))
        .containsExactly("first init", "play wire 2 again", "pause wire 2", "score 12, speed 2");
    assertThat(engine.output()).noneMatch(line -> line.contains("warning"));
  }

  @Test
  void loadsInFlightOutliveBothKindsOfSwap() {
    IntFunction<JarBuilder> game =
        version ->
            Games.of(
                """
                record Map(String name) {}
                record Named(int size) implements Job<Map> {
                  public Map run(java.util.function.DoubleConsumer progress) throws Exception {
                    gate("three");
                    return new Map("named " + size + " vVERSION");
                  }
                }
                static class First extends State {
                  @Keep Task<Map> map, lambda, named;
                  public void preload(Loading load) {
                    map = load.task("map", progress -> {
                      progress.accept(0.5);
                      say("map begun VERSION");
                      gate("one");
                      return new Map("vVERSION");
                    });
                  }
                  public void init() {
                    say("init with " + map.get());
                    int size = new int[7].length;
                    Loading next = loadInBackground("next");
                    lambda = next.task("lambda", progress -> {
                      say("lambda begun VERSION");
                      gate("two");
                      return new Map("lambda " + size + " vVERSION");
                    });
                    named = next.task("named", new Named(size));
                  }
                  public boolean on(Event event) {
                    say(event + " " + lambda.get().name() + ", " + named.get().name() + ", " + map.get().name());
                    return true;
                  }
                }
                """
                    .replace("VERSION", "" + version),
                "");
    engine.set("loop.fixedStep", false);
    install(game.apply(1));
    lookout.await("^> map begun 1");
    assertThat(engine.run("k.reload states", "k.leaks")).contains(NO_LEAK);
    assertThat(stack(engine)).isEqualTo("First (loading, 50%)");

    install(game.apply(2));
    lookout.await("^> map begun 2");
    touch(engine, "one");
    lookout.await("^> lambda begun 2");
    engine.run("k.reload states");

    install(game.apply(3));
    lookout.await("^> lambda begun 3");
    touch(engine, "two");
    touch(engine, "three");
    lookout.await("^> Loaded");

    assertThat(engine.run("c.wait 5", "k.leaks")).contains(NO_LEAK);
    assertThat(said(engine))
        .containsExactly(
            "map begun 1",
            "map begun 2",
            "init with Map[name=v2]",
            "lambda begun 2",
            "lambda begun 3",
            "Loaded[name=next, problem=null] lambda 7 v3, named 7 v3, v2");
    assertThat(engine.output()).noneMatch(line -> line.contains("warning"));
  }

  @Test
  void aSteadyFrameAllocatesNothing() {
    JarBuilder game =
        Games.of(
            """
            static class First extends State {
              static final com.sun.management.ThreadMXBean THREADS =
                  (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
              static long since, bytes;
              public void init() {
                push(new State() { public boolean ticksBelow() { return true; } });
                push(new State() {
                  public void preload(Loading load) { load.task("slow", progress -> { gate("go"); return 0; }); }
                  public boolean ticksBelow() { return true; }
                });
              }
              public void wire(PluginContext c) {
                Step begin = delta -> since = THREADS.getCurrentThreadAllocatedBytes();
                Step end = delta -> bytes += THREADS.getCurrentThreadAllocatedBytes() - since;
                c.on(Phase.INPUT, Integer.MIN_VALUE + 1, begin);
                c.on(Phase.DRAW, -1, end);
                c.on(Phase.FRAME_END, 1, begin);
                c.on(Phase.FRAME_END, -1, end);
              }
            }
            """,
            "if (word.equals(\"reset\")) First.bytes = 0; else say(First.bytes);");
    engine.set("loop.fixedStep", false).set("loop.focusedLimit", 200);
    install(game);
    // Past the fade, so that the loading screen is measured too.
    engine.run("c.wait 120");
    assertThat(stack(engine)).contains("(loading");
    assertThat(bytesInThirtyFrames()).contains("0");

    touch(engine, "go");
    awaitStack(engine, "[^(]*");
    assertThat(said(engine.run("do show"))).doesNotContain("0");
    assertThat(bytesInThirtyFrames()).contains("0");
  }

  /** Up to ten measurements, because the JIT allocates now and then while it warms up. */
  private List<String> bytesInThirtyFrames() {
    List<String> bytes = new ArrayList<>();
    while (bytes.size() < 10 && !bytes.contains("0")) {
      bytes.addAll(said(engine.run("do reset", "c.wait 30", "do show")));
    }
    return bytes;
  }

  private void install(JarBuilder game) {
    engine.install(Games.jar(folder, game));
  }
}
