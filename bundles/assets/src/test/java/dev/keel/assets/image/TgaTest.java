package dev.keel.assets.image;

import static dev.keel.assets.image.Pictures.BLACK;
import static dev.keel.assets.image.Pictures.BLUE;
import static dev.keel.assets.image.Pictures.GREEN;
import static dev.keel.assets.image.Pictures.RED;
import static dev.keel.assets.image.Pictures.WHITE;
import static dev.keel.assets.image.Pictures.colours;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TgaTest {
  private static final int TOP = 0x20;

  static byte[] tga(int type, int width, int height, int bits, int descriptor, Bytes pixels) {
    return new Bytes()
        .add(2, 0, type)
        .add(new byte[9])
        .little(2, width, height)
        .add(bits, descriptor)
        .add("id")
        .add(pixels.done())
        .done();
  }

  /** Gives the file a palette, whose bytes its pixels must begin with. */
  static byte[] withPalette(byte[] file, int first, int entries, int bits) {
    return Bytes.edited(file, 1, 1, file[2], first, 0, entries, 0, bits);
  }

  static byte[] withAlphaMeaning(byte[] file, int meaning) {
    return new Bytes()
        .add(file)
        .little(2, 495)
        .add(new byte[492])
        .add(meaning)
        .little(4, file.length, 0)
        .add("TRUEVISION-XFILE.\0")
        .done();
  }

  @Test
  void allFourOriginsComeOutUpright() {
    Bytes pixels = new Bytes().little(3, RED >>> 8, GREEN >>> 8, BLUE >>> 8, WHITE >>> 8);

    assertThat(colours(tga(2, 2, 2, 24, 0x00, pixels))).containsExactly(BLUE, WHITE, RED, GREEN);
    assertThat(colours(tga(2, 2, 2, 24, 0x10, pixels))).containsExactly(WHITE, BLUE, GREEN, RED);
    assertThat(colours(tga(2, 2, 2, 24, 0x20, pixels))).containsExactly(RED, GREEN, BLUE, WHITE);
    assertThat(colours(tga(2, 2, 2, 24, 0x30, pixels))).containsExactly(GREEN, RED, WHITE, BLUE);
  }

  @Test
  void oneBitIsBlackAndWhite() {
    assertThat(colours(tga(3, 3, 2, 1, 0, new Bytes().add(0xa0, 0x60))))
        .containsExactly(BLACK, WHITE, WHITE, WHITE, BLACK, WHITE);
    Pictures.assertRefused(tga(3, 9, 2, 1, 0, new Bytes().add(0, 0, 0)), "cut short");
  }

  @Test
  void packetsMayCrossLinesAndOverrunTheLast() {
    assertThat(colours(tga(11, 2, 3, 8, TOP, new Bytes().add(0x82, 255, 1, 0, 0x11, 0xff, 0))))
        .containsExactly(WHITE, WHITE, WHITE, BLACK, 0x111111ff, BLACK);
  }

  @Test
  void sixteenBitsAreGreyWithAlphaOrColourWithOneBitOfIt() {
    Bytes pixels = new Bytes().little(2, 0xfc00, 0x0010);

    assertThat(colours(tga(3, 2, 1, 16, 8, pixels))).containsExactly(0x000000fc, 0x10101000);
    assertThat(colours(tga(2, 2, 1, 16, 1, pixels))).containsExactly(RED, 0x00008400);
    assertThat(colours(tga(2, 2, 1, 16, 0, pixels))).containsExactly(RED, 0x000084ff);
    assertThat(colours(tga(2, 2, 1, 15, 0, pixels))).containsExactly(RED, 0x000084ff);
    assertThat(colours(tga(2, 1, 1, 16, 1, new Bytes().little(2, 0x7c00)))).containsExactly(RED);
  }

  @Test
  void aPaletteMayBeginAnywhereHaveAnyDepthOrGoUnused() {
    Bytes deep = new Bytes().little(4, 0x80ff0000, 0xff00ff00).add(6, 5, 4);
    assertThat(colours(withPalette(tga(1, 3, 1, 8, 8, deep), 5, 2, 32)))
        .containsExactly(GREEN, 0xff000080, BLACK);

    Bytes shallow = new Bytes().little(2, 0x7c00, 0x1f, 1, 0);
    assertThat(colours(withPalette(tga(1, 2, 1, 16, 0, shallow), 0, 2, 16)))
        .containsExactly(BLUE, RED);

    Bytes unused = new Bytes().little(3, 1, 2, GREEN >>> 8);
    assertThat(colours(withPalette(tga(2, 1, 1, 24, 0, unused), 0, 2, 24))).containsExactly(GREEN);
  }

  @Test
  void alphaIsWeighedAgainstWhatTheFileSaysOfIt() {
    Bytes zero = new Bytes().little(4, 0x00ff0000);
    Bytes half = new Bytes().little(4, 0x80400000);

    assertThat(colours(tga(2, 1, 1, 32, 0, zero))).containsExactly(RED);
    assertThat(colours(tga(2, 1, 1, 32, 0, half))).containsExactly(0x40000080);
    assertThat(colours(tga(2, 1, 1, 32, 8, zero))).containsExactly(0xff000000);
    assertThat(colours(withAlphaMeaning(tga(2, 1, 1, 32, 8, zero), 2))).containsExactly(RED);
    assertThat(colours(withAlphaMeaning(tga(2, 1, 1, 32, 0, half), 0))).containsExactly(0x400000ff);
    assertThat(colours(withAlphaMeaning(tga(2, 1, 1, 32, 8, half), 3))).containsExactly(0x40000080);
    assertThat(colours(withAlphaMeaning(tga(2, 1, 1, 32, 8, half), 4))).containsExactly(0x80000080);
  }
}
