package dev.keel.assets.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.assets.Images;
import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Decodes through the service, and reads and writes with the JDK for a second opinion. */
final class Pictures {
  static final Images IMAGES = new ImageCodecs();

  static final int CLEAR = 0;
  static final int BLACK = 0x000000ff;
  static final int WHITE = 0xffffffff;
  static final int RED = 0xff0000ff;
  static final int GREEN = 0x00ff00ff;
  static final int BLUE = 0x0000ffff;

  private Pictures() {}

  static Image decode(byte[] file) {
    try {
      return IMAGES.decode(file, "a.file");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The pixels of all frames. */
  static int[] colours(byte[] file) {
    Image image = decode(file);
    assertThat(image.layout().format()).isEqualTo(ImageFormat.RGBA8);
    int[] colours = new int[image.bytes().length / 4];
    ByteBuffer.wrap(image.bytes()).asIntBuffer().get(colours);
    return colours;
  }

  static int[] colours(BufferedImage picture) {
    int width = picture.getWidth();
    int[] argb = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
    return IntStream.of(argb).map(colour -> Integer.rotateLeft(colour, 8)).toArray();
  }

  static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> IMAGES.decode(file, "a.file"))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("a.file: ")
        .hasMessageContaining(cause);
  }

  static BufferedImage noise(int width, int height, int type, long seed) {
    BufferedImage picture = new BufferedImage(width, height, type);
    picture.setRGB(
        0, 0, width, height, new Random(seed).ints(width * (long) height).toArray(), 0, width);
    return picture;
  }

  static byte[] write(BufferedImage picture, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(ImageIO.write(picture, format, out)).isTrue();
    return out.toByteArray();
  }

  static BufferedImage read(byte[] file) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(file));
  }
}
