package dev.keel.assets.image;

import static dev.keel.assets.image.Pictures.BLACK;
import static dev.keel.assets.image.Pictures.BLUE;
import static dev.keel.assets.image.Pictures.CLEAR;
import static dev.keel.assets.image.Pictures.GREEN;
import static dev.keel.assets.image.Pictures.IMAGES;
import static dev.keel.assets.image.Pictures.RED;
import static dev.keel.assets.image.Pictures.WHITE;
import static dev.keel.assets.image.Pictures.assertRefused;
import static dev.keel.assets.image.Pictures.colours;
import static dev.keel.assets.image.Pictures.noise;
import static dev.keel.assets.image.Pictures.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Pixels;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BmpTest {
  static final byte[] PALETTE = new Bytes().little(4, RED >>> 8, GREEN >>> 8, BLUE >>> 8).done();
  static final byte[] NONE = {};

  /**
   * @param tables what follows the first 40 bytes of the header: masks, or else a palette
   */
  static byte[] bmp(
      int header, int width, int height, int bits, int compression, byte[] tables, byte[] pixels) {
    byte[] fields =
        new Bytes()
            .little(4, header, width, height)
            .little(2, 1, bits)
            .little(4, compression, 0, 0, 0, 0, 0)
            .done();
    byte[] info =
        bits <= 8
            ? new Bytes().add(Arrays.copyOf(fields, header)).add(tables).done()
            : Arrays.copyOf(
                new Bytes().add(fields).add(tables).done(), Math.max(header, 40 + tables.length));
    return file(info, pixels);
  }

  static byte[] file(byte[] info, byte[] pixels) {
    return new Bytes().add("BM").little(4, 0, 0, 14 + info.length).add(info).add(pixels).done();
  }

  static byte[] words(int... values) {
    return new Bytes().little(4, values).done();
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_BYTE_BINARY,
        BufferedImage.TYPE_BYTE_INDEXED,
        BufferedImage.TYPE_3BYTE_BGR
      })
  void rowsOfAnyWidthArePadded(int type) throws IOException {
    for (int width = 1; width < 35; width++) {
      BufferedImage picture = noise(width, 3, type, width);
      assertThat(colours(write(picture, "bmp"))).isEqualTo(colours(picture));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 40, 52, 56, 64, 108, 124})
  void everyHeaderIsReadBottomUpAndTopDown(int header) {
    assertThat(colours(bmp(header, 2, 2, 4, 0, PALETTE, words(0x01, 0x29))))
        .containsExactly(BLUE, BLACK, RED, GREEN);
    assertThat(colours(bmp(header, 2, -2, 2, 0, PALETTE, words(0x10, 0x80))))
        .containsExactly(RED, GREEN, BLUE, RED);
  }

  @Test
  void theOldestHeaderHasAPaletteOfThreeBytesThatMayBeShort() {
    byte[] info =
        new Bytes().little(4, 12).little(2, 2, 1, 1, 8).little(3, RED >>> 8, BLUE >>> 8).done();

    assertThat(colours(file(info, words(0x0001)))).containsExactly(BLUE, RED);
  }

  @Test
  void bitFieldsOfAnyWidthAreScaled() {
    assertThat(colours(bmp(40, 1, 1, 16, 0, NONE, words(0x7c10)))).containsExactly(0xff0084ff);
    assertThat(colours(bmp(40, 1, 1, 16, 3, words(0xf800, 0x7e0, 0x1f), words(0x0410))))
        .containsExactly(0x008284ff);
    assertThat(colours(bmp(56, 1, 1, 16, 3, words(0xf00, 0xf0, 0xf, 0xf000), words(0x1234))))
        .containsExactly(0x22334411);
    assertThat(
            colours(bmp(40, 1, 1, 32, 6, words(0x3ff, 0xffc00, 0, 0xc0000000), words(0x400803ff))))
        .containsExactly(0xff800055);
    assertThat(colours(bmp(124, 1, 1, 32, 3, words(-1, 0, 0, 0), words(-1)))).containsExactly(RED);
  }

  @Test
  void anUndeclaredFourthByteIsAlphaUnlessItIsAllZero() {
    assertThat(colours(bmp(40, 2, 1, 32, 0, NONE, words(0xff0000, 0xff))))
        .containsExactly(RED, BLUE);
    assertThat(colours(bmp(40, 2, 1, 32, 0, NONE, words(0xff0000, 0x800000ff))))
        .containsExactly(0xff000000, 0x0000ff80);
    assertThat(colours(bmp(108, 1, 1, 32, 3, words(0xff0000, 0xff00, 0xff, 0xff000000), words(0))))
        .containsExactly(CLEAR);
  }

  @Test
  void runsLiteralsAndMovesLeaveTheFirstColourInTheGaps() {
    byte[] eight = Bytes.of(0, 3, 1, 2, 1, 0, 9, 2, 0, 0, 0, 2, 1, 1, 2, 1, 0, 1);
    assertThat(colours(bmp(40, 4, 3, 8, 1, PALETTE, eight)))
        .containsExactly(RED, GREEN, GREEN, RED, RED, RED, RED, RED, GREEN, BLUE, GREEN, BLUE);

    byte[] four = Bytes.of(0, 5, 0x12, 0x01, 0x20, 0, 3, 0x12, 0, 1);
    assertThat(colours(bmp(40, 8, 1, 4, 2, PALETTE, four)))
        .containsExactly(GREEN, BLUE, RED, GREEN, BLUE, GREEN, BLUE, GREEN);

    byte[] os2 = Bytes.of(0, 3, 255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 2, 255, 255, 255, 0, 1);
    assertThat(colours(bmp(64, 5, 1, 24, 4, NONE, os2)))
        .containsExactly(BLUE, GREEN, RED, WHITE, WHITE);
  }

  @Test
  void anEmbeddedPngOrJpegIsDecoded() throws IOException {
    byte[] png = IMAGES.encodePng(Pixels.generate(1, 1, (x, y) -> GREEN));

    assertThat(colours(bmp(124, 1, 1, 0, 5, NONE, png))).containsExactly(GREEN);
    assertThat(colours(bmp(124, 64, 32, 0, 4, NONE, JpegTest.plain())))
        .isEqualTo(colours(JpegTest.plain()));
  }

  @Test
  void whatCannotBeReadIsNamed() {
    assertRefused(bmp(64, 1, 1, 1, 3, PALETTE, words(0)), "Huffman 1D");
    assertRefused(bmp(40, 1, 1, 64, 0, NONE, words(0, 0)), "64 bits");
    assertRefused(bmp(40, -1, 1, 24, 0, NONE, words(0)), "width");
    assertRefused(bmp(40, 1, Integer.MIN_VALUE, 24, 0, NONE, words(0)), "height");
    assertRefused(bmp(40, 1, 1, 8, 0, NONE, words(0)), "no palette");
    assertRefused(bmp(40, 1, 1, 0, 5, NONE, words(0, 0, 0)), "signature");
    assertRefused(bmp(40, 1, 1, 0, 4, NONE, words(0, 0, 0)), "JPEG");
  }
}
