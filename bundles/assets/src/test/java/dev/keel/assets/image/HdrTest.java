package dev.keel.assets.image;

import static dev.keel.assets.image.Pictures.assertRefused;
import static dev.keel.assets.image.Pictures.decode;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.assets.texel.Conversion;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HdrTest {
  static byte[] hdr(String size, Bytes pixels) {
    return new Bytes()
        .add("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n" + size + "\n")
        .add(pixels.done())
        .done();
  }

  /** One line of eight pixels, whose red is 1, 2, 3 and then 9. */
  static Bytes channels() {
    return new Bytes().add(2, 2, 0, 8).add(3, 1, 2, 3, 133, 9).add(136, 0, 136, 0, 136, 136);
  }

  @ParameterizedTest
  @CsvSource({
    "-Y 2 +X 3, 3, 123456", "-Y 2 -X 3, 3, 321654", "+Y 2 +X 3, 3, 456123", "+Y 2 -X 3, 3, 654321",
    "+X 2 -Y 3, 2, 142536", "-X 2 -Y 3, 2, 415263", "+X 2 +Y 3, 2, 362514", "-X 2 +Y 3, 2, 635241"
  })
  void allEightOrientationsComeOutUpright(String size, int width, String order) {
    Bytes pixels = new Bytes();
    IntStream.rangeClosed(1, 6).forEach(red -> pixels.add(red, 0, 0, 136));

    assertThat(decode(hdr(size, pixels)).layout().width()).isEqualTo(width);
    assertThat(reds(hdr(size, pixels))).isEqualTo(order);
  }

  @Test
  void bothKindsOfRunAreExpanded() {
    assertThat(reds(hdr("-Y 1 +X 8", channels()))).isEqualTo("12399999");
    Bytes old = new Bytes().add(7, 0, 0, 136, 1, 1, 1, 2, 1, 1, 1, 1, 3, 0, 0, 136, 1, 1, 1, 1);
    assertThat(reds(hdr("-Y 1 +X 261", old))).isEqualTo("7".repeat(259) + "33");
  }

  @Property(tries = 600, seed = "5")
  void noPixelLosesAnything(@ForAll int mantissas, @ForAll @IntRange(max = 255) int exponent) {
    float[] expected = {mantissas >> 16 & 0xff, mantissas >> 8 & 0xff, mantissas & 0xff, 1};
    for (int i = 0; i < 3; i++) {
      expected[i] = exponent == 0 ? 0 : (float) (expected[i] * Math.pow(2, exponent - 136));
    }

    Image image = decode(hdr("-Y 1 +X 1", new Bytes().big(3, mantissas).add(exponent)));

    assertThat(Conversion.toFloats(image, 0, 0, 0, 0, 0)).containsExactly(expected);
    assertThat(image.isSrgb()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"111, RGBA32F, -25", "112, RGB9E5, -24", "144, RGB9E5, 8", "145, RGBA32F, 9"})
  void floatsAreUsedOnlyPastTheRangeOfRgb9e5(int exponent, ImageFormat format, int power) {
    Image image = decode(hdr("-Y 1 +X 1", new Bytes().add(255, 0, 0, exponent)));

    assertThat(image.layout().format()).isEqualTo(format);
    assertThat(Conversion.toFloats(image, 0, 0, 0, 0, 0))
        .containsExactly(Math.scalb(255f, power), 0, 0, 1);
  }

  @Test
  void theOtherSignatureAndCrlfAreTakenAndExposureChangesNothing() {
    Bytes file = new Bytes().add("#?RGBE\r\n# made by\r\nEXPOSURE=2.5\r\n\r\n-Y 1 +X 1\r\n");

    assertThat(reds(file.add(4, 0, 0, 136).done())).isEqualTo("4");
  }

  @Test
  void whatCannotBeReadIsNamed() {
    assertRefused(
        new Bytes().add("#?RGBE\nFORMAT=32-bit_rle_xyze\n\n").done(), "xyze\" is not supported");
    assertRefused(hdr("-Y 1 +Y 1", channels()), "is not a size");
    assertRefused(hdr("-Y 1 +X 9", channels()), "wrong length");
    assertRefused(hdr("-Y 1 +X 8", new Bytes().add(2, 2, 0, 8, 0, 0, 0)), "run does not fit");
    assertRefused(hdr("-Y 1 +X 8", new Bytes().add(2, 2, 0, 8, 137, 0)), "run does not fit");
    assertRefused(hdr("-Y 1 +X 2", new Bytes().add(2, 2, 0, 8, 1, 1, 1, 2)), "run does not fit");
  }

  private static String reds(byte[] file) {
    float[] samples = Conversion.toFloats(decode(file), 0, 0, 0, 0, 0);
    return IntStream.range(0, samples.length / 4)
        .mapToObj(i -> Integer.toString((int) samples[4 * i]))
        .collect(Collectors.joining());
  }
}
