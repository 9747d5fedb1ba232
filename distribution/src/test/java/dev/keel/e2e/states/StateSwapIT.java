package dev.keel.e2e.states;

import static dev.keel.e2e.states.Games.awaitStack;
import static dev.keel.e2e.states.Games.replace;
import static dev.keel.e2e.states.Games.said;
import static dev.keel.e2e.states.Games.stack;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateSwapIT {
  private static final String NO_LEAK = "No retired class loader is alive.";

  @TempDir Path folder;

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
    try (Keel keel = Games.headless(folder, game(1, "Play", "")).start()) {
      keel.await("^> first init");
      assertThat(said(keel.ask("do play", "c.wait 5", "score")))
          .containsExactly("play init", "play wire 1", "pause wire 1", "score 11, speed 99");

      int before = said(keel).size();
      replace(keel, game(2, "Play", ""));
      keel.await("^Swapped demo.Game");
      keel.ask(
          "score",
          "k.reload states",
          "score",
          "k.stop states",
          "k.start states",
          "c.wait 2",
          "score");
      assertThat(said(keel).subList(before, said(keel).size()))
          .containsExactly(
              "play wire 2 again",
              "pause wire 2",
              "score 12, speed 2",
              "score 13, speed 2",
              "score 14, speed 2");
      assertThat(keel.output())
          .anyMatch(line -> line.matches("demo.Game is waiting: .*StateRunner.*"));
      assertThat(stack(keel)).isEqualTo("Level moon > Pause");

      // This version leaves the level, and throws a frame later.
      replace(
          keel, game(3, "Play", "change(new First() { public void tick(float d) { pop(); } });"));
      keel.await("^game.jar: rolled back: .*is the main state, which cannot be popped");
      assertThat(stack(keel)).isEqualTo("Level moon > Pause");
      assertThat(said(keel.ask("score"))).containsExactly("score 15, speed 2");

      replace(keel, game(4, "Play", "if (new java.io.File(\"throw\").delete()) push(null);"));
      keel.await("^Swapped demo.Game");
      touch("throw");
      keel.await(
          "^game.jar: demo.Game is suspended, with its state kept: update threw .*Game.java");
      assertThat(keel.ask("g.states")).containsExactly("No running game has states.");
      keel.ask("k.start game");
      assertThat(stack(keel)).isEqualTo("Level moon > Pause");
      assertThat(keel.output()).noneMatch(line -> line.contains("warning"));

      replace(keel, game(5, "Renamed", ""));
      keel.await("warning: .*demo.Game\\$Play is not in the new version");
      assertThat(stack(keel)).isEqualTo("First");

      assertThat(keel.ask("k.leaks")).contains(NO_LEAK);
      keel.ask("do play", "c.wait 2");
      assertThat(keel.quit()).isZero();
      assertThat(said(keel.output())).endsWith("play wire 5", "pause wire 5", "play exit");
      assertThat(keel.errors()).isEmpty();
    }
  }

  @Test
  void aSaveBringsBackTheStackInALaterRun() {
    try (Keel keel = Games.headless(folder, game(1, "Play", "")).start()) {
      keel.ask("do play", "c.wait 2", "score", "do save", "do title");
      assertThat(keel.quit()).isZero();
    }
    try (Keel keel = Games.headless(folder, game(2, "Play", "")).start()) {
      keel.ask("c.wait 5", "do load");
      awaitStack(keel, "Level moon > Pause");
      keel.ask("score", "c.wait 5");

      assertThat(said(keel))
          .containsExactly("first init", "play wire 2 again", "pause wire 2", "score 12, speed 2");
      assertThat(keel.output()).noneMatch(line -> line.contains("warning"));
    }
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
    try (Keel keel = Games.headless(folder, game.apply(1)).start()) {
      keel.await("^> map begun 1");
      assertThat(keel.ask("k.reload states", "k.leaks")).contains(NO_LEAK);
      assertThat(stack(keel)).isEqualTo("First (loading, 50%)");

      replace(keel, game.apply(2));
      keel.await("^> map begun 2");
      touch("one");
      keel.await("^> lambda begun 2");
      keel.ask("k.reload states");

      replace(keel, game.apply(3));
      keel.await("^> lambda begun 3");
      touch("two");
      touch("three");
      keel.await("^> Loaded");

      assertThat(keel.ask("c.wait 5", "k.leaks")).contains(NO_LEAK);
      assertThat(said(keel))
          .containsExactly(
              "map begun 1",
              "map begun 2",
              "init with Map[name=v2]",
              "lambda begun 2",
              "lambda begun 3",
              "Loaded[name=next, problem=null] lambda 7 v3, named 7 v3, v2");
      assertThat(keel.output()).noneMatch(line -> line.contains("warning"));
    }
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
    try (Keel keel = Games.headless(folder, game).with("-Dloop.focusedLimit=200").start()) {
      // Past the fade, so that the loading screen is measured too.
      keel.ask("c.wait 120");
      assertThat(stack(keel)).contains("(loading");
      assertThat(bytesInThirtyFrames(keel)).contains("0");

      touch("go");
      awaitStack(keel, "[^(]*");
      assertThat(said(keel.ask("do show"))).doesNotContain("0");
      assertThat(bytesInThirtyFrames(keel)).contains("0");
    }
  }

  /** Up to ten measurements, because the JIT allocates now and then while it warms up. */
  private static List<String> bytesInThirtyFrames(Keel keel) {
    List<String> bytes = new ArrayList<>();
    while (bytes.size() < 10 && !bytes.contains("0")) {
      bytes.addAll(said(keel.ask("do reset", "c.wait 30", "do show")));
    }
    return bytes;
  }

  private void touch(String name) {
    try {
      Files.createFile(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
