package dev.keel.e2e.demo;

import static dev.keel.e2e.demo.Observe.SMALL;
import static dev.keel.e2e.demo.Observe.differingPixels;
import static dev.keel.e2e.demo.Observe.frame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Display;
import dev.keel.e2e.Keel;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesIT {
  @TempDir Path folder;

  @Test
  void listNamesEachExampleInOneLine() {
    Keel keel = Keel.command(folder, "demo", "--list").finish();

    assertThat(keel.awaitExit()).isZero();
    assertThat(keel.output())
        .satisfiesExactly(
            line -> assertThat(line).matches("arcade +A neon space shooter.*"),
            line -> assertThat(line).matches("hello +The smallest game.*"));
  }

  @Test
  void aMisspeltNameIsWrongUsage() {
    Keel keel = Keel.command(folder, "demo", "arkade").finish();

    assertThat(keel.awaitExit()).isEqualTo(2);
    assertThat(keel.errors()).anyMatch(line -> line.contains("did you mean arcade"));
  }

  @Test
  void helloKeepsItsBallAndItsCounter() {
    BufferedImage undisturbed = helloAfter90Frames("a.png", "c.wait 30", "c.echo Swapped nothing");
    BufferedImage reloaded = helloAfter90Frames("b.png", "c.wait 30", "k.reload hello");

    assertThat(ballAt(undisturbed)).isBetween(248, 251);
    assertThat(differingPixels(undisturbed, reloaded)).isZero();
  }

  @Test
  void aKeyPushesHellosBallAgainstItsDrift() {
    try (Display display = new Display();
        Keel keel =
            Keel.demo(folder).with("hello", "--fixed-step").with(SMALL).on(display).start()) {
      display.focus(keel);
      display.xdotool("keydown", "Left");
      Path one = folder.resolve("one.png");
      Path two = folder.resolve("two.png");

      Observe.playUntil(
          keel,
          () -> {
            // Sent together, so that the pictures are one frame apart.
            keel.ask("r.screenshot \"" + one + "\"\nr.screenshot \"" + two + "\"");
            int moved = ballAt(Observe.read(two)) - ballAt(Observe.read(one));
            return moved == -6 || moved == -7;
          });
    }
  }

  private BufferedImage helloAfter90Frames(String picture, String... commands) {
    Keel keel =
        Keel.demo(folder)
            .with("hello", "--headless", "--fixed-step", "--frames", "90", "--screenshot", picture)
            .with(SMALL)
            .exec(commands)
            .finish();
    assertThat(keel.output()).as("%s", keel).anyMatch(line -> line.startsWith("Swapped "));
    return Observe.read(folder.resolve(picture));
  }

  /** The middle of what is lit in the middle row. */
  private static int ballAt(BufferedImage frame) {
    return (int)
        IntStream.range(0, frame.getWidth())
            .filter(x -> (frame.getRGB(x, frame.getHeight() / 2) & 0xffffff) != 0)
            .average()
            .orElseThrow();
  }
}
