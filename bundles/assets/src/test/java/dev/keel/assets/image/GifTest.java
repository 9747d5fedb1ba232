package dev.keel.assets.image;

import static dev.keel.assets.image.Pictures.BLACK;
import static dev.keel.assets.image.Pictures.BLUE;
import static dev.keel.assets.image.Pictures.CLEAR;
import static dev.keel.assets.image.Pictures.GREEN;
import static dev.keel.assets.image.Pictures.RED;
import static dev.keel.assets.image.Pictures.WHITE;
import static dev.keel.assets.image.Pictures.assertRefused;
import static dev.keel.assets.image.Pictures.colours;
import static dev.keel.assets.image.Pictures.decode;
import static dev.keel.assets.image.Pictures.noise;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GifTest {
  private static final int RESET = 128;
  private static final int END = 129;

  /** Its colours are red, green, blue and white. */
  static byte[] gif(int width, int height, byte[]... blocks) {
    Bytes file = new Bytes().add("GIF89a").little(2, width, height).add(0x81, 3, 0);
    file.big(3, RED >>> 8, GREEN >>> 8, BLUE >>> 8, WHITE >>> 8);
    Stream.of(blocks).forEach(file::add);
    return file.add(0x3b).done();
  }

  /** With 7 bits for an index, the first LZW codes are whole bytes. */
  static byte[] patch(int left, int top, int width, int height, int... codes) {
    return new Bytes()
        .add(0x2c)
        .little(2, left, top, width, height)
        .add(0, 7, codes.length)
        .add(codes)
        .add(0)
        .done();
  }

  static byte[] dot(int x, int index) {
    return patch(x, 0, 1, 1, RESET, index, END);
  }

  static byte[] control(int disposal, int hundredths, int transparent) {
    int flags = disposal << 2 | (transparent < 0 ? 0 : 1);
    return new Bytes().add(0x21, 0xf9, 4, flags).little(2, hundredths).add(transparent, 0).done();
  }

  static byte[] loop(String application, int count) {
    return new Bytes()
        .add(0x21, 0xff, 11)
        .add(application)
        .add(5, 2, 0, 4, 0, 0, 3, 1)
        .little(2, count)
        .add(0)
        .done();
  }

  static byte[] delay(int hundredths) {
    return control(0, hundredths, -1);
  }

  @Property(tries = 40, seed = "4")
  void whatTheJdkWritesDecodesAsItReadsIt(
      @ForAll @IntRange(min = 16, max = 200) int width,
      @ForAll @IntRange(min = 16, max = 150) int height,
      @ForAll boolean manyColours,
      @ForAll boolean interlaced)
      throws IOException {
    int type = manyColours ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_BYTE_BINARY;
    BufferedImage picture = noise(width, height, type, height);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setProgressiveMode(
        interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);

    assertThat(colours(JpegTest.written(writer, new IIOImage(picture, null, null), options)))
        .isEqualTo(colours(picture));
  }

  @Test
  void patchesWithoutDelayJoinTheNextFrame() {
    byte[] file =
        gif(
            2, 1, dot(0, 0), delay(5), dot(1, 1), delay(0), dot(0, 2), delay(20), dot(1, 3),
            dot(0, 0));

    assertThat(colours(file)).containsExactly(RED, GREEN, BLUE, WHITE, RED, WHITE);
    assertThat(decode(file).delays()).containsExactly(50, 200, 0);
  }

  @Test
  void aWholePictureWithoutDelayIsNotLostUnderTheNext() {
    byte[] file = gif(1, 1, delay(0), dot(0, 0), delay(5), dot(0, 1), dot(0, 2), dot(0, 3));
    assertThat(colours(file)).containsExactly(RED, GREEN, BLUE, WHITE);
    assertThat(decode(file).delays()).containsExactly(0, 50, 0, 0);

    assertThat(colours(gif(2, 1, patch(0, 0, 2, 1, 0, 0), delay(5), dot(1, 1))))
        .as("a backdrop")
        .containsExactly(RED, GREEN);
  }

  @Test
  void withNoDelaysAtAllOnlyAnAnimationHasFrames() {
    assertThat(colours(gif(2, 1, delay(0), dot(0, 0), delay(0), dot(1, 1))))
        .containsExactly(RED, GREEN);
    byte[] overlapping = gif(1, 1, dot(0, 0), dot(0, 1));
    assertThat(colours(overlapping)).containsExactly(GREEN);

    assertThat(colours(Bytes.edited(overlapping, 4, '7'))).containsExactly(RED, GREEN);
    assertThat(colours(gif(1, 1, delay(0), dot(0, 0), delay(0), dot(0, 1))))
        .containsExactly(RED, GREEN);
    assertThat(colours(gif(1, 1, loop("NETSCAPE2.0", 0), dot(0, 0), dot(0, 1))))
        .containsExactly(RED, GREEN);
  }

  @Test
  void theLoopCountIsOfTheTimesAfterTheFirst() {
    assertThat(decode(gif(1, 1, dot(0, 0))).plays()).isOne();
    assertThat(decode(gif(1, 1, loop("NETSCAPE2.0", 0), dot(0, 0))).plays()).isZero();
    assertThat(decode(gif(1, 1, loop("ANIMEXTS1.0", 2), dot(0, 0))).plays()).isEqualTo(3);
    assertThat(decode(gif(1, 1, loop("SOMEONES1.0", 2), dot(0, 0))).plays()).isOne();
  }

  @Test
  void disposalKeepsClearsOrRestoresOnlyThePatchsOwnArea() {
    int[] left = {GREEN, GREEN, CLEAR, RED, RED};
    for (int disposal = 0; disposal < left.length; disposal++) {
      byte[] file =
          gif(
              3,
              1,
              patch(0, 0, 3, 1, 0, 0, 0),
              control(disposal, 1, -1),
              dot(1, 1),
              delay(1),
              dot(2, 2));

      assertThat(colours(file)).containsExactly(RED, GREEN, RED, RED, left[disposal], BLUE);
    }
  }

  @Test
  void aTransparentIndexShowsWhatIsBelowForOnePatch() {
    assertThat(colours(gif(3, 1, dot(0, 0), control(0, 1, 1), patch(0, 0, 2, 1, 1, 1), dot(2, 1))))
        .containsExactly(RED, CLEAR, CLEAR, RED, CLEAR, GREEN);
  }

  @Test
  void bareScreenIsClearExceptInAnAnimationWithoutAnyTransparency() {
    assertThat(colours(gif(2, 1, dot(0, 0)))).containsExactly(RED, CLEAR);
    assertThat(colours(gif(2, 1, delay(1), dot(0, 0), control(0, 1, 3), dot(1, 1))))
        .containsExactly(RED, CLEAR, RED, GREEN);
    assertThat(colours(gif(2, 1, delay(1), dot(0, 0), delay(1), dot(1, 1))))
        .containsExactly(RED, BLACK, RED, GREEN);
  }

  @Test
  void whatLiesOutsideTheScreenIsCutOff() {
    byte[] file =
        gif(
            2,
            2,
            control(3, 1, -1),
            patch(1, 1, 2, 2, 0, 1, 2, 3),
            control(2, 0, -1),
            patch(0, 9, 1, 1, 1),
            dot(9, 1));

    assertThat(colours(file)).containsExactly(CLEAR, CLEAR, CLEAR, RED, CLEAR, CLEAR, CLEAR, CLEAR);
  }

  @Test
  void lzwNeedsNoFirstResetNorEndAndMayStopEarlyOrLate() {
    assertThat(colours(gif(3, 1, patch(0, 0, 3, 1, 1, 130)))).containsExactly(GREEN, GREEN, GREEN);
    assertThat(colours(gif(2, 1, patch(0, 0, 2, 1, RESET, RESET, 1, RESET, 2, 3, 3))))
        .containsExactly(GREEN, BLUE);
    assertThat(colours(gif(2, 1, patch(0, 0, 2, 1, 1, END, 2)))).containsExactly(GREEN, CLEAR);
    assertRefused(gif(3, 1, patch(0, 0, 3, 1, 1, 131)), "undefined LZW code");
    assertRefused(gif(3, 1, patch(0, 0, 3, 1, RESET, 130)), "undefined LZW code");
  }

  @Test
  void emptyPatchesAndMissingColoursStillGiveAPicture() {
    assertThat(colours(gif(1, 1))).containsExactly(CLEAR);
    assertThat(colours(gif(1, 1, patch(0, 0, 0, 1, END)))).containsExactly(CLEAR);
    assertThat(colours(gif(1, 1, Arrays.copyOf(patch(0, 0, 1, 0), 10)))).containsExactly(CLEAR);
    assertThat(colours(gif(1, 1, dot(0, 99)))).containsExactly(BLACK);
    assertThat(colours(gif(0, 0, dot(0, 1)))).containsExactly(GREEN);
    byte[] tableless = Bytes.spliced(gif(2, 1, dot(0, 0), dot(1, 1)), 10, 25, new byte[3]);
    assertThat(colours(tableless)).containsExactly(BLACK, WHITE);
    assertRefused(gif(0, 1), "width is 0");
  }

  @Test
  void aLocalTableServesOnePatch() {
    byte[] local = Bytes.spliced(dot(0, 0), 9, 10, Bytes.of(0x80, 1, 2, 3, 4, 5, 6));

    assertThat(colours(gif(2, 1, local, dot(1, 0)))).containsExactly(0x010203ff, RED);
    assertThat(colours(gif(1, 1, dot(0, 0), local)))
        .as("two frames")
        .containsExactly(RED, 0x010203ff);
  }

  @Test
  void theLimitOnFramesIsExact() {
    byte[] frame = new Bytes().add(delay(1)).add(dot(0, 0)).done();

    assertThat(
            decode(gif(1, 1, Collections.nCopies(10_000, frame).toArray(byte[][]::new))).delays())
        .hasSize(10_000);
    assertRefused(
        gif(1, 1, Collections.nCopies(10_001, frame).toArray(byte[][]::new)),
        "number of frames is 10001");
  }
}
