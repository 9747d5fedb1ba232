package dev.keel.e2e.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.e2e.Keel;
import dev.keel.fixtures.JarBuilder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImagesIT {
  /** Converts the file again whenever a frame finds no PNG. */
  private static final String CONVERTER =
      """
      package demo;
      import dev.keel.api.*;
      import dev.keel.api.assets.Images;
      import dev.keel.api.image.*;
      import java.nio.file.*;
      public final class Converter implements Plugin {
        @Keep private Image first;
        public void start(PluginContext context) {
          Images images = context.require(Images.class);
          context.onUpdate(delta -> {
            if (Files.exists(Path.of("out.png"))) return;
            try {
              Image now = images.decode(Files.readAllBytes(Path.of("in.jpg")), "in.jpg");
              if (first == null) first = now;
              Files.write(Path.of("out.png"), images.encodePng(images.toPixels(first)));
              System.out.println("converted, same " + java.util.Arrays.equals(first.bytes(), now.bytes()));
            } catch (java.io.IOException e) {
              throw new IllegalStateException(e);
            }
          });
        }
      }
      """;

  @Test
  void aGameKeepsItsServiceAndItsImagesWhenTheBundleIsReloaded(@TempDir Path folder)
      throws IOException {
    BufferedImage white = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    white.setRGB(0, 0, -1);
    ImageIO.write(white, "jpeg", folder.resolve("in.jpg").toFile());
    JarBuilder.plugin(CONVERTER)
        .writeTo(Files.createDirectory(folder.resolve("plugins")).resolve("game.jar"));

    try (Keel keel = Keel.run(folder).with("--headless").start()) {
      keel.await("converted, same true");
      assertThat(keel.ask("k.reload assets")).anyMatch(line -> line.matches(".*assets.* ms.*"));
      Files.delete(folder.resolve("out.png"));
      keel.await("converted, same true");

      assertThat(ImageIO.read(folder.resolve("out.png").toFile()).getRGB(0, 0)).isEqualTo(-1);
      assertThat(keel.quit()).isZero();
      assertThat(keel.errors()).isEmpty();
    }
  }
}
