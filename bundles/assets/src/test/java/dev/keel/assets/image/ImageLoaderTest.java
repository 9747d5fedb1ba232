package dev.keel.assets.image;

import static dev.keel.assets.image.Pictures.BLUE;
import static dev.keel.assets.image.Pictures.IMAGES;
import static dev.keel.assets.image.Pictures.WHITE;
import static dev.keel.assets.image.Pictures.colours;
import static dev.keel.assets.image.Pictures.decode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import dev.keel.api.assets.AssetSource;
import dev.keel.api.image.Image;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImageLoaderTest {
  private final ImageLoader loader = new ImageLoader();

  @Test
  void contentDecidesExceptForATgaWithoutItsFooter() throws IOException {
    byte[] tga = TgaTest.tga(3, 1, 1, 8, 0, new Bytes().add(1));

    assertThat(loader.accepts(source("a.txt", JpegTest.plain()))).isTrue();
    assertThat(loader.accepts(source("a.png", new Bytes().add("BMW is no picture at all").done())))
        .isFalse();
    assertThat(loader.accepts(source("a.tga", new byte[99]))).isFalse();
    assertThat(loader.accepts(source("a.TGA", tga))).isTrue();
    assertThat(loader.accepts(source("a.bin", tga))).isFalse();
    assertThat(loader.accepts(source("a.bin", TgaTest.withAlphaMeaning(tga, 0)))).isTrue();
  }

  @Test
  void aTgaIsNotMistakenForWhatItsFirstBytesResemble() {
    byte[] tga = TgaTest.tga(3, 1, 1, 8, 0, new Bytes().add(new byte[64]).add(255));

    assertThat(colours(Bytes.edited(tga, 0, 'B'))).containsExactly(WHITE);
  }

  @Test
  void theFiguresAreOfTheFirstFrame() throws Exception {
    byte[] file =
        GifTest.gif(
            2, 1, GifTest.delay(5), GifTest.dot(0, 0), GifTest.control(0, 7, 3), GifTest.dot(1, 1));
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(Bytes.of(255, 0, 0, 255, 0, 0, 0, 0));

    assertThat(loader.describe(loader.load(source("a", file))))
        .containsEntry("width", 2)
        .containsEntry("frames", 2)
        .containsEntry("delays", List.of(50, 70))
        .containsEntry("plays", 1)
        .containsEntry("sha256_rgba8", HexFormat.of().formatHex(hash))
        .containsEntry("mean", List.of(127.5, 0.0, 0.0, 127.5));
  }

  @Test
  void meansKeepSixteenBitsAndLeaveFloatsUnclamped() throws IOException {
    assertThat(loader.describe(decode(PngTest.png(1, 1, 16, 0, PngTest.data(0, 0x80, 0)))))
        .containsEntry("mean", List.of(127.502, 127.502, 127.502, 255.0));
    assertThat(loader.describe(decode(HdrTest.hdr("-Y 1 +X 8", HdrTest.channels()))))
        .containsEntry("mean", List.of(6.375, 0.0, 0.0, 1.0));
  }

  @Test
  void anyFrameBecomesPixelsAndAMissingOneIsTheCallersFault() {
    Image image = decode(GifTest.gif(1, 1, GifTest.delay(1), GifTest.dot(0, 0), GifTest.dot(0, 2)));

    assertThat(IMAGES.toPixels(image, 1, 0, 0, 0, 0).get(0, 0)).isEqualTo(BLUE);
    assertThatThrownBy(() -> IMAGES.toPixels(image, 2, 0, 0, 0, 0))
        .isInstanceOf(UsageException.class)
        .hasMessage("a 1x1 8bpp image has no frame 2, only 0 to 1");
    assertThatThrownBy(() -> IMAGES.toPixels(image, 0, 0, 0, -1, 0))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> IMAGES.toPixels(decode(GifTest.gif(65_535, 1))))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("16384");
  }

  private static AssetSource source(String name, byte[] bytes) {
    return (AssetSource)
        Proxy.newProxyInstance(
            AssetSource.class.getClassLoader(),
            new Class<?>[] {AssetSource.class},
            (proxy, method, arguments) ->
                method.getName().equals("uri") ? "assets://" + name : bytes);
  }
}
