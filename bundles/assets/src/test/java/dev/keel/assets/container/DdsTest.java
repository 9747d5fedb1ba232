package dev.keel.assets.container;

import static dev.keel.assets.container.DdsFile.ALPHA_MODE;
import static dev.keel.assets.container.DdsFile.CAPS2;
import static dev.keel.assets.container.DdsFile.DEPTH;
import static dev.keel.assets.container.DdsFile.DIMENSION;
import static dev.keel.assets.container.DdsFile.FLAGS;
import static dev.keel.assets.container.DdsFile.LAYERS;
import static dev.keel.assets.container.DdsFile.MIPS;
import static dev.keel.assets.container.DdsFile.MISC;
import static dev.keel.assets.container.DdsFile.PITCH;
import static dev.keel.assets.container.DdsFile.dxgi;
import static dev.keel.assets.container.DdsFile.fourCc;
import static dev.keel.assets.container.DdsFile.masked;
import static dev.keel.assets.container.Refusal.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.texel.Conversion;
import java.io.IOException;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DdsTest {
  private static final int RGBA8 = 28;
  private static final int R8 = 61;
  private static final int BC1 = 71;

  @ParameterizedTest
  @CsvSource({
    // flags, bits, masks, the pixel's bytes, name, RGBA
    "41, 32, ff0000 ff00 ff ff000000, 10203040, B8G8R8A8_UNORM, 30201040",
    "41, 32, ff ff00 ff0000 ff000000, 10203040, R8G8B8A8_UNORM, 10203040",
    "41, 32, ff000000 ff0000 ff00 ff, 10203040, A8B8G8R8_UNORM, 40302010",
    "40, 32, ff0000 ff00 ff 0, 10203040, B8G8R8X8_UNORM, 302010ff",
    "40, 32, ff ff00 ff0000 ff000000, 10203000, R8G8B8X8_UNORM, 102030ff",
    "0, 32, ff0000 ff00 ff ff000000, 10203040, B8G8R8A8_UNORM, 30201040",
    "40, 24, ff0000 ff00 ff 0, 102030, B8G8R8_UNORM, 302010ff",
    "41, 24, ff ff00 ff0000 ff000000, 102030, R8G8B8_UNORM, 102030ff",
    "40, 16, f800 7e0 1f 0, 01fc, B5G6R5_UNORM, ff8208ff",
    "41, 16, 7c00 3e0 1f 8000, 1f02, B5G5R5A1_UNORM, 0084ff00",
    "40, 16, 7c00 3e0 1f 0, 007c, B5G5R5X1_UNORM, ff0000ff",
    "41, 16, f00 f0 f f000, 3412, B4G4R4A4_UNORM, 22334411",
    "40, 8, e0 1c 3 0, e5, B2G3R3_UNORM, ff2455ff",
    "41, 32, 3ff ffc00 3ff00000 c0000000, ff030840, R10G10B10A2_UNORM, ff800055",
    "41, 32, 3ff00000 ffc00 3ff c0000000, ff030840, B10G10R10A2_UNORM, 0080ff55",
    "40, 32, ffff ffff0000 0 0, 8080ffff, R16G16_UNORM, 80ff00ff",
    "20000, 8, ff 0 0 0, 40, L8_UNORM, 404040ff",
    "20000, 8, ff ff ff 0, 40, L8_UNORM, 404040ff",
    "20000, 8, ff000000 ff000000 ff000000 0, 40, L8_UNORM, 404040ff",
    "20000, 8, 0 0 0 0, 40, L8_UNORM, 404040ff",
    "40, 8, ff 0 0 0, 40, L8_UNORM, 404040ff",
    "20001, 16, ff 0 0 ff00, 4080, L8A8_UNORM, 40404080",
    "20001, 8, ff 0 0 ff00, 4080, L8A8_UNORM, 40404080",
    "20001, 16, ff ff ff ff000000, 4080, L8A8_UNORM, 40404080",
    "20001, 8, f 0 0 f0, 84, L4A4_UNORM, 44444488",
    "20000, 16, ffff 0 0 0, 4040, L16_UNORM, 404040ff",
    "2, 8, 0 0 0 ff, 40, A8_UNORM, 00000040",
    "80000, 16, ff ff00 0 0, 007f, R8G8_SNORM, 80ff00ff",
    "80000, 32, ff ff00 ff0000 ff000000, 8081007f, R8G8B8A8_SNORM, 000080ff",
  })
  void bitMasksSayWhereTheSamplesAre(
      String flags, int bits, String masks, String pixel, String name, String rgba)
      throws IOException {
    int[] numbers =
        Stream.of(masks.split(" ")).mapToInt(m -> Integer.parseUnsignedInt(m, 16)).toArray();
    DdsFile file = masked(Integer.parseInt(flags, 16), bits, numbers).size(3, 2);

    Image image = Dds.decode(file.with(pixel.repeat(6)));

    assertThat(image.storedAs()).isEqualTo(name);
    assertThat(shown(image)).isEqualTo(rgba.repeat(6));
  }

  @ParameterizedTest
  @CsvSource({
    // DXGI's number or the old one, the pixel's bytes, name, RGBA
    "2, 0000803f000000c00000003f0000803e, R32G32B32A32_FLOAT, 1 -2 0.5 0.25",
    "1, 0000803f000000c00000003f0000803e, R32G32B32A32_TYPELESS, 1 -2 0.5 0.25",
    "old 116, 0000803f000000c00000003f0000803e, R32G32B32A32_FLOAT, 1 -2 0.5 0.25",
    "6, 0000803f000000c00000003f, R32G32B32_FLOAT, 1 -2 0.5 1",
    "16, 0000803f000000c0, R32G32_FLOAT, 1 -2 0 1",
    "old 115, 0000803f000000c0, R32G32_FLOAT, 1 -2 0 1",
    "41, 0000c842, R32_FLOAT, 100 0 0 1",
    "40, 0000003f, D32_FLOAT, 0.5 0 0 1",
    "old 114, 0000c842, R32_FLOAT, 100 0 0 1",
    "10, 003c00c000380034, R16G16B16A16_FLOAT, 1 -2 0.5 0.25",
    "old 113, 003c00c000380034, R16G16B16A16_FLOAT, 1 -2 0.5 0.25",
    "34, 003c00c0, R16G16_FLOAT, 1 -2 0 1",
    "old 112, 003c00c0, R16G16_FLOAT, 1 -2 0 1",
    "54, 4056, R16_FLOAT, 100 0 0 1",
    "old 111, 4056, R16_FLOAT, 100 0 0 1",
    "26, c0032070, R11G11B10_FLOAT, 1 2 0.5 1",
    "67, 00010181, R9G9B9E5_SHAREDEXP, 1 0.5 0.25 1",
    "11, ffff000033336666, R16G16B16A16_UNORM, 1 0 0.2 0.4",
    "old 36, ffff000033336666, R16G16B16A16_UNORM, 1 0 0.2 0.4",
    "13, ff7f008001800000, R16G16B16A16_SNORM, 1 0 0 0.50000763",
    "old 110, ff7f008001800000, R16G16B16A16_SNORM, 1 0 0 0.50000763",
    "35, 3333ffff, R16G16_UNORM, 0.2 1 0 1",
    "56, 0100, R16_UNORM, 0.000015259022 0 0 1",
    "24, ff0300c0, R10G10B10A2_UNORM, 1 0 0 1",
    "27, ff003366, R8G8B8A8_TYPELESS, 1 0 0.2 0.4",
    "29, ff003366, R8G8B8A8_UNORM_SRGB, 1 0 0.2 0.4",
    "30, ff003366, R8G8B8A8_UINT, 1 0 0.2 0.4",
    "87, ff003366, B8G8R8A8_UNORM, 0.2 0 1 0.4",
    "91, ff003366, B8G8R8A8_UNORM_SRGB, 0.2 0 1 0.4",
    "88, ff003366, B8G8R8X8_UNORM, 0.2 0 1 1",
    "93, ff003366, B8G8R8X8_UNORM_SRGB, 0.2 0 1 1",
    "49, 3366, R8G8_UNORM, 0.2 0.4 0 1",
    "51, 7f81, R8G8_SNORM, 1 0 0 1",
    "61, 33, R8_UNORM, 0.2 0 0 1",
    "65, 33, A8_UNORM, 0 0 0 0.2",
    "85, 00f8, B5G6R5_UNORM, 1 0 0 1",
    "86, 1f00, B5G5R5A1_UNORM, 0 0 1 0",
    "115, 0f63, B4G4R4A4_UNORM, 0.2 0 1 0.4",
    "191, 0f63, A4B4G4R4_UNORM, 0.4 0.2 0 1",
  })
  void numberedFormatsKeepTheirValues(String code, String pixel, String name, String rgba)
      throws IOException {
    DdsFile file =
        code.startsWith("old") ? fourCc(code.substring(4)) : dxgi(Integer.parseInt(code));

    Image image = Dds.decode(file.size(2, 1).with(pixel.repeat(2)));

    float[] samples = Conversion.toFloats(image, 0, 0, 0, 0, 0);
    assertThat(image.storedAs()).isEqualTo(name);
    assertThat(image.isSrgb()).isEqualTo(name.endsWith("SRGB"));
    assertThat(IntStream.range(4, 8).mapToObj(i -> samples[i]))
        .isEqualTo(Stream.of(rgba.split(" ")).map(Float::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "DXT1, BC1_UNORM, BC1, true",
    "DXT3, BC2_UNORM, BC2, true",
    "DXT5, BC3_UNORM, BC3, true",
    "ATI1, BC4_UNORM, BC4, false",
    "BC4U, BC4_UNORM, BC4, false",
    "BC4S, BC4_SNORM, BC4_SIGNED, false",
    "ATI2, BC5_UNORM, BC5, false",
    "BC5U, BC5_UNORM, BC5, false",
    "BC5S, BC5_SNORM, BC5_SIGNED, false",
    "'BC7\0', BC7_UNORM, BC7, true",
    "70, BC1_TYPELESS, BC1, false",
    "75, BC2_UNORM_SRGB, BC2, true",
    "77, BC3_UNORM, BC3, false",
    "81, BC4_SNORM, BC4_SIGNED, false",
    "82, BC5_TYPELESS, BC5, false",
    "84, BC5_SNORM, BC5_SIGNED, false",
    "94, BC6H_TYPELESS, BC6H, false",
    "96, BC6H_SF16, BC6H_SIGNED, false",
    "99, BC7_UNORM_SRGB, BC7, true",
  })
  void blocksAreKeptAsTheyAre(String code, String name, ImageFormat format, boolean srgb)
      throws IOException {
    byte[] blocks = Ktx2File.noise(0, 0, 0, (6 + 1) * format.blockBytes());
    DdsFile file = code.matches("\\d+") ? dxgi(Integer.parseInt(code)) : fourCc(code);

    Image image = Dds.decode(file.size(9, 5).mips(2).with(blocks));

    assertThat(image.layout()).isEqualTo(new ImageLayout(format, 9, 5, 1, 2, 1, 1, 1));
    assertThat(image.storedAs()).isEqualTo(name);
    assertThat(image.isSrgb()).isEqualTo(srgb);
    assertThat(image.bytes()).isEqualTo(blocks);
  }

  @Property(seed = "1", tries = 100)
  void everyPictureOfAnyShapeIsInItsPlace(
      @ForAll @IntRange(min = 1, max = 9) int width,
      @ForAll @IntRange(min = 1, max = 9) int height,
      @ForAll @IntRange(min = 1, max = 5) int depth,
      @ForAll @IntRange(min = 1, max = 3) int layers,
      @ForAll boolean cube)
      throws IOException {
    int faces = cube ? 6 : 1;
    int mips = ImageLayout.fullChain(Math.max(depth, Math.max(width, height)));
    ImageLayout expected =
        new ImageLayout(ImageFormat.RGBA8, width, height, depth, mips, layers, faces, 1);
    StringBuilder pixels = new StringBuilder();
    for (int face = 0; face < layers * faces; face++) {
      for (int mip = 0; mip < mips; mip++) {
        for (int slice = 0; slice < Math.max(1, depth >> mip); slice++) {
          int count = Math.max(1, width >> mip) * Math.max(1, height >> mip);
          pixels.append("%02x%02x%02x00".formatted(slice, mip, face).repeat(count));
        }
      }
    }
    DdsFile file = dxgi(88).size(width, height).mips(mips).set(LAYERS, layers);
    file.set(MISC, cube ? 4 : 0).set(DEPTH, depth).set(DIMENSION, depth > 1 ? 4 : 3);

    Image image = Dds.decode(file.with(pixels.toString()));

    assertThat(image.layout()).isEqualTo(expected);
    for (int face = 0; face < layers * faces; face++) {
      for (int mip = 0; mip < mips; mip++) {
        int slice = expected.depth(mip) - 1;
        assertThat(Conversion.toRgba8(image, 0, face / faces, face % faces, mip, slice))
            .startsWith(face, mip, slice, -1)
            .endsWith(face, mip, slice, -1);
      }
    }
  }

  @Test
  void greyUnderTheHeaderOfColourIsKnownByItsLength() throws IOException {
    DdsFile grey = DdsFile.masked(0x20000, 24, 0xff0000, 0xff00, 0xff).size(2, 1);
    DdsFile both = DdsFile.masked(0x20001, 32, 0xff0000, 0xff00, 0xff, 0xff000000).size(2, 1);

    assertThat(Dds.decode(grey.with("0102")).bytes()).containsExactly(1, 1, 1, 255, 2, 2, 2, 255);
    assertThat(Dds.decode(both.with("01020304")).bytes()).containsExactly(1, 1, 1, 2, 3, 3, 3, 4);
    assertRefused(grey.with("010203"), "cut short");
  }

  @Test
  void theOldHeaderHasCubesAndVolumes() throws IOException {
    assertThat(layout(fourCc("DXT1").set(CAPS2, 0xFE00), 48).faces()).isEqualTo(6);
    assertThat(layout(fourCc("DXT1").set(CAPS2, 0x200), 48).faces()).isEqualTo(6);
    assertThat(layout(fourCc("DXT1").set(CAPS2, 0x200000).set(DEPTH, 3), 24).depth()).isEqualTo(3);
    assertThat(layout(fourCc("DXT1").set(FLAGS, 0x800000).set(DEPTH, 3), 24).depth()).isEqualTo(3);
    assertThat(layout(fourCc("DXT1").set(DEPTH, 3), 8).depth()).isEqualTo(1);
    assertRefused(fourCc("DXT1").set(CAPS2, 0xE00).with(new byte[16]), "only 2 of its 6 faces");
  }

  @Test
  void carelessHeadersAreReadAsTheirWritersMeant() throws IOException {
    assertThat(layout(dxgi(R8).size(2, 2).mips(0), 4).mips()).isEqualTo(1);
    assertThat(layout(dxgi(R8).size(2, 2).set(FLAGS, 0).set(MIPS, 2), 5).mips()).isEqualTo(2);
    assertThat(layout(dxgi(R8).size(2, 2).set(FLAGS, 0).set(MIPS, 2), 4).mips()).isEqualTo(1);
    assertThat(layout(dxgi(R8).size(2, 2).mips(3), 5).mips()).isEqualTo(2);
    assertThat(layout(dxgi(R8).set(LAYERS, 0), 1).layers()).isEqualTo(1);
    assertThat(layout(dxgi(R8).set(MISC, 4).set(LAYERS, 6), 6).layers()).isEqualTo(1);
    assertThat(layout(dxgi(R8).set(MISC, 4).set(LAYERS, 6), 36).layers()).isEqualTo(6);
    assertThat(layout(dxgi(R8).size(7, 0).set(DIMENSION, 2), 7))
        .isEqualTo(ImageLayout.of(ImageFormat.R8, 7, 1));
    assertThat(layout(fourCc("DXT1").set(80, 0), 8).format()).isEqualTo(ImageFormat.BC1);
    assertThat(layout(dxgi(R8), 100).bytes()).isEqualTo(1);
  }

  @Test
  void rowsArePaddedOnlyIfBothThePitchAndTheLengthSaySo() throws IOException {
    DdsFile file = masked(0x40, 24, 0xFF, 0xFF00, 0xFF0000).size(1, 2).set(PITCH, 4);

    assertThat(shown(Dds.decode(file.with("0102030004050600")))).isEqualTo("010203ff040506ff");
    assertThat(shown(Dds.decode(file.with("010203040506")))).isEqualTo("010203ff040506ff");
    assertThat(shown(Dds.decode(file.set(PITCH, 3).with("0102030405060000"))))
        .isEqualTo("010203ff040506ff");
    assertThat(Dds.decode(dxgi(R8).size(1, 2).set(PITCH, 4).with("0100000002000000")).bytes())
        .containsExactly(1, 2);
  }

  @Test
  void premultipliedColoursAreMadeStraight() throws IOException {
    String halfRed = "0080008000000000"; // 132, 0, 0

    assertThat(shown(Dds.decode(fourCc("DXT2").with("88".repeat(8) + halfRed))))
        .isEqualTo("f8000088");
    assertThat(shown(Dds.decode(fourCc("DXT4").with("8888000000000000" + halfRed))))
        .isEqualTo("f8000088");
    assertThat(shown(Dds.decode(dxgi(RGBA8).set(ALPHA_MODE, 2).with("33190033"))))
        .isEqualTo("ff7d0033");
    assertThat(shown(Dds.decode(dxgi(RGBA8).set(ALPHA_MODE, 1).with("33190033"))))
        .isEqualTo("33190033");
  }

  @Test
  void bc1ThatIsDeclaredOpaqueHasNoHoles() throws IOException {
    String hole = "00000000ffffffff";

    assertThat(shown(Dds.decode(dxgi(BC1).with(hole)))).isEqualTo("00000000");
    assertThat(shown(Dds.decode(dxgi(BC1).set(ALPHA_MODE, 3).with(hole)))).isEqualTo("000000ff");
  }

  @Test
  void otherFormatsAreRefusedByName() {
    assertRefused(fourCc("YUY2").with(""), "its format, FourCC YUY2, is not supported");
    assertRefused(fourCc("\033[2J").with(""), "FourCC 1244814107,");
    assertRefused(dxgi(134).with(""), "ASTC_4X4_UNORM");
    assertRefused(dxgi(42).with(""), "R32_UINT");
    assertRefused(dxgi(-1).with(""), "DXGI format 4294967295");
    assertRefused(masked(0x20, 8).with(""), "palette");
    assertRefused(masked(0x200, 32).with(""), "YUV");
    assertRefused(masked(0x40, 12, 0xF, 0xF0, 0xF00).with(""), "12 bits a pixel");
  }

  @Test
  void damagedHeadersAreRefused() {
    assertRefused(dxgi(R8).set(4, 0).with("00"), "gives its size as 0");
    assertRefused(masked(0x40, 16, 0x5, 0xF0, 0xF00).with("0000"), "one has a gap");
    assertRefused(masked(0x40, 16, 0x1F, 0xF0, 0xF00).with("0000"), "two overlap");
    assertRefused(masked(0x40, 16, 0xFF, 0xFF00, 0xFF0000).with("0000"), "do not describe 16 bits");
    assertRefused(dxgi(R8).size(0, 1).with("00"), "its width is 0");
    assertRefused(dxgi(R8).size(2, 2).mips(9).with(new byte[99]), "number of mips is 9");
  }

  @Test
  void aTinyFileThatClaimsAHugePictureTakesNoMemory() {
    assertRefused(dxgi(RGBA8).size(16_384, 16_384).with("00"), "cut short");
    assertRefused(dxgi(RGBA8).size(-1, 1).with("00"), "its width is 4294967295");
    assertRefused(dxgi(2).size(16_384, 16_384).with("00"), "1 GiB");
    assertRefused(dxgi(BC1).size(32_768, 32_768).with("00"), "1 GiB");
    assertRefused(dxgi(R8).set(LAYERS, 2049).with("00"), "number of layers is 2049");
    assertRefused(dxgi(R8).set(DIMENSION, 4).set(DEPTH, 1 << 30).with("00"), "its depth");
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() {
    Refusal.assertEveryCutIsRefused(dxgi(BC1).size(8, 8).mips(4).with(new byte[56]));
    Refusal.assertEveryCutIsRefused(fourCc("DXT5").set(CAPS2, 0xFE00).with(new byte[96]));
  }

  private static ImageLayout layout(DdsFile file, int bytes) throws IOException {
    return Dds.decode(file.with(new byte[bytes])).layout();
  }

  private static String shown(Image image) {
    return HexFormat.of().formatHex(Conversion.toRgba8(image, 0, 0, 0, 0, 0));
  }
}
