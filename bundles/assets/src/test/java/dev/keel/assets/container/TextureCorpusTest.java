package dev.keel.assets.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.texel.Conversion;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Files that other people's tools wrote, against what other people's decoders make of them. */
class TextureCorpusTest {
  private static final Path TEXTURES = Path.of("../../../shared/corpus/textures");

  @BeforeEach
  void needsTheCorpus() {
    assumeTrue(Files.isDirectory(TEXTURES), "there is no ../shared/corpus beside the checkout");
  }

  @TestFactory
  Stream<DynamicTest> everyFileGivesItsRow() throws IOException {
    return Files.readAllLines(TEXTURES.resolve("expected.tsv")).stream()
        .filter(line -> line.startsWith("dds/") || line.startsWith("ktx2/"))
        .map(line -> line.split("\t"))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
  }

  @TestFactory
  Stream<DynamicTest> pixelsAgreeWithThePublishedPictures() throws IOException {
    try (Stream<Path> pictures = Files.list(TEXTURES.resolve("dds/reference"))) {
      return pictures.sorted().toList().stream()
          .map(png -> DynamicTest.dynamicTest(png.getFileName().toString(), () -> compare(png)));
    }
  }

  private static void check(String[] row) throws Exception {
    Image image = decode(row[0]);
    ImageLayout at = image.layout();

    assertThat(
            List.of(
                at.width(),
                at.height(),
                at.frames(),
                at.mips(),
                at.layers(),
                at.faces(),
                at.depth()))
        .isEqualTo(Stream.of(1, 2, 3, 10, 11, 12, 13).map(i -> Integer.valueOf(row[i])).toList());
    assertThat(image.storedAs()).isEqualTo(row[9]);
    if (!row[4].equals("-")) {
      byte[] pixels = Conversion.toRgba8(image, 0, 0, 0, 0, 0);
      assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(pixels)))
          .isEqualTo(row[4]);
    }
    float[] samples = Conversion.toFloats(image, 0, 0, 0, 0, 0);
    for (int channel = 0; channel < 4 && !row[5].equals("-"); channel++) {
      double sum = 0;
      for (int i = channel; i < samples.length; i += 4) {
        sum += samples[i];
      }
      boolean linear = at.format().isFloat();
      assertThat(sum * 4 / samples.length * (linear ? 1 : 255))
          .isCloseTo(Double.parseDouble(row[5 + channel]), within(linear ? 6e-6 : 6e-4));
    }
  }

  private static void compare(Path png) throws IOException {
    Image image = decode("dds/" + png.getFileName().toString().replace(".png", ".dds"));
    BufferedImage reference = ImageIO.read(png.toFile());
    int width = image.layout().width();
    int height = image.layout().height();
    int[][] cross = {{2, 1}, {0, 1}, {1, 0}, {1, 2}, {1, 1}, {3, 1}};
    for (int face = 0; face < image.layout().faces(); face++) {
      int[] corner = image.layout().faces() == 6 ? cross[face] : new int[2];
      // The picture of BC6H is clamped, but not encoded as sRGB.
      float[] ours = Conversion.toFloats(image, 0, 0, face, 0, 0);
      int worst = 0;
      for (int i = 0; i < width * height; i++) {
        int[] theirs =
            reference
                .getRaster()
                .getPixel(
                    corner[0] * width + i % width, corner[1] * height + i / width, (int[]) null);
        for (int channel = 0; channel < theirs.length; channel++) {
          int sample = Math.round(Math.min(1, ours[i * 4 + channel]) * 255);
          worst = Math.max(worst, Math.abs(sample - theirs[channel]));
        }
      }
      assertThat(worst).as("the worst sample of face %d", face).isLessThanOrEqualTo(1);
    }
  }

  private static Image decode(String name) throws IOException {
    byte[] file = Files.readAllBytes(TEXTURES.resolve(name));
    return Dds.matches(file) ? Dds.decode(file) : Ktx2.decode(file);
  }
}
