package dev.keel.assets.container;

import static dev.keel.assets.container.Ktx2File.DEPTH;
import static dev.keel.assets.container.Ktx2File.DESCRIPTOR;
import static dev.keel.assets.container.Ktx2File.FACES;
import static dev.keel.assets.container.Ktx2File.FORMAT;
import static dev.keel.assets.container.Ktx2File.HEIGHT;
import static dev.keel.assets.container.Ktx2File.LAYERS;
import static dev.keel.assets.container.Ktx2File.LEVEL_LENGTH;
import static dev.keel.assets.container.Ktx2File.LEVEL_UNPACKED;
import static dev.keel.assets.container.Ktx2File.MIPS;
import static dev.keel.assets.container.Ktx2File.R8;
import static dev.keel.assets.container.Ktx2File.RGB8;
import static dev.keel.assets.container.Ktx2File.RGBA8;
import static dev.keel.assets.container.Ktx2File.RGBA8_SRGB;
import static dev.keel.assets.container.Ktx2File.SCHEME;
import static dev.keel.assets.container.Ktx2File.WIDTH;
import static dev.keel.assets.container.Ktx2File.noise;
import static dev.keel.assets.container.Ktx2File.patched;
import static dev.keel.assets.container.Ktx2File.view;
import static dev.keel.assets.container.Refusal.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.texel.Conversion;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class Ktx2Test {
  /** Every colour format of 8, 10 or 16 bits but the scaled ones, and those of floats. */
  static IntStream plainFormats() {
    return IntStream.concat(
        IntStream.rangeClosed(1, 97)
            .filter(
                f ->
                    f < 9
                        || (f < 58 ? (f - 9) % 7 : f < 70 ? (f - 58) % 6 : (f - 70) % 7) / 2 != 1),
        IntStream.of(100, 103, 106, 109, 122, 1000340000, 1000340001, 1000470000, 1000470001));
  }

  /** Keel goes by the format's number, and this test by the descriptor that libktx writes. */
  @ParameterizedTest
  @MethodSource("plainFormats")
  void samplesAreWhereTheFormatDescriptorSays(int format) throws IOException {
    byte[] file = new Ktx2File(format, 61, 1).write(Ktx2File::noise);
    ByteBuffer view = view(file);
    int descriptor = view.getInt(DESCRIPTOR);
    int pixelBits = file[descriptor + 20] * 8;
    BitSet bits = BitSet.valueOf(Arrays.copyOfRange(file, view.getInt(80), file.length));

    Image image = Ktx2.decode(file);

    float[] ours = Conversion.toFloats(image, 0, 0, 0, 0, 0);
    for (int x = 0; x < 61; x++) {
      float[] expected = {0, 0, 0, 1};
      for (int at = descriptor + 28; at < descriptor + view.getInt(descriptor); at += 16) {
        int from = x * pixelBits + view.getShort(at);
        int size = file[at + 2] + 1;
        long sample = Arrays.stream(bits.get(from, from + size).toLongArray()).sum();
        expected[Math.min(3, file[at + 3] & 15)] = value(sample, size, file[at + 3]);
      }
      float step = image.layout().format().blockBytes() > 4 ? 1 / 65_535f : 1 / 255f;
      assertThat(Arrays.copyOfRange(ours, x * 4, x * 4 + 4))
          .as(image.storedAs())
          .containsExactly(expected, within(image.layout().format().isFloat() ? 0 : step * 0.51f));
    }
    assertThat(image.isSrgb()).isEqualTo(file[descriptor + 14] == 2);
  }

  @ParameterizedTest
  @CsvSource({
    "131, BC1_RGB_UNORM, BC1_OPAQUE", "134, BC1_RGBA_SRGB, BC1", "135, BC2_UNORM, BC2",
    "138, BC3_SRGB, BC3", "139, BC4_UNORM, BC4", "140, BC4_SNORM, BC4_SIGNED",
    "141, BC5_UNORM, BC5", "142, BC5_SNORM, BC5_SIGNED", "143, BC6H_UFLOAT, BC6H",
    "144, BC6H_SFLOAT, BC6H_SIGNED", "146, BC7_SRGB, BC7", "123, E5B9G9R9_UFLOAT, RGB9E5"
  })
  void blocksAreKeptAsTheyAre(int code, String name, ImageFormat format) throws IOException {
    Image image = Ktx2.decode(new Ktx2File(code, 9, 5).write(Ktx2File::noise));

    assertThat(image.layout()).isEqualTo(ImageLayout.of(format, 9, 5));
    assertThat(image.storedAs()).isEqualTo(name);
    assertThat(image.bytes()).isEqualTo(noise(0, 0, 0, image.layout().bytes()));
  }

  @ParameterizedTest
  @CsvSource({
    "7, 5, 1, 3, 1, 1, ''", "7, 5, 5, 3, 1, 1, zstd", "5, 5, 1, 3, 3, 6, zlib",
    "9, 1, 1, 4, 4, 1, ''", "6, 6, 1, 2, 2, 6, zstd", "3, 2, 4, 3, 1, 1, ''",
    "400, 300, 1, 9, 2, 1, zstd", "400, 300, 1, 9, 2, 1, zlib"
  })
  void everyPictureIsInItsPlace(
      int width, int height, int depth, int mips, int layers, int faces, String scheme)
      throws IOException {
    Ktx2File file = new Ktx2File(RGB8, width, height).shape(depth, mips, layers, faces);

    Image image = Ktx2.decode(file.packed(scheme).write(Ktx2File::noise));

    ImageLayout layout =
        new ImageLayout(ImageFormat.RGBA8, width, height, depth, mips, layers, faces, 1);
    assertThat(image.layout()).isEqualTo(layout);
    assertThat(image.storedAs()).isEqualTo("R8G8B8_UNORM" + (scheme.isEmpty() ? "" : "+" + scheme));
    for (int mip = 0; mip < mips; mip++) {
      for (int layer = 0; layer < layers; layer++) {
        for (int part = 0; part < faces * layout.depth(mip); part++) {
          byte[] rgb = noise(mip, layer, part, layout.width(mip) * layout.height(mip) * 3);
          byte[] rgba = new byte[rgb.length / 3 * 4];
          for (int i = 0; i < rgba.length; i++) {
            rgba[i] = i % 4 == 3 ? -1 : rgb[i - i / 4];
          }
          assertThat(Conversion.toRgba8(image, 0, layer, part % faces, mip, part / faces))
              .isEqualTo(rgba);
        }
      }
    }
  }

  @Test
  void noLevelsMeansOneAndNoHeightMeansALine() throws IOException {
    byte[] file = patched(new Ktx2File(R8, 8, 1).write(Ktx2File::noise), MIPS, 0, HEIGHT, 0);

    assertThat(Ktx2.decode(file).layout()).isEqualTo(ImageLayout.of(ImageFormat.R8, 8, 1));
  }

  @Test
  void premultipliedSrgbIsDividedAsLight() throws IOException {
    byte[] file = new Ktx2File(RGBA8_SRGB, 1, 1).write((m, l, f, n) -> new byte[] {124, 0, 89, 51});
    file[view(file).getInt(DESCRIPTOR) + 15] = 1;

    assertThat(Ktx2.decode(file).bytes()).containsExactly(255, 0, 187, 51);
  }

  @Test
  void aFlatPictureMayBeFarLargerThanItsFile() throws IOException {
    for (String scheme : List.of("zstd", "zlib")) {
      byte[] file = new Ktx2File(R8, 4096, 4096).packed(scheme).write((m, l, f, n) -> new byte[n]);

      assertThat(Ktx2.decode(file).bytes().length)
          .isEqualTo(1 << 24)
          .isGreaterThan(file.length * 900);
    }
  }

  @Test
  void otherFormatsAreRefusedByName() {
    byte[] file = new Ktx2File(RGBA8, 4, 4).write(Ktx2File::noise);

    assertRefused(
        new Ktx2File(166, 6, 6).write(Ktx2File::noise), "its format, ASTC_6x6_SRGB, is not");
    assertRefused(new Ktx2File(151, 4, 4).write(Ktx2File::noise), "ETC2_R8G8B8A8_UNORM");
    assertRefused(new Ktx2File(98, 4, 4).write(Ktx2File::noise), "R32_UINT");
    assertRefused(patched(file, FORMAT, 999), "Vulkan format 999");
    assertRefused(patched(file, FORMAT, 0), "colour model 1");
    assertRefused(patched(file, view(file).getInt(DESCRIPTOR) + 12, 167), "UASTC HDR");
    assertRefused(patched(file, SCHEME, 65_536), "scheme 65536");
    assertRefused(patched(file, 4, 0xBB313120), "KTX 1");
  }

  @Test
  void damagedHeadersAreRefused() {
    byte[] file = new Ktx2File(RGBA8, 4, 4).write(Ktx2File::noise);

    assertRefused(patched(file, 8, 0x0A1A0A0A), "text mode");
    assertRefused(patched(file, SCHEME, 1), "only ETC1S");
    assertRefused(patched(file, FACES, 3), "3 faces");
    assertRefused(patched(file, MIPS, 4), "number of mips is 4");
    assertRefused(patched(file, WIDTH, 3), "has 64 bytes, but needs 48");
    assertRefused(patched(file, DESCRIPTOR + 4, 8), "descriptor is damaged");
    assertRefused(patched(file, 84, -1), "cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zstd", "zlib"})
  void packedDataMustBeWholeAndOfTheRightSize(String scheme) {
    byte[] file = new Ktx2File(R8, 8, 8).packed(scheme).write(Ktx2File::noise);
    int length = view(file).getInt(LEVEL_LENGTH);

    assertRefused(patched(file, LEVEL_LENGTH, length - 1), "cannot be unpacked");
    assertRefused(patched(file, file.length - length, 0), "cannot be unpacked");
    assertRefused(patched(file, HEIGHT, 9, LEVEL_UNPACKED, 72), "fewer pixels");
    assertRefused(patched(file, HEIGHT, 7, LEVEL_UNPACKED, 56), "more pixels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "zstd", "zlib", "uastc", "uastc+zstd", "etc1s"})
  void aTinyFileThatClaimsAHugePictureTakesNoMemory(String scheme) {
    byte[] file = new Ktx2File(RGBA8, 8, 8).packed(scheme).write(Ktx2File::noise);
    int unpacked = scheme.startsWith("uastc") ? 1 << 28 : 1 << 30;

    assertRefused(
        patched(file, WIDTH, 16_384, HEIGHT, 16_384, LEVEL_UNPACKED, unpacked),
        scheme.equals("etc1s")
            ? "damaged"
            : scheme.contains("z") ? "too few to unpack" : "but needs");
    assertRefused(patched(file, WIDTH, 1 << 16), "its width is 65536");
    assertRefused(patched(file, WIDTH, 4096, HEIGHT, 4096, LAYERS, 2048), "1 GiB");
    assertRefused(patched(file, DEPTH, -1), "its depth is 4294967295");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "zstd", "zlib", "uastc", "etc1s"})
  void aFileThatIsCutAnywhereIsRefused(String scheme) {
    Refusal.assertEveryCutIsRefused(
        new Ktx2File(RGBA8, 4, 4).shape(1, 3, 1, 1).packed(scheme).write(Ktx2File::noise));
  }

  /** {@code type} has the descriptor's bits for float and signed. */
  private static float value(long sample, int size, int type) {
    boolean signed = (type & 0x40) != 0;
    if ((type & 0x80) == 0) {
      long most = (1L << (signed ? size - 1 : size)) - 1;
      return signed
          ? Math.max(-1, (float) ((sample << -size) >> -size) / most) / 2 + 0.5f
          : (float) sample / most;
    }
    if (size == 32) {
      return Float.intBitsToFloat((int) sample);
    }
    int digits = size - (signed ? 6 : 5);
    int exponent = (int) (sample >> digits) & 31;
    float fraction = (float) (sample & ((1 << digits) - 1)) / (1 << digits);
    float magnitude =
        exponent == 31
            ? (fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN)
            : Math.scalb(exponent == 0 ? fraction : 1 + fraction, Math.max(1, exponent) - 15);
    return signed && sample >> (size - 1) == 1 ? -magnitude : magnitude;
  }
}
