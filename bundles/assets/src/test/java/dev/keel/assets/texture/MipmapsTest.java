package dev.keel.assets.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keel.api.draw.Pixels;
import dev.keel.api.image.ImageLayout;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MipmapsTest {
  @Property(tries = 200, seed = "1")
  void everyMipHasTheMeanOfTheImage(
      @ForAll @IntRange(min = 1, max = 50) int width,
      @ForAll @IntRange(min = 1, max = 50) int height,
      @ForAll long seed) {
    Random random = new Random(seed);
    Pixels image = Pixels.generate(width, height, (x, y) -> random.nextInt() | 0xff);

    List<Pixels> mips = Mipmaps.of(image);

    assertThat(mips).hasSize(ImageLayout.fullChain(Math.max(width, height)));
    for (int mip = 1; mip < mips.size(); mip++) {
      assertThat(mips.get(mip).width()).isEqualTo(Math.max(1, width >> mip));
      assertThat(meanRed(mips.get(mip))).isCloseTo(meanRed(mips.get(mip - 1)), within(0.5001));
    }
  }

  @Test
  void theColourOfWhatIsTransparentDoesNotBleed() {
    Pixels image = Pixels.generate(2, 2, (x, y) -> x == 0 ? 0xff0000ff : 0x00ff0000);

    assertThat(Mipmaps.of(image).get(1).get(0, 0)).isEqualTo(0xff000080);
  }

  private static double meanRed(Pixels pixels) {
    return IntStream.range(0, pixels.width() * pixels.height())
        .map(at -> pixels.bytes()[at * 4] & 0xff)
        .average()
        .orElseThrow();
  }
}
