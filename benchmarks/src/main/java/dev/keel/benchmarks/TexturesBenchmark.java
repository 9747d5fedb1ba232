package dev.keel.benchmarks;

import dev.keel.benchmarks.probe.TexturesProbe;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;

/** Loads 200 PNG files into a running game with a {@link TexturesProbe}, and then edits one. */
public final class TexturesBenchmark {
  private TexturesBenchmark() {}

  /** Takes the distribution's folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Bench.describeMachine();
    try (Bench bench = new Bench(Path.of(args[0]))) {
      Path assets = Files.createDirectories(bench.folder.resolve("assets"));
      for (int i = 0; i < TexturesProbe.TEXTURES; i++) {
        int side = i % 100 == 50 ? 2048 : i % 25 == 7 ? 1024 : i % 5 == 1 ? 512 : 256;
        ImageIO.write(paint(side, i), "png", assets.resolve(i + ".png").toFile());
      }
      JarBuilder.plugin(TexturesProbe.class)
          // Callbacks of one priority run by name, and this one has to come before all others.
          .header("Keel-Name", "a-probe")
          .writeTo(bench.folder.resolve("plugins/probe.jar"));
      for (String driver : List.of("gl", "gl, Mesa's no-op driver", "soft")) {
        System.out.println("\n" + driver);
        bench.run(
            driver.contains("no-op"),
            "run",
            "--renderer=" + driver.replaceAll(",.*", ""),
            "-Dwindow.width=320",
            "-Dwindow.height=160",
            "-Dloop.focusedLimit=60",
            "-Dloop.unfocusedLimit=60");
      }
    }
  }

  /** Gradients with grain and a translucent half, which pack about as well as painted art. */
  private static BufferedImage paint(int side, int seed) {
    Random random = new Random(seed);
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        int alpha = Math.min(255, 512 * x / side);
        int green = 240 * y / side + random.nextInt(8);
        image.setRGB(x, y, alpha << 24 | seed << 16 | green << 8 | ((x ^ y) & 0xf0));
      }
    }
    return image;
  }
}
