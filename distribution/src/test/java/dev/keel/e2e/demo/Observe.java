package dev.keel.e2e.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Looks at a running example from outside. */
final class Observe {
  static final Path ARCADE = Keel.HOME.resolve("examples/arcade");

  /** Keeps the frames cheap. */
  static final String[] SMALL = {"-Dwindow.width=640", "-Dwindow.height=360"};

  private Observe() {}

  static BufferedImage read(Path png) {
    try {
      return ImageIO.read(png.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static int differingPixels(BufferedImage one, BufferedImage other) {
    int count = 0;
    for (int y = 0; y < one.getHeight(); y++) {
      for (int x = 0; x < one.getWidth(); x++) {
        count += one.getRGB(x, y) == other.getRGB(x, y) ? 0 : 1;
      }
    }
    return count;
  }

  /** What {@code arcade.status} says. */
  static String status(Keel keel) {
    keel.send("arcade.status");
    return keel.await("^tick .*").group();
  }

  /** The arcade's stack, as {@code g.states} shows it. */
  static String states(Keel keel) {
    keel.send("g.states");
    return keel.await("^examples\\.\\S+: (.*)").group(1);
  }

  /** How many pixels have this {@code 0xRRGGBB}. */
  static long count(BufferedImage image, int color) {
    int width = image.getWidth();
    return IntStream.of(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .filter(pixel -> (pixel & 0xffffff) == color)
        .count();
  }

  static long number(String status, String label) {
    Matcher matcher = Pattern.compile(label + " (\\d+)").matcher(status);
    assertThat(matcher.find()).as(status).isTrue();
    return Long.parseLong(matcher.group(1));
  }

  /** Lets frames pass until the condition holds. */
  static void playUntil(Keel keel, BooleanSupplier condition) {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("tries; %s", keel).isLessThan(600);
      keel.ask("c.wait 3");
    }
  }
}
