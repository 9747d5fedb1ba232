package dev.keel.tools.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The image files are what the {@link Studio} paints. With {@code -Drepaint} it writes them. */
class PicturesTest {
  private static final Path TEMPLATES = Path.of("src/main/resources/dev/keel/tools/scaffold");

  static Set<String> pictures() {
    return Studio.PICTURES.keySet();
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void theFileIsWhatTheStudioPaints(String picture) throws IOException {
    Path file = TEMPLATES.resolve(picture);
    BufferedImage painted = Studio.PICTURES.get(picture).get().image();
    if (Boolean.getBoolean("repaint")) {
      Files.createDirectories(file.getParent());
      ImageIO.write(painted, "png", file.toFile());
    }

    BufferedImage stored = ImageIO.read(file.toFile());
    assertThat(stored.getWidth()).isEqualTo(painted.getWidth());
    assertThat(Arrays.mismatch(argb(stored), argb(painted)))
        .as("the first pixel that differs; -Drepaint writes the files anew")
        .isEqualTo(-1);
  }

  private static int[] argb(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
