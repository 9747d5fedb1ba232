package examples.arcade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The asset files are what the {@link Studio} and the {@link Foundry} make. With {@code -Drepaint}
 * it writes them.
 */
class PicturesTest {
  private static final Path ASSETS = Path.of("src/main/resources/assets");
  private static final String GIF_TREE = "javax_imageio_gif_image_1.0";

  @ParameterizedTest
  @EnumSource
  void theFileIsWhatTheStudioPaints(Picture picture) throws IOException {
    Path file = ASSETS.resolve(picture.path);
    List<Pixels> frames = Studio.paint(picture);
    if (Boolean.getBoolean("repaint")) {
      write(frames, file);
    }

    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(frames.size());
      for (int i = 0; i < frames.size(); i++) {
        BufferedImage stored = reader.read(i);
        assertThat(stored.getWidth()).isEqualTo(frames.get(i).width());
        assertThat(Arrays.mismatch(argb(stored), argb(toImage(frames.get(i)))))
            .as("the first pixel that differs; -Drepaint writes the files anew")
            .isEqualTo(-1);
      }
    }
  }

  @Test
  void theTypefaceIsWhatTheFoundryCasts() throws IOException {
    Path file = ASSETS.resolve(Livery.TYPEFACE);
    if (Boolean.getBoolean("repaint")) {
      Files.write(file, Foundry.cast());
    }
    assertThat(file).hasBinaryContent(Foundry.cast());
  }

  private static void write(List<Pixels> frames, Path file) throws IOException {
    Files.createDirectories(file.getParent());
    Files.deleteIfExists(file);
    if (frames.size() == 1) {
      ImageIO.write(toImage(frames.get(0)), "png", file.toFile());
      return;
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (int i = 0; i < frames.size(); i++) {
        BufferedImage image = toGreys(frames.get(i));
        writer.writeToSequence(new IIOImage(image, null, timing(writer, image, i == 0)), null);
      }
      writer.endWriteSequence();
    }
  }

  /** 25 frames a second, for ever. */
  private static IIOMetadata timing(ImageWriter writer, BufferedImage image, boolean first)
      throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(GIF_TREE);
    ((IIOMetadataNode) root.getElementsByTagName("GraphicControlExtension").item(0))
        .setAttribute("delayTime", "4");
    if (first) {
      IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    metadata.setFromTree(GIF_TREE, root);
    return metadata;
  }

  private static BufferedImage toGreys(Pixels pixels) {
    byte[] ramp = new byte[256];
    IntStream.range(0, 256).forEach(level -> ramp[level] = (byte) level);
    IndexColorModel greys = new IndexColorModel(8, 256, ramp, ramp, ramp);
    BufferedImage image =
        new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_BYTE_INDEXED, greys);
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        image.getRaster().setSample(x, y, 0, Colors.red(pixels.get(x, y)));
      }
    }
    return image;
  }

  private static BufferedImage toImage(Pixels pixels) {
    BufferedImage image =
        new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        image.setRGB(x, y, Integer.rotateRight(pixels.get(x, y), 8));
      }
    }
    return image;
  }

  private static int[] argb(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
