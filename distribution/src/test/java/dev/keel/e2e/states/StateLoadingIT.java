package dev.keel.e2e.states;

import static dev.keel.e2e.states.Games.awaitStack;
import static dev.keel.e2e.states.Games.said;
import static dev.keel.e2e.states.Games.stack;
import static dev.keel.e2e.states.Games.touch;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Pixels;
import dev.keel.api.host.CommandQueue;
import dev.keel.e2e.Keel;
import dev.keel.e2e.Lookout;
import dev.keel.fixtures.JarBuilder;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class StateLoadingIT {
  @TempDir Path folder;
  @RegisterExtension final TestEngine engine = Games.smallEngine();
  private final Lookout lookout = new Lookout(engine);

  private static JarBuilder reader(String init) {
    return Games.of(
        """
        static class First extends State {
          @Keep Asset<String> text;
          public void preload(Loading load) {
            text = load.asset("count.txt", String.class);
            load.texture("absent.png");
          }
          public void init() { %s }
        }
        """
            .formatted(init),
        "");
  }

  @Test
  void inDevelopmentAFailureWaitsForTheFileAndThenForTheJar() throws IOException {
    Path file = Files.createDirectories(engine.dataFolder().resolve("assets")).resolve("count.txt");
    engine.set("loop.fixedStep", false);
    install(reader("say(6 / Integer.parseInt(text.get()));"));
    assertThat(nextFailure()).containsPattern("^First cannot start: .*count.txt");
    lookout.await("^First cannot start: .*count.txt.*; it waits for a fix$");
    assertThat(stack(engine)).startsWith("First (failed: ");
    assertThat(engine.screenshot().get(160, 1)).isEqualTo(0xff5470ff);

    Files.writeString(file, "0");
    assertThat(nextFailure())
        .containsOnlyOnce("cannot start")
        .contains("demo.Game$First.init(Game.java:");
    lookout.await(
        "^First cannot start: init threw java.lang.ArithmeticException: / by zero \\(Game.java:\\d+\\)");
    engine.service(CommandQueue.class).submit("g.retry");
    assertThat(nextFailure()).startsWith("First cannot start: init threw");

    install(reader("say(\"count \" + text.get());"));
    awaitStack(engine, "First");
    assertThat(said(engine)).containsExactly("count 0");
    assertThat(engine.run("g.retry")).containsExactly("No state has failed.");
    engine.close();
  }

  @Test
  void aShippedGameEndsWithOneLine() {
    JarBuilder game =
        reader("throw new IllegalStateException(\"no level\");").file("assets/count.txt", "1");

    game.writeTo(folder.resolve("plugins/game.jar"));
    Keel keel = Keel.run(folder).with("--headless", "-Dgame.development=false").finish();

    assertThat(keel.awaitExit()).isEqualTo(1);
    assertThat(keel.errors())
        .singleElement()
        .asString()
        .startsWith(
            "keel: First cannot start: init threw java.lang.IllegalStateException: no level (Game.java:");
  }

  @Test
  void assetsFollowTheirStatesAndASlotIsRestoredBeforeInit() {
    JarBuilder game =
        Games.of(
                """
                static class First extends State {
                  @Keep static Asset<String> own, shared;
                  @Keep int best = -1;
                  public void preload(Loading load) {
                    own = load.asset("own.txt", String.class);
                    shared = load.asset("shared.txt", String.class);
                    load.restore("best", this);
                  }
                  public void init() { say(own.get() + ", best " + best); }
                }
                static class Second extends State {
                  @Keep int best = 42;
                  public void preload(Loading load) {
                    say("same " + (load.asset("shared.txt", String.class) == First.shared));
                    load.add(context().require(Store.class).write("best", this));
                  }
                }
                """,
                """
                switch (word) {
                  case "first" -> states.change(new First());
                  case "second" -> states.change(new Second());
                  default -> say(First.own.state() + " " + First.shared.state() + " " + First.shared.revision());
                }""")
            .file("assets/own.txt", "mine")
            .file("assets/shared.txt", "ours");
    install(game);
    engine.run(
        "c.wait 5", "k.reload game", "k.reload assets", "k.reload states", "do second", "c.wait 5");
    engine.run("do show", "do first", "c.wait 5", "do show");

    assertThat(said(engine))
        .containsExactly(
            "mine, best -1", "same true", "RELEASED READY 1", "mine, best 42", "READY READY 1");
  }

  @Test
  void aStateNeverRunsWithoutItsAssetsAfterASwapOrALoadedSave() {
    JarBuilder game =
        Games.of(
                """
                record Level(String name) {}
                static class First extends State {
                  @Keep Asset<Level> level;
                  public void preload(Loading load) { level = load.asset("one.level", Level.class); }
                  public void init() { say("init"); }
                  public void wire(PluginContext c) { say("wire " + level.get().name()); }
                  public void tick(float delta) { level.get().name(); }
                }
                static class Empty extends State {}
                static class Levels implements AssetLoader<Level> {
                  public Class<Level> type() { return Level.class; }
                  public Level load(AssetSource source) throws java.io.IOException { return new Level(source.text()); }
                }
                """,
                "c.publish(AssetLoader.class, new Levels());",
                """
                switch (word) {
                  case "save" -> c.require(Store.class).save("quick");
                  case "load" -> c.require(Store.class).load("quick");
                  default -> states.change(new Empty());
                }""")
            .file("assets/one.level", "moon");
    engine.set("loop.fixedStep", false);
    install(game);
    awaitStack(engine, "First");
    engine.run("k.reload game");
    awaitStack(engine, "First");
    assertThat(engine.run("do save", "do leave", "c.wait 5", "d.assets"))
        .noneMatch(line -> line.contains("one.level"));

    engine.run("do load");
    awaitStack(engine, "First");

    assertThat(said(engine)).containsExactly("init", "wire moon", "wire moon", "wire moon");
    assertThat(engine.output())
        .noneMatch(line -> line.matches(".*(warning|rolled back|suspended).*"));
    assertThat(engine.run("k.leaks")).contains("No retired class loader is alive.");
  }

  @Test
  void noReferenceOrEventIsLostOrLeftOverBySavesSwapsAndAStoppedStore() {
    JarBuilder game =
        Games.of(
                """
                record Level(String name) {}
                static class First extends State {}
                static class Play extends State {
                  public void preload(Loading load) { load.asset("play.txt", String.class); load.texture("absent.png"); }
                  public void wire(PluginContext c) { loadInBackground("again").asset("play.txt", String.class); }
                  public void exit() { context().require(Store.class).save("auto"); }
                }
                static class Caves extends State {
                  @Keep Asset<Level> level;
                  @Keep boolean there;
                  public void init() { level = loadInBackground("caves").asset("one.level", Level.class); }
                  public void wire(PluginContext c) { if (there) say("wire " + level.get().name()); }
                  public boolean on(Event event) { return there = true; }
                }
                static class Scores extends State {
                  @Keep int best = 42;
                  public void init() {
                    context().require(Store.class).write("best", this);
                    best = 0;
                    Loading load = loadInBackground("scores");
                    load.restore("best", this);
                    load.add(new Flag());
                    loadInBackground("unmarked").restore("best", new Flag());
                  }
                  public boolean on(Event event) { say(event + " " + best); return true; }
                }
                static class Flag implements dev.keel.api.state.Pending {
                  static boolean raised;
                  public boolean isDone() { return raised; }
                  public String problem() { return null; }
                }
                static class Levels implements AssetLoader<Level> {
                  public Class<Level> type() { return Level.class; }
                  public Level load(AssetSource source) throws java.io.IOException { return new Level(source.text()); }
                }
                """,
                "c.publish(AssetLoader.class, new Levels());",
                """
                switch (word) {
                  case "play" -> states.change(new Play());
                  case "caves" -> states.change(new Caves());
                  case "scores" -> states.change(new Scores());
                  case "raise" -> Flag.raised = true;
                  default -> states.change(new First());
                }""")
            .file("assets/play.txt", "play")
            .file("assets/one.level", "moon");
    String wait = "c.wait 5";
    install(game);
    engine.run("do play", wait, "k.reload game", wait, "do leave", wait);
    assertThat(engine.run("d.assets"))
        .as("after a wire that asks again")
        .noneMatch(line -> line.contains("play.txt"));

    engine.run("s.load auto", wait);
    assertThat(stack(engine)).as("saved by its exit").isEqualTo("Play");
    assertThat(engine.run("d.assets")).anyMatch(line -> line.contains("absent.png"));
    assertThat(engine.run("do caves", wait, "d.assets"))
        .as("after a loaded state has gone")
        .noneMatch(line -> line.contains("absent.png"));

    engine.run("k.reload game", wait, "do scores", wait, "s.save reading", "k.reload game", wait);
    engine.run("k.stop store", "do raise", wait, "k.start store", wait);
    engine.run("do leave", wait, "s.load reading", wait);
    assertThat(said(engine))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("wire moon"),
            line -> assertThat(line).matches("Loaded.name=unmarked, .*cannot be used: .*@Keep.*"),
            line -> assertThat(line).isEqualTo("Loaded[name=scores, problem=null] 42"),
            line -> assertThat(line).matches("Loaded.name=scores, .*was cut short. 0"));
    assertThat(engine.output()).noneMatch(line -> line.contains("starts fresh"));
  }

  @Test
  void theLoadingScreenShowsProgressAndAModCanReplaceIt() {
    JarBuilder game =
        Games.of(
            """
            static class First extends State {
              public void preload(Loading load) {
                load.task("slow", progress -> { progress.accept(0.5); gate("never"); return 0; });
              }
            }
            """,
            "");
    engine.set("loop.fixedStep", false);
    install(game);
    awaitStack(engine, "First \\(loading, 50%\\)");
    engine.run("c.wait 30");
    Pixels own = engine.screenshot();
    // The bar runs from 40 to 280.
    assertThat(Math.min(green(own, 50), green(own, 150))).isGreaterThan(0xd0);
    assertThat(Math.max(green(own, 185), green(own, 275))).isLessThan(0x50);

    Path curtain =
        JarBuilder.plugin(
                """
              package mod;
              import dev.keel.api.*;
              import dev.keel.api.states.*;
              public class Curtain implements Plugin {
                public void start(PluginContext c) {
                  java.io.File order = c.require(dev.keel.api.host.Engine.class).dataFolder().resolve("throw").toFile();
                  c.publish(LoadingScreen.class, (canvas, state, progress, seconds) -> {
                    if (order.exists()) new dev.keel.api.draw.Pixels(0, 0, null);
                    canvas.color(0xff0000ff).rect(0, 0, canvas.width() * progress, canvas.height());
                  });
                }
              }
              """)
            .writeTo(folder.resolve("curtain.jar"));
    engine.install(PluginJar.of(curtain));
    lookout.await("^Added mod.Curtain");
    Pixels replaced = engine.screenshot();
    assertThat(replaced.get(159, 106)).isEqualTo(0xff0000ff);
    assertThat(replaced.get(160, 106)).isEqualTo(0x000000ff);

    touch(engine, "throw");
    assertThat(nextFailure()).startsWith("curtain.jar: mod.Curtain is suspended");
    engine.step();
    assertThat(green(engine.screenshot(), 50)).isGreaterThan(0xd0);
  }

  private static int green(Pixels frame, int x) {
    return frame.get(x, 106) >> 16 & 0xff;
  }

  private String nextFailure() {
    return engine.expectFailure(() -> engine.stepUntil(() -> false));
  }

  private void install(JarBuilder game) {
    engine.install(Games.jar(folder, game));
  }
}
