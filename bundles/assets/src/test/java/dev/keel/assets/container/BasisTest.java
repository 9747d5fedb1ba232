package dev.keel.assets.container;

import static dev.keel.assets.container.Ktx2File.DESCRIPTOR;
import static dev.keel.assets.container.Ktx2File.GLOBAL_DATA;
import static dev.keel.assets.container.Ktx2File.LAYERS;
import static dev.keel.assets.container.Ktx2File.RGBA8;
import static dev.keel.assets.container.Ktx2File.RGBA8_SRGB;
import static dev.keel.assets.container.Ktx2File.SCHEME;
import static dev.keel.assets.container.Ktx2File.noise;
import static dev.keel.assets.container.Ktx2File.patched;
import static dev.keel.assets.container.Ktx2File.view;
import static dev.keel.assets.container.Refusal.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.image.Image;
import dev.keel.api.image.ImageFormat;
import dev.keel.api.image.ImageLayout;
import dev.keel.assets.texel.Conversion;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasisTest {
  @ParameterizedTest
  @CsvSource({
    // codec, source format, its channels, size, depth, mips, layers, faces, result
    "etc1s, 23, 3, 37, 1, 6, 1, 1, BC7",
    "etc1s, 43, 4, 16, 1, 5, 2, 6, BC7",
    "etc1s, 37, 4, 10, 5, 4, 1, 1, BC7",
    "etc1s, 9, 1, 21, 1, 3, 3, 1, BC4",
    "etc1s, 16, 2, 21, 1, 3, 1, 6, BC5",
    "etc1s, 23, 3, 1, 1, 1, 1, 1, BC7",
    "uastc, 23, 3, 37, 1, 6, 1, 1, BC7",
    "uastc+zstd, 43, 4, 16, 1, 5, 2, 6, BC7",
    "uastc+zlib, 37, 4, 10, 5, 4, 1, 1, BC7",
    "uastc+zstd, 9, 1, 270, 1, 2, 2, 1, BC4",
    "uastc, 16, 2, 21, 1, 3, 1, 6, BC7",
    "uastc+zstd, 37, 4, 270, 1, 1, 1, 1, BC7",
  })
  void everyPictureIsCloseToWhatWasEncoded(
      String codec,
      int source,
      int channels,
      int size,
      int depth,
      int mips,
      int layers,
      int faces,
      ImageFormat format)
      throws IOException {
    byte[] file =
        new Ktx2File(source, size, size)
            .shape(depth, mips, layers, faces)
            .packed(codec)
            .write((mip, layer, part, bytes) -> ramp(size, channels, mip, layer, part));

    Image image = Ktx2.decode(file);

    ImageLayout layout = new ImageLayout(format, size, size, depth, mips, layers, faces, 1);
    assertThat(image.layout()).isEqualTo(layout);
    assertThat(image.isSrgb()).isEqualTo(source == RGBA8_SRGB);
    assertThat(image.storedAs())
        .isEqualTo(codec.replace("etc1s", "BASIS_ETC1S+basislz").replace("uastc", "BASIS_UASTC"));
    for (int mip = 0; mip < mips; mip++) {
      for (int layer = 0; layer < layers; layer++) {
        for (int part = 0; part < faces * layout.depth(mip); part++) {
          byte[] ours = Conversion.toRgba8(image, 0, layer, part % faces, mip, part / faces);
          assertThat(worstError(ours, ramp(size, channels, mip, layer, part), channels))
              .as("mip %d, layer %d, part %d", mip, layer, part)
              .isLessThanOrEqualTo(codec.equals("etc1s") ? 12 : 4);
        }
      }
    }
  }

  @Test
  void uastcWithGreenInItsAlphaBecomesTwoChannels() throws IOException {
    byte[] file =
        new Ktx2File(RGBA8, 1, 1)
            .packed("uastc")
            .write((m, l, f, n) -> new byte[] {30, 30, 30, 100});
    file[view(file).getInt(DESCRIPTOR) + 31] = 5;

    Image image = Ktx2.decode(file);

    assertThat(image.layout().format()).isEqualTo(ImageFormat.BC5);
    assertThat(Conversion.toRgba8(image, 0, 0, 0, 0, 0)).containsExactly(30, 100, 0, 255);
  }

  /** Noise fills the codebooks, and flat bands make long runs. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 40, 200})
  void whatTheEncoderWritesPassesTheChecks(int flatRows) throws IOException {
    byte[] file =
        new Ktx2File(RGBA8, 131, 200)
            .packed("etc1s")
            .write(
                (mip, layer, part, bytes) -> {
                  byte[] pixels = noise(mip, layer, part, bytes);
                  Arrays.fill(pixels, 0, flatRows * 131 * 4, (byte) 99);
                  return pixels;
                });

    assertThat(Ktx2.decode(file).layout()).isEqualTo(ImageLayout.of(ImageFormat.BC7, 131, 200));
  }

  @Test
  void damagedEtc1sDataNeverReachesLibktx() {
    byte[] file =
        new Ktx2File(RGBA8, 16, 16).shape(1, 1, 2, 1).packed("etc1s").write(Ktx2File::noise);
    ByteBuffer view = view(file);
    int global = view.getInt(GLOBAL_DATA);
    int endpoints = global + 20 + 2 * 20;
    int selectors = endpoints + view.getInt(global + 4);
    int tables = selectors + view.getInt(global + 8);

    assertRefused(patched(file, global, 0), "a codebook is empty");
    assertRefused(patched(file, global, -1), "damaged");
    assertRefused(patched(file, global + 12, -1), "codebooks are cut short");
    assertRefused(patched(file, endpoints, 0), "Huffman code");
    assertRefused(patched(file, selectors, 1), "global codebook");
    assertRefused(patched(file, tables, 0), "Huffman code");
    assertRefused(patched(file, global + 24, -1), "outside its mip");
    assertRefused(patched(file, global + 28, 1), "holds less than the header says");
    assertRefused(patched(file, global + 32, 0), "lacks its alpha");
    assertRefused(patched(file, global + 40, 2), "ETC1S video");
    assertRefused(patched(file, LAYERS, 2048), "fewer pictures");
    assertRefused(patched(file, SCHEME, 2), "does not go with");
  }

  @Test
  void aUastcBlockOfNoModeIsAnError() {
    byte[] file = new Ktx2File(RGBA8, 4, 4).packed("uastc").write(Ktx2File::noise);

    assertRefused(patched(file, file.length - 16, 0x45), "a block cannot be transcoded");
  }

  @Test
  void threadsDecodeAtOnce() throws Exception {
    List<Callable<Boolean>> jobs = new ArrayList<>();
    for (String codec : List.of("etc1s", "uastc+zstd")) {
      byte[] file = new Ktx2File(RGBA8, 64, 64).packed(codec).write(Ktx2File::noise);
      byte[] alone = Conversion.decompress(Ktx2.decode(file)).bytes();
      jobs.addAll(
          Collections.nCopies(
              50, () -> Arrays.equals(Conversion.decompress(Ktx2.decode(file)).bytes(), alone)));
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Boolean> same : threads.invokeAll(jobs)) {
        assertThat(same.get()).isTrue();
      }
    } finally {
      threads.shutdown();
    }
  }

  /** A gentle slope, whose colours differ by 20 or more from those of every other picture. */
  private static byte[] ramp(int size, int channels, int mip, int layer, int part) {
    int side = Math.max(1, size >> mip);
    int[] base = {10 + mip * 30 + layer * 5, 10 + part * 30, 20 + layer * 60, 160 - part * 25};
    if (channels == 1) {
      base[0] = 10 + mip * 20 + layer * 60;
    }
    byte[] pixels = new byte[side * side * channels];
    for (int i = 0; i < pixels.length; i++) {
      int slope = (i / channels % side + 2 * (i / channels / side)) * 20 / Math.max(size, 20);
      pixels[i] = (byte) (base[i % channels] + slope);
    }
    return pixels;
  }

  private static int worstError(byte[] rgba, byte[] source, int channels) {
    int worst = 0;
    for (int i = 0; i < rgba.length; i++) {
      int channel = channels == 1 && i % 4 < 3 ? 0 : i % 4;
      int missing = channel == 3 ? 255 : 0;
      int expected = channel < channels ? source[i / 4 * channels + channel] & 0xFF : missing;
      worst = Math.max(worst, Math.abs((rgba[i] & 0xFF) - expected));
    }
    return worst;
  }
}
