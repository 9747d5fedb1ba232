package dev.keel.render.soft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.render.Deadline;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MipChainTest {
  @Property(tries = 300, seed = "1")
  void updatingPartsGivesWhatStartingAfreshDoes(
      @ForAll @IntRange(min = 1, max = 70) int width,
      @ForAll @IntRange(min = 1, max = 70) int height,
      @ForAll long seed) {
    Random random = new Random(seed);
    Texture texture =
        Texture.of(
            Pixels.generate(width, height, (x, y) -> random.nextInt()),
            new Sampling(true, random.nextBoolean(), true));
    MipChain updated = chainOf(texture);
    for (int i = 0; i < 3; i++) {
      int x = random.nextInt(width);
      int y = random.nextInt(height);
      texture.update(
          x,
          y,
          Pixels.generate(
              1 + random.nextInt(width - x),
              1 + random.nextInt(height - y),
              (u, v) -> random.nextInt()));
      updated.refresh(texture.data());
    }

    MipChain fresh = chainOf(texture);
    for (int level = 0; level < 8; level++) {
      assertThat(updated.level(level).texels).isEqualTo(fresh.level(level).texels);
    }
    assertThat(fresh.level(7).texels).hasSize(1);
  }

  @Test
  void aCopyMadeInStripsEqualsOneMadeAtOnce() {
    Random random = new Random(1);
    Texture texture =
        Texture.of(
            Pixels.generate(701, 333, (x, y) -> random.nextInt()), Sampling.SMOOTH.withMipmaps());
    MipChain slow = new MipChain(texture.data());
    int calls = 0;
    for (; !slow.isComplete(); calls++) {
      slow.upload(texture.data(), () -> true);
    }

    assertThat(calls).isEqualTo(4);
    MipChain whole = chainOf(texture);
    for (int level = 0; level < 10; level++) {
      assertThat(slow.level(level).texels).isEqualTo(whole.level(level).texels);
    }
  }

  @Test
  void opacityFollowsUpdates() {
    Texture texture = Texture.of(Pixels.generate(4, 4, (x, y) -> Colors.BLACK));
    MipChain chain = chainOf(texture);
    assertThat(chain.isOpaque()).isTrue();

    texture.update(1, 1, Pixels.generate(1, 1, (x, y) -> 0xfe));
    chain.refresh(texture.data());
    assertThat(chain.isOpaque()).isFalse();

    texture.update(0, 0, Pixels.generate(2, 2, (x, y) -> Colors.WHITE));
    chain.refresh(texture.data());
    assertThat(chain.isOpaque()).isTrue();
  }

  private static MipChain chainOf(Texture texture) {
    MipChain chain = new MipChain(texture.data());
    chain.upload(texture.data(), Deadline.NONE);
    return chain;
  }
}
