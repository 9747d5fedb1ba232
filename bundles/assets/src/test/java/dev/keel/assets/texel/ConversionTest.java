package dev.keel.assets.texel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionTest {
  @Property(seed = "1", tries = 300)
  void theThreeFormsOfAnyPictureAgree(
      @ForAll ImageFormat format,
      @ForAll @IntRange(min = 2, max = 14) int width,
      @ForAll @IntRange(min = 1, max = 14) int height,
      @ForAll @IntRange(max = 1) int mip,
      @ForAll @IntRange(max = 5) int face) {
    ImageLayout layout = new ImageLayout(format, width, height, 4, 2, 2, 6, 2);
    byte[] bytes = new byte[layout.bytes()];
    new SplittableRandom(width).nextBytes(bytes);
    Image image = new Image(layout, bytes, "noise", true).timed(List.of(10, 20), 3);

    float[] floats = Conversion.toFloats(image, 1, 1, face, mip, 1);
    byte[] shown = Conversion.toRgba8(image, 1, 1, face, mip, 1);
    Image plain = Conversion.decompress(image);

    byte[] expected = new byte[layout.width(mip) * layout.height(mip) * 4];
    for (int i = 0; i < expected.length; i++) {
      double clamped = Math.max(0, Math.min(1, floats[i]));
      expected[i] =
          (byte) Math.round(255 * (format.isFloat() && i % 4 < 3 ? srgb(clamped) : clamped));
    }
    assertThat(shown).isEqualTo(expected);
    assertThat(plain.layout().format().isCompressed()).isFalse();
    assertThat(Conversion.toFloats(plain, 1, 1, face, mip, 1)).isEqualTo(floats);
    assertThat(List.of(plain.storedAs(), plain.isSrgb(), plain.delays(), plain.plays()))
        .isEqualTo(List.of("noise", true, List.of(10, 20), 3));
  }

  @Test
  void floatsAreClampedAndEncodedButAlphaIsOnlyClamped() {
    ByteBuffer bytes = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(new float[] {0.5f, -1, 7, 0.5f, Float.NaN, 1 / 0f, 0.001f, 9});

    assertThat(shown(ImageFormat.RGBA32F, 2, HexFormat.of().formatHex(bytes.array())))
        .isEqualTo("bc00ff8000ff03ff");
  }

  @Test
  void missingColoursAreZeroButBc4IsGrey() {
    assertThat(shown(ImageFormat.R8, 1, "40")).isEqualTo("400000ff");
    assertThat(shown(ImageFormat.RG8, 1, "4080")).isEqualTo("408000ff");
    assertThat(shown(ImageFormat.BC4, 1, "4000000000000000")).isEqualTo("404040ff");
    assertThat(shown(ImageFormat.BC5, 1, "40000000000000008000000000000000")).isEqualTo("408000ff");
  }

  @ParameterizedTest
  @CsvSource({"00, 80", "7f, ff", "81, 00", "80, 00", "ff, 7e"})
  void signedSamplesHaveZeroAtMidGrey(String stored, String grey) {
    assertThat(shown(ImageFormat.BC4_SIGNED, 1, stored + "00".repeat(7)))
        .isEqualTo(grey.repeat(3) + "ff");
  }

  @Test
  void rowsComeInOrderInOneArray() {
    Image image = new Image(ImageLayout.of(ImageFormat.BC1, 3, 6), new byte[16], "", false);
    List<Integer> rows = new ArrayList<>();
    Set<float[]> arrays = Collections.newSetFromMap(new IdentityHashMap<>());

    Conversion.toFloats(
        image,
        0,
        0,
        0,
        0,
        0,
        (y, rgba) -> {
          rows.add(y);
          arrays.add(rgba);
        });

    assertThat(rows).containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(arrays).singleElement().satisfies(row -> assertThat(row).hasSize(12));
  }

  @Test
  void aPictureThatTheImageLacksIsRefused() {
    ImageLayout layout = new ImageLayout(ImageFormat.R8, 2, 2, 2, 2, 2, 1, 1);
    Image image = new Image(layout, new byte[layout.bytes()], "", false);

    assertThatThrownBy(() -> Conversion.toRgba8(image, 0, 0, 0, 1, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void everyHalfSurvivesARoundTrip() {
    for (int half = 0; half < 0x10000; half++) {
      if ((half & 0x7C00) != 0x7C00) {
        assertThat(Half.of(Half.toFloat(half))).isEqualTo(half);
      }
    }
    assertThat(List.of(Half.toFloat(1), Half.toFloat(0x7BFF), Half.toFloat(0xFC00)))
        .containsExactly(0x1p-24f, 65_504f, Float.NEGATIVE_INFINITY);
    assertThat(Half.of(1e9f)).isEqualTo(0x7BFF);
    assertThat(Half.toFloat(Half.of(Float.NaN))).isNaN();
  }

  @Test
  void theSrgbTableGivesTheNearestCodeForEveryHalf() {
    for (int half = 0; half <= Half.ONE; half++) {
      float light = Half.toFloat(half);
      assertThat(Srgb.encode(light)).isEqualTo(Math.round(srgb(light) * 255));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RGBA8, 40802080, 80ff4080",
    "RGBA8, 40802000, 40802000",
    "RGBA8, ff000001, ff000001",
    "RGBA16, 1111333300003333, 5555ffff00003333",
    "RGBA16F, 003800b400400038, 003c00b800440038",
    "RGBA32F, 0000003f00000000000000400000003f, 0000803f00000000000080400000003f",
    "RG8, 4080, 4080"
  })
  void premultipliedColoursAreDividedByAlpha(ImageFormat format, String before, String after) {
    Image image =
        new Image(ImageLayout.of(format, 1, 1), HexFormat.of().parseHex(before), "", false);

    assertThat(HexFormat.of().formatHex(Premultiplied.undo(image, false).bytes())).isEqualTo(after);
  }

  private static double srgb(double light) {
    return light <= 0.0031308 ? light * 12.92 : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
  }

  private static String shown(ImageFormat format, int width, String hex) {
    Image image =
        new Image(ImageLayout.of(format, width, 1), HexFormat.of().parseHex(hex), "", false);
    return HexFormat.of().formatHex(Conversion.toRgba8(image, 0, 0, 0, 0, 0));
  }
}
