package dev.keel.api.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageLayoutTest {
  @Property(seed = "1", tries = 300)
  void picturesFollowEachOtherWithoutAGap(
      @ForAll ImageFormat format,
      @ForAll @IntRange(min = 1, max = 70) int width,
      @ForAll @IntRange(min = 1, max = 70) int height,
      @ForAll @IntRange(min = 1, max = 9) int depth,
      @ForAll @IntRange(min = 1, max = 3) int layers,
      @ForAll @IntRange(min = 1, max = 3) int frames,
      @ForAll boolean cube) {
    int mips = ImageLayout.fullChain(Math.max(depth, Math.max(width, height)));
    int faces = cube ? 6 : 1;
    ImageLayout layout = new ImageLayout(format, width, height, depth, mips, layers, faces, frames);

    int at = 0;
    for (int chain = 0; chain < frames * layers * faces; chain++) {
      for (int mip = 0; mip < mips; mip++) {
        assertThat(
                layout.offset(chain / faces / layers, chain / faces % layers, chain % faces, mip))
            .isEqualTo(at);
        at += layout.slicePitch(mip) * layout.depth(mip);
      }
    }
    assertThat(layout.bytes()).isEqualTo(at);
    assertThat(layout.width(mips - 1) * layout.height(mips - 1) * layout.depth(mips - 1)).isOne();
  }

  @Test
  void pitchesCountWholeBlocks() {
    ImageLayout blocks = new ImageLayout(ImageFormat.BC1, 129, 66, 1, 8, 1, 1, 1);
    ImageLayout plain = ImageLayout.of(ImageFormat.RGBA16F, 3, 5);

    assertThat(
            List.of(blocks.rowPitch(0), blocks.slicePitch(0), blocks.slicePitch(7), blocks.bytes()))
        .containsExactly(33 * 8, 33 * 17 * 8, 8, 6000);
    assertThat(List.of(plain.rowPitch(0), plain.slicePitch(0))).containsExactly(24, 120);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 1, 1, 1, 1, 1, 'its width is 0, outside 1 to 65535'",
    "1, -1, 1, 1, 1, 1, 1, its height is 4294967295",
    "1, 1, 2049, 1, 1, 1, 1, its depth is 2049",
    "7, 4, 1, 4, 1, 1, 1, 'its number of mips is 4, outside 1 to 3'",
    "1, 1, 1, 1, 2049, 1, 1, its number of layers is 2049",
    "1, 1, 1, 1, 1, 5, 1, it has 5 faces",
    "1, 1, 1, 1, 1, 1, 10001, its number of frames is 10001",
    "16384, 16384, 1, 2, 1, 1, 1, 1 GiB",
    "65535, 65535, 2048, 16, 2048, 6, 10000, 1 GiB"
  })
  void whatIsPastALimitIsRefusedWithItsCause(
      int width, int height, int depth, int mips, int layers, int faces, int frames, String cause) {
    assertThatThrownBy(
            () ->
                new ImageLayout(
                    ImageFormat.RGBA8, width, height, depth, mips, layers, faces, frames))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theLimitItselfIsAllowed() {
    assertThat(ImageLayout.of(ImageFormat.RGBA8, 16_384, 16_384).bytes())
        .isEqualTo(ImageLayout.MAX_BYTES);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0, 0", "0, 1, 0, 0", "0, 0, 1, 0", "0, 0, 0, 1", "0, 0, 0, -1"})
  void aPictureThatIsNotThereHasNoOffset(int frame, int layer, int face, int mip) {
    assertThatThrownBy(() -> ImageLayout.of(ImageFormat.R8, 4, 4).offset(frame, layer, face, mip))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
