package dev.keel.e2e.states;

import static dev.keel.e2e.states.Games.awaitStack;
import static dev.keel.e2e.states.Games.replace;
import static dev.keel.e2e.states.Games.said;
import static dev.keel.e2e.states.Games.stack;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateLoadingIT {
  @TempDir Path folder;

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
    Path file = Files.createDirectories(folder.resolve("data/assets")).resolve("count.txt");
    try (Keel keel =
        Games.headless(folder, reader("say(6 / Integer.parseInt(text.get()));")).start()) {
      keel.await("^First cannot start: .*count.txt.*; it waits for a fix$");
      assertThat(stack(keel)).startsWith("First (failed: ");
      assertThat(screenshot(keel).getRGB(160, 1) & 0xffffff).isEqualTo(0xff5470);

      Files.writeString(file, "0");
      keel.await(
          "^First cannot start: init threw java.lang.ArithmeticException: / by zero \\(Game.java:\\d+\\)");
      keel.send("g.retry");
      keel.await("^First cannot start: init threw");

      replace(keel, reader("say(\"count \" + text.get());"));
      awaitStack(keel, "First");
      assertThat(said(keel)).containsExactly("count 0");
      assertThat(keel.ask("g.retry")).containsExactly("No state has failed.");
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }

  @Test
  void aShippedGameEndsWithOneLine() {
    JarBuilder game =
        reader("throw new IllegalStateException(\"no level\");").file("assets/count.txt", "1");

    Keel keel = Games.headless(folder, game).with("-Dgame.development=false").finish();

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
    try (Keel keel = Games.headless(folder, game).with("--fixed-step").start()) {
      keel.ask(
          "c.wait 5",
          "k.reload game",
          "k.reload assets",
          "k.reload states",
          "do second",
          "c.wait 5");
      keel.ask("do show", "do first", "c.wait 5", "do show");

      assertThat(said(keel))
          .as("%s", keel)
          .containsExactly(
              "mine, best -1", "same true", "RELEASED READY 1", "mine, best 42", "READY READY 1");
    }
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
    try (Keel keel = Games.headless(folder, game).start()) {
      awaitStack(keel, "First");
      keel.ask("k.reload game");
      awaitStack(keel, "First");
      assertThat(keel.ask("do save", "do leave", "c.wait 5", "d.assets"))
          .noneMatch(line -> line.contains("one.level"));

      keel.send("do load");
      awaitStack(keel, "First");

      assertThat(said(keel)).containsExactly("init", "wire moon", "wire moon", "wire moon");
      assertThat(keel.output())
          .noneMatch(line -> line.matches(".*(warning|rolled back|suspended).*"));
      assertThat(keel.ask("k.leaks")).contains("No retired class loader is alive.");
    }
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
    try (Keel keel = Games.headless(folder, game).with("--fixed-step").start()) {
      keel.ask("do play", wait, "k.reload game", wait, "do leave", wait);
      assertThat(keel.ask("d.assets"))
          .as("after a wire that asks again")
          .noneMatch(line -> line.contains("play.txt"));

      keel.ask("s.load auto", wait);
      assertThat(stack(keel)).as("saved by its exit").isEqualTo("Play");
      assertThat(keel.ask("d.assets")).anyMatch(line -> line.contains("absent.png"));
      assertThat(keel.ask("do caves", wait, "d.assets"))
          .as("after a loaded state has gone")
          .noneMatch(line -> line.contains("absent.png"));

      keel.ask("k.reload game", wait, "do scores", wait, "s.save reading", "k.reload game", wait);
      keel.ask("k.stop store", "do raise", wait, "k.start store", wait);
      keel.ask("do leave", wait, "s.load reading", wait);
      assertThat(said(keel))
          .as("%s", keel)
          .satisfiesExactly(
              line -> assertThat(line).isEqualTo("wire moon"),
              line -> assertThat(line).matches("Loaded.name=unmarked, .*cannot be used: .*@Keep.*"),
              line -> assertThat(line).isEqualTo("Loaded[name=scores, problem=null] 42"),
              line -> assertThat(line).matches("Loaded.name=scores, .*was cut short. 0"));
      assertThat(keel.output()).noneMatch(line -> line.contains("starts fresh"));
    }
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
    try (Keel keel = Games.headless(folder, game).start()) {
      awaitStack(keel, "First \\(loading, 50%\\)");
      keel.ask("c.wait 30");
      BufferedImage own = screenshot(keel);
      // The bar runs from 40 to 280.
      assertThat(Math.min(green(own, 50), green(own, 150))).isGreaterThan(0xd0);
      assertThat(Math.max(green(own, 185), green(own, 275))).isLessThan(0x50);

      JarBuilder.plugin(
              """
              package mod;
              import dev.keel.api.*;
              import dev.keel.api.states.*;
              public class Curtain implements Plugin {
                public void start(PluginContext c) {
                  c.publish(LoadingScreen.class, (canvas, state, progress, seconds) -> {
                    if (new java.io.File("data/frame.png").length() == 1) new dev.keel.api.draw.Pixels(0, 0, null);
                    canvas.color(0xff0000ff).rect(0, 0, canvas.width() * progress, canvas.height());
                  });
                }
              }
              """)
          .writeTo(keel.plugins().resolve("curtain.jar"));
      keel.await("^Added mod.Curtain");
      BufferedImage replaced = screenshot(keel);
      assertThat(replaced.getRGB(159, 106) & 0xffffff).isEqualTo(0xff0000);
      assertThat(replaced.getRGB(160, 106) & 0xffffff).isZero();

      write(keel.data().resolve("frame.png"));
      keel.await("^curtain.jar: mod.Curtain is suspended");
      assertThat(green(screenshot(keel), 50)).isGreaterThan(0xd0);
    }
  }

  private static void write(Path file) {
    try {
      Files.write(file, new byte[1]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int green(BufferedImage frame, int x) {
    return frame.getRGB(x, 106) >> 8 & 0xff;
  }

  private static BufferedImage screenshot(Keel keel) {
    Path file = keel.data().resolve("frame.png");
    assertThat(keel.ask("r.screenshot \"" + file + "\"")).contains("Saved " + file);
    try {
      return ImageIO.read(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
