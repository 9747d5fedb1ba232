package dev.keel.e2e.demo;

import static dev.keel.e2e.demo.Observe.ARCADE;
import static dev.keel.e2e.demo.Observe.SMALL;
import static dev.keel.e2e.demo.Observe.number;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TourIT {
  @TempDir Path folder;

  @Test
  void withNoDisplayAndNoOptionsTheDemoGivesATour() {
    Keel keel = Keel.command(folder.resolve("my földer"), "demo").finish();

    assertThat(keel.awaitExit()).as("%s", keel).isZero();
    assertThat(keel.errors()).isEmpty();
    assertThat(String.join("\n", keel.output()))
        .containsSubsequence(
            "1. The game plays itself",
            "Added examples.sunset.Sunset",
            "Swapped examples.arcade.Arcade",
            "truncated.jar: refused",
            "arcade-faulty.jar: rolled back",
            "Removed examples.wingmen.Wingmen",
            "7. The ship's PNG file is edited",
            "lost nothing")
        .doesNotContain("leak");

    List<String> stopped = after("as it was stopped:", keel);
    assertThat(after("as it resumed:", keel)).hasSize(2).isEqualTo(stopped);
    assertThat(number(stopped.get(0), "score")).isPositive();
    assertThat(number(stopped.get(1), "tick")).isGreaterThan(number(stopped.get(0), "tick"));

    assertThat(after("Saved", keel))
        .hasSize(7)
        .allSatisfy(
            file -> {
              assertThat(Path.of(file)).startsWith(folder);
              assertThat(Observe.read(Path.of(file)).getWidth()).isEqualTo(1280);
            });
    assertThat(after("Saved", keel).subList(5, 7))
        .map(file -> hasGoldShips(Observe.read(Path.of(file))))
        .containsExactly(false, true);
  }

  @Test
  void itGoesOnWhenItIsSwappedItself() {
    try (Keel keel = tour().start()) {
      keel.await("^2\\. ");
      keel.send("k.reload tour");

      assertThat(keel.awaitExit()).as("%s", keel).isZero();
      assertThat(after("Swapped examples.tour.Tour", keel)).hasSize(1);
      assertThat(keel.output().stream().filter(line -> line.matches("\\d\\. .*")))
          .extracting(line -> line.substring(0, 1))
          .containsExactly("1", "2", "3", "4", "5", "6", "7");
    }
  }

  @Test
  void itFailsIfTheGameLosesItsState() {
    JarBuilder.copyOf(ARCADE.resolve("plugins/arcade.jar"))
        .edit(
            "examples/arcade/Arcade.class",
            bytes -> new String(bytes, ISO_8859_1).replace("/Keep;", "/Lose;").getBytes(ISO_8859_1))
        .writeTo(folder.resolve("plugins/forgetful.jar"));

    Keel keel = tour().finish();

    assertThat(keel.awaitExit()).as("%s", keel).isEqualTo(1);
    assertThat(keel.errors())
        .containsExactly("keel: The tour failed at step 3: the game's state was not kept");
  }

  /** Whether the last of the spare ships, in the top right corner, is more red than blue. */
  private static boolean hasGoldShips(BufferedImage frame) {
    return IntStream.of(frame.getRGB(1222, 34, 20, 20, null, 0, 20))
            .map(pixel -> (pixel >> 16 & 0xff) - (pixel & 0xff))
            .sum()
        > 0;
  }

  /** The tour as {@code keel demo} starts it, but small and at full speed. */
  private Keel.Builder tour() {
    JarBuilder.copyOf(ARCADE.resolve("tour.jar")).writeTo(folder.resolve("plugins/tour.jar"));
    return Keel.demo(folder)
        .with("--headless", "--fixed-step")
        .with(SMALL)
        .with("-Dtour.example=" + ARCADE, "-Dtour.dropFolder=" + folder.resolve("plugins"));
  }

  /** The rest of each line that starts with this. */
  private static List<String> after(String start, Keel keel) {
    return keel.output().stream()
        .map(String::strip)
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()).strip())
        .toList();
  }
}
