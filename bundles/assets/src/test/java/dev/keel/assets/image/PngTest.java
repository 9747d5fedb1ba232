package dev.keel.assets.image;

import static dev.keel.assets.image.Pictures.BLACK;
import static dev.keel.assets.image.Pictures.GREEN;
import static dev.keel.assets.image.Pictures.IMAGES;
import static dev.keel.assets.image.Pictures.WHITE;
import static dev.keel.assets.image.Pictures.assertRefused;
import static dev.keel.assets.image.Pictures.colours;
import static dev.keel.assets.image.Pictures.decode;
import static dev.keel.assets.image.Pictures.noise;
import static dev.keel.assets.image.Pictures.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PngTest {
  static byte[] chunk(String type, byte[] content) {
    byte[] body = new Bytes().add(type).add(content).done();
    CRC32 crc = new CRC32();
    crc.update(body);
    return new Bytes().big(4, content.length).add(body).big(4, (int) crc.getValue()).done();
  }

  static byte[] deflate(byte[] rows) throws IOException {
    return new DeflaterInputStream(new ByteArrayInputStream(rows)).readAllBytes();
  }

  static byte[] data(int... rows) throws IOException {
    return chunk("IDAT", deflate(Bytes.of(rows)));
  }

  static byte[] png(int width, int height, int depth, int type, byte[]... chunks) {
    byte[] header = new Bytes().big(4, width, height).add(depth, type, 0, 0, 0).done();
    Bytes file = new Bytes().add(PngChunks.SIGNATURE).add(chunk("IHDR", header));
    Stream.of(chunks).forEach(file::add);
    return file.add(chunk("IEND", new byte[0])).done();
  }

  static byte[] written(BufferedImage picture, boolean interlaced) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setProgressiveMode(
        interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    return JpegTest.written(writer, new IIOImage(picture, null, null), options);
  }

  @Property(tries = 150, seed = "1")
  void palettesAndTrueColourOfAnySizeDecodeExactlyInterlacedOrNot(
      @ForAll @IntRange(min = 1, max = 20) int width,
      @ForAll @IntRange(min = 1, max = 20) int height,
      @ForAll @IntRange(max = 5) int kind,
      @ForAll boolean interlaced)
      throws IOException {
    BufferedImage picture =
        kind < 4
            ? indexed(width, height, 1 << kind)
            : noise(
                width,
                height,
                kind == 4 ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB,
                1);

    assertThat(colours(written(picture, interlaced))).isEqualTo(colours(picture));
  }

  @Test
  void greyOfEveryDepthSamplesAsGrey() throws IOException {
    assertThat(colours(png(2, 1, 1, 0, data(0, 0x40)))).containsExactly(BLACK, WHITE);
    assertThat(colours(png(2, 1, 2, 0, data(0, 0x60)))).containsExactly(0x555555ff, 0xaaaaaaff);
    assertThat(colours(png(2, 1, 4, 0, data(0, 0x3f)))).containsExactly(0x333333ff, WHITE);
    assertThat(colours(png(1, 1, 8, 0, data(0, 0x80)))).containsExactly(0x808080ff);
    assertThat(colours(png(1, 1, 8, 4, data(0, 0x80, 0x20)))).containsExactly(0x80808020);
  }

  @Test
  void sixteenBitsAreKeptAndOnlyTheExactColourIsTransparent() throws IOException {
    byte[] key = chunk("tRNS", Bytes.of(0x12, 0x34));
    Image image = decode(png(2, 1, 16, 0, key, data(0, 0x12, 0x34, 0x12, 0x35)));

    assertThat(image.layout().format()).isEqualTo(ImageFormat.RGBA16);
    assertThat(image.bytes())
        .isEqualTo(
            new Bytes()
                .little(2, 0x1234, 0x1234, 0x1234, 0, 0x1235, 0x1235, 0x1235, 0xffff)
                .done());
    assertThat(decode(png(1, 1, 16, 6, data(0, 1, 2, 3, 4, 5, 6, 7, 8))).bytes())
        .containsExactly(2, 1, 4, 3, 6, 5, 8, 7);
  }

  @Test
  void transparentPixelsKeepTheirColour() throws IOException {
    byte[] key = chunk("tRNS", Bytes.of(0, 1, 0, 2, 0, 3));
    assertThat(colours(png(2, 1, 8, 2, key, data(0, 1, 2, 3, 1, 2, 4))))
        .containsExactly(0x01020300, 0x010204ff);
    byte[] palette = chunk("PLTE", Bytes.of(255, 0, 0, 0, 255, 0));
    assertThat(colours(png(3, 1, 8, 3, palette, chunk("tRNS", Bytes.of(9)), data(0, 0, 1, 2))))
        .containsExactly(0xff000009, GREEN, BLACK);
  }

  @Property(tries = 40, seed = "2")
  void everyFilterIsUndoneAsTheJdkDoesIt(@ForAll long seed) throws IOException {
    int[] rows = new Random(seed).ints(10 * 22, 0, 256).toArray();
    IntStream.range(0, 10).forEach(y -> rows[22 * y] %= 5);
    byte[] file = png(7, 10, 8, 2, data(rows));

    assertThat(colours(file)).isEqualTo(colours(read(file)));
  }

  @Test
  void splitDataSurplusDataAndBrokenMetadataDoNoHarm() throws IOException {
    Bytes chunks = new Bytes().add(Bytes.edited(chunk("tEXt", Bytes.of(1, 2)), 8, 9));
    for (byte b : deflate(Bytes.of(0, 255, 7, 7, 7))) {
      chunks.add(chunk("IDAT", Bytes.of(b))).add(chunk("IDAT", new byte[0]));
    }

    assertThat(colours(new Bytes().add(png(1, 1, 8, 0, chunks.done())).add("more").done()))
        .containsExactly(WHITE);
  }

  @Test
  void eachKindOfDamageIsNamed() throws IOException {
    byte[] good = png(1, 1, 8, 0, data(0, 1));
    byte[] stream = deflate(Bytes.of(0, 1));
    assertRefused(Bytes.edited(good, 0, 9), "signature");
    assertRefused(Bytes.edited(good, 1, 'Q'), "signature");
    assertRefused(Bytes.spliced(good, 4, 5, new byte[0]), "copied as text");
    assertRefused(Bytes.edited(good, 19, 2), "checksum of its IHDR");
    assertRefused(Bytes.edited(good, 43, 0), "checksum of its IDAT");
    assertRefused(png(1, 1, 8, 1, data(0, 1)), "no colour type 1 of 8 bits");
    assertRefused(png(1, 1, 3, 2, data(0, 1)), "no colour type 2 of 3 bits");
    assertRefused(png(0, 1, 8, 0, data(0)), "width is 0");
    assertRefused(png(1, 1, 8, 0), "no IDAT");
    assertRefused(png(1, 1, 8, 3, data(0, 0)), "no PLTE");
    assertRefused(png(1, 1, 8, 0, data(5, 0)), "unknown filter 5");
    assertRefused(png(1, 2, 8, 0, data(0, 0)), "too few pixels for 1x2");
    assertRefused(png(1, 1, 8, 0, chunk("ABCD", stream), data(0, 0)), "critical chunk, ABCD");
    stream[stream.length - 1]++;
    assertRefused(png(1, 1, 8, 0, chunk("IDAT", stream)), "compressed pixels are damaged");
  }

  @Property(tries = 30, seed = "3")
  void whatIsSavedReadsBackHereAndInTheJdk(
      @ForAll @IntRange(min = 1, max = 300) int width,
      @ForAll @IntRange(min = 1, max = 200) int height,
      @ForAll boolean smooth)
      throws IOException {
    Random random = new Random(width);
    int[] expected =
        IntStream.range(0, width * height)
            .map(i -> smooth ? i * 0x010307 : random.nextInt())
            .toArray();

    byte[] file =
        IMAGES.encodePng(Pixels.generate(width, height, (x, y) -> expected[y * width + x]));

    assertThat(colours(file)).isEqualTo(expected);
    assertThat(colours(read(file))).isEqualTo(expected);
  }

  @Test
  void aMaskIsSavedAsWhiteAndAGradientIsSmall() throws IOException {
    Pixels mask = Pixels.wrap(2, 1, PixelFormat.ALPHA, Bytes.of(0, 0x80));
    assertThat(colours(read(IMAGES.encodePng(mask)))).containsExactly(0xffffff00, 0xffffff80);
    assertThat(IMAGES.encodePng(Pixels.generate(256, 256, (x, y) -> Rgba.of(x, y, 0, 255))))
        .hasSizeLessThan(2000);
  }

  static BufferedImage indexed(int width, int height, int bits) {
    Random random = new Random(bits);
    int[] palette = random.ints(1 << bits).toArray();
    IndexColorModel model =
        new IndexColorModel(bits, palette.length, palette, 0, true, -1, DataBuffer.TYPE_BYTE);
    int type = bits == 8 ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_BYTE_BINARY;
    BufferedImage picture = new BufferedImage(width, height, type, model);
    picture
        .getRaster()
        .setPixels(
            0, 0, width, height, random.ints(width * (long) height, 0, palette.length).toArray());
    return picture;
  }
}
