package dev.keel.render.gl.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TexelsTest {
  @Test
  void coloursArePremultiplied() {
    Pixels source =
        Pixels.generate(3, 2, (x, y) -> x == 1 && y == 1 ? 0xff804033 : 0x10203000 | y * 0xff);
    byte[] row = new byte[8];

    Texels.readRow(source, 3, 2, 1, 3, 1, row);

    assertThat(row).containsExactly(0x33, 0x1a, 0x0d, 0x33, 0x10, 0x20, 0x30, 0xff);
  }

  @Test
  void reducingWeighsPixelsByAreaAndAlpha() {
    int[] colors = {0xf00000ff, 0x00ff0000, 0x000090ff};
    byte[] row = new byte[8];

    Texels.readRow(Pixels.generate(3, 1, (x, y) -> colors[x]), 2, 1, 0, 2, 0, row);

    assertThat(row).containsExactly(0xa0, 0, 0, 0xaa, 0, 0, 0x60, 0xaa);
  }

  @Property(tries = 300, seed = "1")
  void theReducedAreaIsExactlyWhatAnUpdateCanChange(
      @ForAll @IntRange(min = 1, max = 30) int size,
      @ForAll @IntRange(max = 60) int excess,
      @ForAll @IntRange(max = 999) int position) {
    Pixels source = new Pixels(size + excess, 1, PixelFormat.ALPHA);
    int x = position % source.width();
    source.set(x, 0, Colors.WHITE);
    byte[] row = new byte[size];

    Texels.readRow(source, size, 1, 0, size, 0, row);

    int first = Texels.firstReduced(x, source.width(), size);
    int end = Texels.endReduced(x + 1, source.width(), size);
    assertThat(IntStream.range(0, size).filter(i -> row[i] != 0).toArray())
        .isEqualTo(IntStream.range(first, end).toArray());
  }
}
