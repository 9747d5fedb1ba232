package dev.keel.assets.image;

import static dev.keel.assets.image.Pictures.BLUE;
import static dev.keel.assets.image.Pictures.GREEN;
import static dev.keel.assets.image.Pictures.IMAGES;
import static dev.keel.assets.image.Pictures.RED;
import static dev.keel.assets.image.Pictures.WHITE;
import static dev.keel.assets.image.Pictures.assertRefused;
import static dev.keel.assets.image.Pictures.colours;
import static dev.keel.assets.image.Pictures.decode;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Pixels;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.stb.STBImage;

class JpegTest {
  private static final int[] CORNERS = {RED, GREEN, BLUE, WHITE};
  private static final String TREE = "javax_imageio_jpeg_image_1.0";

  /** 64 by 32, with a colour in each quarter. */
  static byte[] quarters(boolean progressive, int across, int down, int restarts)
      throws IOException {
    BufferedImage picture = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 64 * 32; i++) {
      picture.setRGB(i % 64, i / 64, CORNERS[i / 1024 * 2 + i % 64 / 32] >>> 8);
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setProgressiveMode(
        progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), options);
    IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(TREE);
    IIOMetadataNode luma = (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
    luma.setAttribute("HsamplingFactor", Integer.toString(across));
    luma.setAttribute("VsamplingFactor", Integer.toString(down));
    IIOMetadataNode interval = new IIOMetadataNode("dri");
    interval.setAttribute("interval", Integer.toString(restarts));
    tree.getLastChild().insertBefore(interval, tree.getLastChild().getFirstChild());
    metadata.setFromTree(TREE, tree);
    return written(writer, new IIOImage(picture, null, metadata), options);
  }

  static byte[] plain() throws IOException {
    return quarters(false, 2, 2, 0);
  }

  /** One colour, whose samples are stored as they are given. */
  static byte[] samples(int... samples) throws IOException {
    WritableRaster raster =
        Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 8, 8, samples.length, null);
    IntStream.range(0, 64).forEach(i -> raster.setPixel(i % 8, i / 8, samples));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    return written(writer, new IIOImage(raster, null, null), null);
  }

  static byte[] written(ImageWriter writer, IIOImage image, ImageWriteParam options)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(out);
      writer.write(null, image, options);
    } finally {
      writer.dispose();
    }
    return file.toByteArray();
  }

  static int find(byte[] file, int marker) {
    return IntStream.range(0, file.length - 1)
        .filter(at -> file[at] == -1 && file[at + 1] == (byte) marker)
        .findFirst()
        .orElseThrow();
  }

  static byte[] with(byte[] file, int marker, Bytes content) {
    byte[] bytes = content.done();
    return Bytes.spliced(
        file, 2, 2, new Bytes().add(0xff, marker).big(2, bytes.length + 2).add(bytes).done());
  }

  static Bytes exif(int orientation) {
    return new Bytes().add("Exif\0\0MM").big(2, 42, 0, 8, 1, 0x112, 3, 0, 1, orientation, 0);
  }

  @ParameterizedTest
  @CsvSource({"1,1,0", "2,1,0", "1,2,0", "2,2,0", "4,1,0", "3,1,0", "2,2,1", "1,1,5"})
  void baselineAndProgressiveDecodeWithAnySubsamplingAndRestarts(int across, int down, int restarts)
      throws IOException {
    assertQuarters(quarters(false, across, down, restarts), 64, 0, 1, 2, 3);
    assertQuarters(quarters(true, across, down, restarts), 64, 0, 1, 2, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "0,64,0,1,2,3", "1,64,0,1,2,3", "2,64,1,0,3,2", "3,64,3,2,1,0", "4,64,2,3,0,1",
    "5,32,0,2,1,3", "6,32,2,0,3,1", "7,32,3,1,2,0", "8,32,1,3,0,2", "9,64,0,1,2,3"
  })
  void exifOrientationIsAppliedInEitherByteOrder(int code, int width, int a, int b, int c, int d)
      throws IOException {
    Bytes intel = new Bytes().add("Exif\0\0II").little(2, 42, 8, 0, 1, 0x112, 3, 1, 0, code, 0);

    assertQuarters(with(plain(), 0xe1, exif(code)), width, a, b, c, d);
    assertQuarters(with(plain(), 0xe1, intel), width, a, b, c, d);
  }

  @Test
  void greyRgbCmykAndYcckGiveTheirColours() throws IOException {
    assertNear(colours(samples(100))[0], 0x646464ff);
    assertNear(colours(adobe(samples(200, 100, 50), 0))[0], 0xc86432ff);
    // Ink is stored inverted, with or without Adobe's marker.
    assertNear(colours(adobe(samples(200, 100, 50, 128), 0))[0], 0x643219ff);
    assertNear(colours(samples(200, 100, 50, 128))[0], 0x643219ff);
    // The YCbCr of pure red stands for full cyan.
    assertNear(colours(adobe(samples(76, 85, 255, 128), 2))[0], 0x008080ff);
  }

  @Test
  void theHeightMayFollowTheScan() throws IOException {
    byte[] file = Bytes.edited(plain(), find(plain(), 0xc0) + 5, 0, 0);
    assertRefused(file, "height is 0");

    byte[] lines = Bytes.of(0xff, 0xdc, 0, 4, 0, 32);
    assertQuarters(Bytes.spliced(file, file.length - 2, file.length - 2, lines), 64, 0, 1, 2, 3);
  }

  @Test
  void extendedFramesPaddingThumbnailsAndTrailersDoNoHarm() throws IOException {
    byte[] file = Bytes.edited(plain(), find(plain(), 0xc0) + 1, 0xc1);
    int scan = find(file, 0xda);
    file = Bytes.spliced(file, scan, scan, Bytes.of(0, 7, 0xff, 0xff));
    file = with(file, 0xe1, new Bytes().add("Exif\0\0MM").add(samples(1)));

    assertQuarters(new Bytes().add(file).add("a video").done(), 64, 0, 1, 2, 3);
  }

  @Test
  void whatCannotBeDecodedIsRefusedByName() throws IOException {
    int frame = find(plain(), 0xc0);
    assertRefused(Bytes.edited(plain(), frame + 1, 0xc9), "arithmetic-coded JPEG is not supported");
    assertRefused(Bytes.edited(plain(), frame + 1, 0xc3), "lossless JPEG");
    assertRefused(Bytes.edited(plain(), frame + 1, 0xc5), "hierarchical JPEG");
    assertRefused(Bytes.edited(plain(), frame + 1, 0xf7), "JPEG-LS");
    assertRefused(Bytes.edited(plain(), frame + 4, 12), "12-bit JPEG");
    assertRefused(Bytes.edited(plain(), frame + 14, 0x31), "fractional subsampling");
  }

  @Test
  void aFileThatWouldLeavePixelsUnwrittenIsRefused() throws IOException {
    byte[] file = plain();
    int scan = find(file, 0xda);
    assertRefused(Bytes.edited(file, scan + 1, 0xd9), "a component has no scan");
    assertRefused(Bytes.edited(file, scan + 6, 0x33), "Huffman table is missing");
    assertRefused(Bytes.edited(file, find(file, 0xdb) + 1, 0xfe), "quantisation table is missing");
    assertRefused(Bytes.edited(file, find(file, 0xc4) + 5, 3), "Huffman table is wrong");

    byte[] restarting = quarters(false, 1, 1, 2);
    int restart = find(restarting, 0xd1);
    assertRefused(Bytes.spliced(restarting, restart, restart + 2, new byte[0]), "too few pixels");
    assertRefused(Bytes.spliced(restarting, restart, restart, new byte[40]), "make no sense");
    assertQuarters(restarting, 64, 0, 1, 2, 3);
  }

  @Test
  void endlessScansAreRefused() throws IOException {
    byte[] file = samples(1);
    byte[] scan = Arrays.copyOfRange(file, find(file, 0xda), file.length - 2);
    Bytes more = new Bytes();
    IntStream.range(0, 1000).forEach(i -> more.add(scan));

    assertRefused(Bytes.spliced(file, file.length - 2, file.length - 2, more.done()), "more scans");
  }

  @Test
  void aPluginsOwnUseOfStbDoesNotFlipThePicture() throws IOException {
    STBImage.stbi_set_flip_vertically_on_load_thread(1);

    assertQuarters(plain(), 64, 0, 1, 2, 3);
  }

  private static byte[] adobe(byte[] file, int transform) {
    return with(file, 0xee, new Bytes().add("Adobe").big(2, 100, 0, 0).add(transform));
  }

  private static void assertQuarters(byte[] file, int width, int... order) {
    Pixels pixels = IMAGES.toPixels(decode(file));
    assertThat(pixels.width()).isEqualTo(width);
    assertThat(pixels.height()).isEqualTo(96 - width);
    for (int i = 0; i < 4; i++) {
      assertNear(pixels.get(i % 2 * (width - 1), i / 2 * (pixels.height() - 1)), CORNERS[order[i]]);
    }
  }

  private static void assertNear(int actual, int expected) {
    for (int shift = 0; shift < 32; shift += 8) {
      assertThat(Math.abs((actual >> shift & 0xff) - (expected >> shift & 0xff)))
          .as("%08x against %08x", actual, expected)
          .isLessThan(5);
    }
  }
}
