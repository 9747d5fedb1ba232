package dev.keel.e2e.demo;

import static dev.keel.e2e.demo.Observe.ARCADE;
import static dev.keel.e2e.demo.Observe.SMALL;
import static dev.keel.e2e.demo.Observe.differingPixels;
import static dev.keel.e2e.demo.Observe.frame;
import static dev.keel.e2e.demo.Observe.number;
import static dev.keel.e2e.demo.Observe.playUntil;
import static dev.keel.e2e.demo.Observe.states;
import static dev.keel.e2e.demo.Observe.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArcadeIT {
  @TempDir Path folder;

  @Test
  void withADisplayItNamesItsDropFolderAndRealKeysTakeOver() throws IOException {
    Path data = Files.createDirectories(folder.resolve("data"));
    Files.writeString(
        data.resolve("settings.conf"),
        "window { width = 640, height = 360 }, arcade.ship.lives = 9");
    try (Display display = new Display();
        Keel keel = Keel.command(folder, "demo", "--data", data.toString()).on(display).start()) {
      Path drop = Path.of(keel.await("^Drop jars into (.*)").group(1));
      Files.copy(ARCADE.resolve("mods/sunset.jar"), drop.resolve("sunset.jar"));
      keel.await("^Added examples.sunset.Sunset");
      display.focus(keel);
      playUntil(keel, () -> number(status(keel), "score") > 0);
      assertThat(status(keel)).endsWith("autopilot");

      display.xdotool("key", "x");
      playUntil(keel, () -> status(keel).endsWith("player"));
      long lastShotGone = number(status(keel), "tick") + 90;
      playUntil(keel, () -> number(status(keel), "tick") > lastShotGone);
      long score = number(status(keel), "score");
      display.xdotool("keydown", "space");
      playUntil(keel, () -> number(status(keel), "score") > score);

      keel.ask("e.set arcade.enemies.pace 0");
      display.xdotool("keyup", "space", "keydown", "Up", "keydown", "a");
      playUntil(keel, () -> status(keel).contains("ship at 36 36"));

      display.xdotool("keyup", "Up", "keyup", "a", "key", "p");
      playUntil(keel, () -> standsStill(keel));
      assertThat(states(keel)).isEqualTo("Play > Pause");
      display.xdotool("key", "p");
      playUntil(keel, () -> !standsStill(keel));

      keel.ask("e.set arcade.enemies.pace 4", "e.set arcade.ship.lives 1", "arcade.restart");
      playUntil(keel, () -> status(keel).endsWith("autopilot"));
      display.xdotool("key", "x");
      playUntil(keel, () -> status(keel).matches(".* lives 0, .* player"));
      keel.ask("e.set arcade.enemies.pace 0");
      display.xdotool("key", "Return");
      playUntil(keel, () -> status(keel).matches(".* score 0, lives 1, .* player"));

      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sunset.jar", "wingmen.jar"})
  void aModChangesThePictureUntilItIsRemoved(String mod) throws IOException {
    try (Keel keel = frozenInMidGame()) {
      BufferedImage plain = frame(keel);

      Path dropped = Files.copy(ARCADE.resolve("mods").resolve(mod), keel.plugins().resolve(mod));
      keel.await("^Added .* from " + mod);
      BufferedImage modded = frame(keel);
      assertThat(differingPixels(plain, modded)).isGreaterThan(200);

      List<String> swapped = keel.ask("k.reload arcade");
      assertThat(swapped).anyMatch(line -> line.startsWith("Swapped examples.arcade.Arcade"));
      assertThat(swapped.stream().anyMatch(line -> line.startsWith("Swapped examples.wingmen")))
          .as("swapped with the game")
          .isEqualTo(mod.equals("wingmen.jar"));
      assertThat(differingPixels(modded, frame(keel))).isZero();

      Files.delete(dropped);
      keel.await("^Removed ");
      assertThat(differingPixels(plain, frame(keel))).isZero();
      assertThat(keel.ask("k.leaks")).contains("No retired class loader is alive.");
    }
  }

  @Test
  void aWeaponThatThrowsIsSuspendedAndTheGamePlaysOn() {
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
        .writeTo(folder.resolve("plugins/dud.jar"));
    try (Keel keel = Keel.demo(folder).with("--headless", "--fixed-step").with(SMALL).start()) {
      keel.await("dud.jar.*jammed");
      long score = number(status(keel), "score");
      playUntil(keel, () -> number(status(keel), "score") > score);
    }
  }

  @Test
  void anEditedPictureShowsAtOnceAndDeletingItBringsBackTheOriginal() throws IOException {
    try (Keel keel = frozenInMidGame()) {
      BufferedImage original = frame(keel);
      keel.send("arcade.art");
      Path ship = Path.of(keel.await("^The pictures are in (.*)").group(1)).resolve("ship.png");
      assertThat(ship).startsWith(keel.data());
      assertThat(Observe.count(original, 0x12ff34)).isZero();

      // Larger than the original. It covers 200 by 200 units, and a unit is half a pixel here.
      BufferedImage square = new BufferedImage(400, 400, BufferedImage.TYPE_INT_RGB);
      IntStream.range(0, 400 * 400).forEach(i -> square.setRGB(i % 400, i / 400, 0x12ff34));
      ImageIO.write(square, "png", ship.toFile());
      playUntil(keel, () -> Observe.count(frame(keel), 0x12ff34) > 9000);

      keel.ask("arcade.art", "k.reload arcade");
      assertThat(Observe.count(frame(keel), 0x12ff34)).isGreaterThan(9000);
      Files.delete(ship);
      playUntil(keel, () -> differingPixels(original, frame(keel)) == 0);
    }
  }

  @Test
  void aSavedSettingTunesTheRunningGame() throws IOException {
    try (Keel keel = frozenInMidGame()) {
      BufferedImage starry = frame(keel);
      String before = status(keel);

      Files.writeString(keel.data().resolve("settings.conf"), "arcade.effects.stars = 0");

      playUntil(keel, () -> differingPixels(starry, frame(keel)) > 200);
      assertThat(status(keel)).isEqualTo(before);
    }
  }

  @Test
  void reloadsLeaveNoTraceInTheLastFrame() {
    BufferedImage undisturbed = lastFrame("a");
    // In the title, while the ships load, and twice in play.
    BufferedImage reloaded =
        lastFrame(
            "b",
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
    try (Keel keel = frozenInMidGame()) {
      BufferedImage fitting = frame(keel);
      keel.ask("e.set window.height 560", "c.wait 2");
      BufferedImage tall = frame(keel);
      BufferedImage black = new BufferedImage(640, 100, BufferedImage.TYPE_INT_RGB);

      assertThat(differingPixels(black, tall.getSubimage(0, 0, 640, 100))).isZero();
      assertThat(differingPixels(black, tall.getSubimage(0, 460, 640, 100))).isZero();
      // Coordinates round differently 100 pixels further down.
      assertThat(differingPixels(fitting, tall.getSubimage(0, 100, 640, 360))).isLessThan(2000);
    }
  }

  private BufferedImage lastFrame(String name, String... commands) {
    Path file = folder.resolve(name + ".png");
    Keel keel =
        Keel.demo(folder) // The second run finds the first one's high scores.
            .with("--headless", "--fixed-step", "--frames", "420", "--screenshot", file.toString())
            .with(SMALL)
            .exec(commands)
            .finish();
    assertThat(keel.output().stream().filter(line -> line.startsWith("Swapped ")))
        .as("%s", keel)
        .hasSize(commands.length / 2);
    return Observe.read(file);
  }

  private Keel frozenInMidGame() {
    return Keel.demo(folder)
        .with("--headless", "--fixed-step")
        .with(SMALL)
        .exec("arcade.restart", "c.wait 150", "e.timeScale 0")
        .start();
  }

  private static boolean standsStill(Keel keel) {
    String before = status(keel);
    keel.ask("c.wait 10");
    return status(keel).equals(before);
  }
}
