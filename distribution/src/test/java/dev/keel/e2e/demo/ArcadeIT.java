package dev.keel.e2e.demo;

import static dev.keel.e2e.demo.Examples.frame;
import static dev.keel.e2e.demo.Examples.states;
import static dev.keel.e2e.demo.Examples.status;
import static dev.keel.e2e.demo.Observe.ARCADE;
import static dev.keel.e2e.demo.Observe.differingPixels;
import static dev.keel.e2e.demo.Observe.number;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.keel.e2e.Lookout;
import dev.keel.fixtures.JarBuilder;
import dev.keel.testkit.PluginJar;
import dev.keel.testkit.TestEngine;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArcadeIT {
  @TempDir Path folder;
  @RegisterExtension final TestEngine engine = Examples.engine("arcade");
  private final Lookout lookout = new Lookout(engine);

  @Test
  void leftAloneItIsPlayingAfterTwoSecondsAndItsRecordOutlastsTheRun() {
    engine.step(80);
    engine.assertScreenshot("arcade-title");
    assertThat(states(engine)).isEqualTo("Title");
    engine.step(24);
    assertThat(states(engine)).isEqualTo("Loading");
    engine.step(24);
    assertThat(states(engine)).isEqualTo("Play");

    engine.run("s.save early", "c.wait 170");
    long score = number(status(engine), "score");
    assertThat(score).isPositive();
    engine.run("s.load early");
    assertThat(record())
        .as("after loading a game that was saved before any score")
        .isGreaterThanOrEqualTo(score);

    engine.restart();
    engine.step(5);
    assertThat(record()).isGreaterThanOrEqualTo(score);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sunset.jar", "wingmen.jar"})
  void aModChangesThePictureUntilItIsRemoved(String mod) throws IOException {
    freezeInMidGame();
    BufferedImage plain = frame(engine);

    Path dropped =
        Files.copy(
            ARCADE.resolve("mods").resolve(mod), engine.dataFolder().resolve("plugins/" + mod));
    lookout.await("^Added .* from " + mod);
    BufferedImage modded = frame(engine);
    assertThat(differingPixels(plain, modded)).isGreaterThan(200);

    List<String> swapped = engine.run("k.reload arcade");
    assertThat(swapped).anyMatch(line -> line.startsWith("Swapped examples.arcade.Arcade"));
    assertThat(swapped.stream().anyMatch(line -> line.startsWith("Swapped examples.wingmen")))
        .as("swapped with the game")
        .isEqualTo(mod.equals("wingmen.jar"));
    assertThat(differingPixels(modded, frame(engine))).isZero();

    Files.delete(dropped);
    lookout.await("^Removed ");
    assertThat(differingPixels(plain, frame(engine))).isZero();
    assertThat(engine.run("k.leaks")).contains("No retired class loader is alive.");
  }

  @Test
  void aWeaponThatThrowsIsSuspendedAndTheGamePlaysOn() {
    Path dud =
        JarBuilder.plugin(
                """
            package mod;
            import dev.keel.api.*;
            import examples.arcade.Weapon;
            public class Dud implements Plugin {
              public void start(PluginContext context) {
                context.publish(Weapon.class, gun -> { throw new IllegalStateException("jammed"); });
              }
            }
            """)
            .against(ARCADE.resolve("plugins/arcade.jar"))
            .writeTo(folder.resolve("dud.jar"));
    engine.install(PluginJar.of(dud));
    assertThat(engine.expectFailure(() -> engine.stepUntil(() -> false)))
        .containsPattern("^dud.jar.*jammed");
    long score = number(status(engine), "score");
    engine.stepUntil(() -> number(status(engine), "score") > score);
  }

  @Test
  void anEditedPictureShowsAtOnceAndDeletingItBringsBackTheOriginal() throws IOException {
    freezeInMidGame();
    BufferedImage original = frame(engine);
    String start = "The pictures are in ";
    Path ship =
        Path.of(Examples.answer(engine, "arcade.art", start).substring(start.length()), "ship.png");
    assertThat(ship).startsWith(engine.dataFolder());
    assertThat(Observe.count(original, 0x12ff34)).isZero();

    // Larger than the original. It covers 200 by 200 units, and a unit is half a pixel here.
    BufferedImage square = new BufferedImage(400, 400, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 400 * 400).forEach(i -> square.setRGB(i % 400, i / 400, 0x12ff34));
    ImageIO.write(square, "png", ship.toFile());
    engine.stepUntil(() -> Observe.count(frame(engine), 0x12ff34) > 9000);

    engine.run("arcade.art", "k.reload arcade");
    assertThat(Observe.count(frame(engine), 0x12ff34)).isGreaterThan(9000);
    Files.delete(ship);
    engine.stepUntil(() -> differingPixels(original, frame(engine)) == 0);
  }

  @Test
  void aSavedSettingTunesTheRunningGame() throws IOException {
    freezeInMidGame();
    BufferedImage starry = frame(engine);
    String before = status(engine);

    Files.writeString(engine.dataFolder().resolve("settings.conf"), "arcade.effects.stars = 0");

    engine.stepUntil(() -> differingPixels(starry, frame(engine)) > 200);
    assertThat(status(engine)).isEqualTo(before);
  }

  @Test
  void reloadsLeaveNoTraceInTheLastFrame() {
    BufferedImage undisturbed = lastFrame();
    engine.assertScreenshot("arcade");
    engine.restart(); // The second run finds the first one's high scores.
    // In the title, while the ships load, and twice in play.
    BufferedImage reloaded =
        lastFrame(
            "c.wait 40",
            "k.reload arcade",
            "c.wait 50",
            "k.reload arcade",
            "c.wait 150",
            "k.reload arcade",
            "c.wait 40",
            "k.reload arcade");
    assertThat(differingPixels(undisturbed, reloaded)).isZero();
  }

  @Test
  void theFieldIsCentredInAWindowOfAnyShape() {
    freezeInMidGame();
    BufferedImage fitting = frame(engine);
    engine.run("e.set window.height 560", "c.wait 2");
    BufferedImage tall = frame(engine);
    BufferedImage black = new BufferedImage(640, 100, BufferedImage.TYPE_INT_RGB);

    assertThat(differingPixels(black, tall.getSubimage(0, 0, 640, 100))).isZero();
    assertThat(differingPixels(black, tall.getSubimage(0, 460, 640, 100))).isZero();
    // Coordinates round differently 100 pixels further down.
    assertThat(differingPixels(fitting, tall.getSubimage(0, 100, 640, 360))).isLessThan(2000);
  }

  @Test
  void playingWithTheHudMakesNoGarbage() {
    engine.run("arcade.restart", "c.wait 300");
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long score = number(status(engine), "score");
    int framesThatAllocated = 0;
    for (int frame = 0; frame < 300; frame++) {
      long before = thread.getCurrentThreadAllocatedBytes();
      engine.step();
      framesThatAllocated += thread.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
    }

    assertThat(number(status(engine), "score")).isGreaterThan(score);
    // Those are the frames in which a pool, the draw list or the glyph atlas grows.
    assertThat(framesThatAllocated).isLessThan(30);
  }

  private BufferedImage lastFrame(String... commands) {
    assertThat(engine.run(commands))
        .filteredOn(line -> line.startsWith("Swapped "))
        .hasSize(commands.length / 2);
    engine.stepUntil(() -> engine.frames() == 419, 419);
    return frame(engine);
  }

  private void freezeInMidGame() {
    engine.run("arcade.restart", "c.wait 150", "e.timeScale 0");
  }

  private long record() {
    return number(Examples.answer(engine, "arcade.scores", "player "), "autopilot");
  }
}
