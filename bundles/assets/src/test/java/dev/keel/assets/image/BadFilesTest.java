package dev.keel.assets.image;

import static dev.keel.assets.image.Pictures.IMAGES;
import static dev.keel.assets.image.Pictures.assertRefused;
import static dev.keel.assets.image.Pictures.decode;
import static dev.keel.assets.image.Pictures.noise;
import static dev.keel.assets.image.Pictures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Half-written, mutated and boastful files. {@code -Dkeel.fuzz=N} sets the mutations of a seed. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BadFilesTest {
  private static final int MUTATIONS = Integer.getInteger("keel.fuzz", 400);
  private static final int[] EDGES = {0, 1, 2, 8, 0x7f, 0x80, 0xfe, 0xff};

  static List<Named<byte[]>> seeds() throws IOException {
    BufferedImage indexed = noise(19, 17, BufferedImage.TYPE_BYTE_INDEXED, 1);
    byte[] runs = Bytes.of(0, 3, 1, 2, 1, 0, 1, 2, 0, 0, 0, 2, 1, 1, 2, 1, 0, 1);
    byte[] masks = BmpTest.words(0xf00, 0xf0, 0xf, 0xf000);
    byte[] tga = TgaTest.tga(9, 2, 2, 8, 8, new Bytes().little(4, 5, -1).add(0x81, 1, 1, 0, 1));
    byte[] frames =
        GifTest.gif(
            3,
            2,
            GifTest.loop("NETSCAPE2.0", 1),
            GifTest.control(3, 1, 1),
            GifTest.patch(0, 0, 3, 2, 128, 1, 130, 2, 131),
            GifTest.control(2, 1, -1),
            GifTest.dot(1, 2),
            GifTest.dot(2, 0));
    return List.of(
        Named.of("palette PNG", PngTest.written(PngTest.indexed(9, 9, 2), true)),
        Named.of("RGBA PNG", PngTest.written(noise(5, 4, BufferedImage.TYPE_INT_ARGB, 1), false)),
        Named.of(
            "16-bit PNG", PngTest.written(noise(5, 4, BufferedImage.TYPE_USHORT_GRAY, 1), true)),
        Named.of("turned JPEG", JpegTest.with(JpegTest.plain(), 0xe1, JpegTest.exif(6))),
        Named.of("progressive JPEG", JpegTest.quarters(true, 2, 1, 3)),
        Named.of("CMYK JPEG", JpegTest.samples(1, 2, 3, 4)),
        Named.of("noisy GIF", write(indexed, "gif")),
        Named.of("animated GIF", frames),
        Named.of("palette BMP", write(indexed, "bmp")),
        Named.of("RLE BMP", BmpTest.bmp(40, 4, 3, 8, 1, BmpTest.PALETTE, runs)),
        Named.of("masked BMP", BmpTest.bmp(56, 2, 2, 16, 3, masks, BmpTest.words(-1, 77))),
        Named.of("RLE TGA", TgaTest.withAlphaMeaning(TgaTest.withPalette(tga, 0, 2, 32), 3)),
        Named.of("plain TGA", TgaTest.tga(2, 2, 2, 16, 1, new Bytes().little(2, 1, 2, 3, -1))),
        Named.of(
            "RLE HDR", HdrTest.hdr("-Y 2 +X 8", HdrTest.channels().add(HdrTest.channels().done()))),
        Named.of("old HDR", HdrTest.hdr("+X 1 +Y 4", new Bytes().add(7, 0, 0, 99, 1, 1, 1, 3))));
  }

  static List<Named<byte[]>> boasts() throws IOException {
    List<Named<byte[]>> files = new ArrayList<>();
    // The first size is within the limits, so only the lack of data gives it away.
    for (int side : new int[] {12_000, 65_535}) {
      int frame = JpegTest.find(JpegTest.plain(), 0xc0);
      Map.of(
              "PNG", PngTest.png(side, side, 8, 6, PngTest.data(0, 0)),
              "JPEG", Bytes.edited(JpegTest.plain(), frame + 5, side >> 8, side, side >> 8, side),
              "GIF screen", GifTest.gif(side, side, GifTest.dot(0, 0)),
              "GIF patch", GifTest.gif(1, 1, GifTest.patch(0, 0, side, side, 0)),
              "BMP", BmpTest.bmp(40, side, side, 24, 0, BmpTest.NONE, new byte[99]),
              "RLE BMP", BmpTest.bmp(40, side, side, 8, 1, BmpTest.PALETTE, Bytes.of(0, 1)),
              "TGA", TgaTest.tga(2, side, side, 24, 0, new Bytes().add(new byte[99])),
              "RLE TGA", TgaTest.tga(10, side, side, 24, 0, new Bytes().add(new byte[99])),
              "HDR", HdrTest.hdr("-Y " + side + " +X " + side, HdrTest.channels()))
          .forEach((name, file) -> files.add(Named.of(name + " of " + side, file)));
    }
    byte[] bomb = PngTest.chunk("IDAT", PngTest.deflate(new byte[32 << 20]));
    files.add(Named.of("zlib bomb", PngTest.png(1, 1, 8, 0, bomb)));
    return files;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aHalfWrittenFileIsAnErrorUnlessItHasEveryPixel(byte[] file) {
    byte[] whole = decode(file).bytes();
    int refused = 0;
    for (int length = 0; length < file.length; length++) {
      try {
        assertThat(IMAGES.decode(Arrays.copyOf(file, length), "half").bytes()).isEqualTo(whole);
      } catch (IOException e) {
        assertThat(e.getMessage()).matches("half: it is (cut short|empty|not a .*)");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aMutatedFileGivesTheSamePictureEveryTimeOrAPlainError(byte[] seed) {
    Random random = new Random(seed.length);
    int decoded = 0;
    for (int i = 0; i < MUTATIONS; i++) {
      byte[] file = mutated(seed, random);
      try {
        // Memory that native code left unwritten would differ.
        byte[] first = IMAGES.decode(file, "fuzz").bytes();
        assertThat(Arrays.equals(first, decode(file).bytes())).as("mutation %d", i).isTrue();
        decoded++;
      } catch (IOException e) {
        assertThat(e.getMessage())
            .matches("fuzz: \\P{Cntrl}.{6,}")
            .doesNotContain("null", "Exception");
      }
    }
    assertThat(decoded).isBetween(1, MUTATIONS - 1);
  }

  @ParameterizedTest
  @MethodSource("boasts")
  void aSmallFileCannotTakeMuchMemory(byte[] file) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assertRefused(file, "");
    long before = threads.getCurrentThreadAllocatedBytes();

    assertRefused(file, "");

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1 << 20);
  }

  @Test
  void manyThreadsDecodeGoodAndBadFilesAtOnce() throws IOException {
    byte[] good = JpegTest.quarters(false, 1, 1, 2);
    int restart = JpegTest.find(good, 0xd1);
    byte[] bad = Bytes.spliced(good, restart, restart, new byte[40]);
    byte[] expected = decode(good).bytes();
    Runnable work =
        () -> {
          for (int i = 0; i < 200; i++) {
            assertRefused(bad, "damaged");
            assertThat(decode(good).bytes()).isEqualTo(expected);
          }
        };

    Stream.generate(() -> CompletableFuture.runAsync(work, task -> new Thread(task).start()))
        .limit(4)
        .toList()
        .forEach(CompletableFuture::join);
  }

  private static byte[] mutated(byte[] seed, Random random) {
    byte[] file = seed.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(file.length);
      int end = Math.min(file.length - 1, at + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> file = Bytes.spliced(file, at, end, new byte[0]);
        case 1 -> file = Bytes.spliced(file, at, at, Arrays.copyOfRange(file, at, end));
        case 2, 3 -> file[at] = (byte) EDGES[random.nextInt(EDGES.length)];
        case 4, 5 -> file[at] = (byte) (file[at] ^ (1 << random.nextInt(8)));
        default -> file[at] = (byte) random.nextInt();
      }
    }
    return PngDecoder.matches(file) ? withRightChecksums(file) : file;
  }

  /** Otherwise the checksums would keep every mutation from the code behind them. */
  private static byte[] withRightChecksums(byte[] png) {
    ByteBuffer file = ByteBuffer.wrap(png);
    for (int at = 8; at <= png.length - 12; ) {
      int length = file.getInt(at);
      if (length < 0 || length > png.length - 12 - at) {
        break;
      }
      CRC32 crc = new CRC32();
      crc.update(png, at + 4, length + 4);
      file.putInt(at + 8 + length, (int) crc.getValue());
      at += length + 12;
    }
    return png;
  }
}
