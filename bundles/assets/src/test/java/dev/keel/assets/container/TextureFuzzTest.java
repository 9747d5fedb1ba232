package dev.keel.assets.container;

import static dev.keel.assets.container.Ktx2File.BC1;
import static dev.keel.assets.container.Ktx2File.R8;
import static dev.keel.assets.container.Ktx2File.RG8;
import static dev.keel.assets.container.Ktx2File.RGB8;
import static dev.keel.assets.container.Ktx2File.RGBA8;
import static dev.keel.assets.container.Ktx2File.noise;
import static dev.keel.assets.container.Ktx2File.patched;
import static dev.keel.assets.container.Ktx2File.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.texel.Conversion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damages good files at random. Each must give an image or a plain refusal, and a crash in native
 * code ends the test's JVM. {@code -Dkeel.fuzz=1000000} tries so many changes of each file.
 */
class TextureFuzzTest {
  private static final int TRIES = Integer.getInteger("keel.fuzz", 1500);
  private static final int[] EDGES = {
    0,
    1,
    2,
    3,
    4,
    6,
    16,
    255,
    256,
    2048,
    16_384,
    65_535,
    65_536,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    -16,
    -1
  };

  static Stream<Named<byte[]>> seeds() {
    byte[] noise = noise(0, 0, 0, 1536);
    return Stream.of(
        Named.of(
            "BC7 cubes",
            DdsFile.dxgi(98)
                .size(8, 8)
                .mips(4)
                .set(DdsFile.MISC, 4)
                .set(DdsFile.LAYERS, 2)
                .with(noise)),
        Named.of(
            "BC6H volume",
            DdsFile.dxgi(96)
                .size(9, 5)
                .mips(2)
                .set(DdsFile.DIMENSION, 4)
                .set(DdsFile.DEPTH, 3)
                .with(noise)),
        Named.of("DXT4", DdsFile.fourCc("DXT4").size(13, 7).mips(3).with(noise)),
        Named.of(
            "masks", DdsFile.masked(0x41, 16, 0x7C00, 0x3E0, 0x1F, 0x8000).size(5, 5).with(noise)),
        Named.of("grey", DdsFile.masked(0x20001, 16, 0xFF, 0, 0, 0xFF00).size(5, 5).with(noise)),
        seed(RGB8, "", 1),
        seed(BC1, "zlib", 6),
        seed(97, "zstd", 1),
        seed(RGBA8, "uastc", 1),
        seed(R8, "uastc", 1),
        seed(RGB8, "uastc+zstd", 1),
        seed(RGBA8, "etc1s", 1),
        seed(R8, "etc1s", 1),
        seed(RG8, "etc1s", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void damageGivesAnImageOrAPlainRefusal(byte[] seed) {
    SplittableRandom random = new SplittableRandom(seed.length);
    int decoded = 0;
    for (int i = 0; i < TRIES; i++) {
      byte[] file = damaged(seed, random);
      try {
        Image image = Refusal.decode(file);
        ImageLayout at = image.layout();
        int mip = at.mips() - 1;
        assertThat(
                Conversion.toRgba8(
                    image, 0, at.layers() - 1, at.faces() - 1, mip, at.depth(mip) - 1))
            .hasSize(at.width(mip) * at.height(mip) * 4);
        decoded++;
      } catch (IOException e) {
        assertThat(e.getMessage()).matches("(it|its) [ -~]+").doesNotContain("null");
      } catch (RuntimeException e) {
        throw new AssertionError(HexFormat.of().formatHex(file), e);
      }
    }
    assertThat(decoded)
        .as("files that got past the checks")
        .isBetween(TRIES / 100, TRIES - TRIES / 100);
  }

  /**
   * The JVM uses the same heap now and then, but with a leak no decoding would leave it as it was.
   */
  @ParameterizedTest
  @ValueSource(strings = {"zstd", "uastc", "etc1s"})
  void nativeMemoryIsReturnedAfterSuccessAndFailure(String scheme) {
    assumeTrue(NativeHeap.isMeasurable(), "only glibc says how much of its heap is in use");
    byte[] good = new Ktx2File(RGBA8, 32, 32).packed(scheme).write(Ktx2File::noise);
    SplittableRandom random = new SplittableRandom(1);
    List<Long> afterSuccess = new ArrayList<>();
    List<Long> afterFailure = new ArrayList<>();

    for (int i = 0; i < 20_000 && Math.min(afterSuccess.size(), afterFailure.size()) < 200; i++) {
      byte[] file = i % 2 == 0 ? good : patched(good, view(good).getInt(80), random.nextInt());
      long before = NativeHeap.inUse();
      try {
        Ktx2.decode(file);
        afterSuccess.add(NativeHeap.inUse() - before);
      } catch (IOException e) {
        if (e.getMessage().matches(".* cannot be (unpacked|transcoded).*")) {
          afterFailure.add(NativeHeap.inUse() - before);
        }
      }
    }

    for (List<Long> kept : List.of(afterSuccess, afterFailure)) {
      assertThat(kept.size()).isGreaterThanOrEqualTo(200);
      assertThat(Collections.frequency(kept, 0L)).isGreaterThan(kept.size() / 10);
    }
  }

  private static Named<byte[]> seed(int format, String scheme, int faces) {
    Ktx2File file = new Ktx2File(format, 22, 22).shape(1, 3, faces == 1 ? 2 : 1, faces);
    return Named.of(
        "format " + format + " " + scheme,
        file.packed(scheme)
            .write(
                (mip, layer, part, bytes) -> {
                  byte[] pixels = noise(mip, layer, part, bytes);
                  Arrays.fill(pixels, 0, layer * bytes * 3 / 4, (byte) 7);
                  return pixels;
                }));
  }

  private static byte[] damaged(byte[] seed, SplittableRandom random) {
    byte[] file = seed.clone();
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at =
          random.nextInt((random.nextBoolean() ? Math.min(200, file.length) : file.length) - 4);
      switch (random.nextInt(6)) {
        case 0 -> file[at] = (byte) (file[at] ^ (1 << random.nextInt(8)));
        case 1 -> file[at] = (byte) random.nextInt();
        case 2 -> view(file).putInt(at & -4, EDGES[random.nextInt(EDGES.length)]);
        case 3 -> view(file).putInt(at & -4, view(file).getInt(at & -4) + random.nextInt(-8, 9));
        case 4 -> System.arraycopy(seed, random.nextInt(seed.length - 4), file, at, 4);
        default -> {
          byte[] run = new byte[Math.min(random.nextInt(40), file.length - at)];
          random.nextBytes(run);
          System.arraycopy(run, 0, file, at, run.length);
        }
      }
    }
    return file;
  }
}
