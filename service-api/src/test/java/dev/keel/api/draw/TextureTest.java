package dev.keel.api.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector4i;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextureTest {
  @Test
  void aTextureIsACopy() {
    Pixels pixels = Pixels.generate(2, 2, (x, y) -> 0x80402010);
    Texture texture = Texture.of(pixels);
    pixels.set(0, 0, Colors.WHITE);

    assertThat(texture.data().pixels().get(0).get(0, 0)).isEqualTo(0x80402010);
    assertThat(texture.data().pixels().get(0).bytes()).startsWith(0x80, 0x40, 0x20, 0x10);
  }

  @Test
  void anAlphaImageIsWhite() {
    Pixels pixels = new Pixels(3, 1, PixelFormat.ALPHA);
    pixels.set(1, 0, 0x112233c0);

    assertThat(pixels.get(1, 0)).isEqualTo(0xffffffc0);
    assertThat(pixels.bytes()).containsExactly(0, 0xc0, 0);
  }

  @Test
  void theChangedAreaIsTheBoundsOfTheUpdates() {
    Texture texture = Texture.of(new Pixels(50, 50, PixelFormat.ALPHA));
    Vector4i area = new Vector4i();
    texture.update(0, 0, new Pixels(1, 1, PixelFormat.ALPHA));
    long seen = texture.data().revision();
    assertThat(texture.data().changedSince(seen, area)).isFalse();

    texture.update(10, 30, new Pixels(2, 3, PixelFormat.ALPHA));
    texture.update(20, 5, new Pixels(4, 1, PixelFormat.ALPHA));

    assertThat(texture.data().changedSince(seen, area)).isTrue();
    assertThat(area).isEqualTo(new Vector4i(10, 5, 24, 33));
  }

  @Property(tries = 200, seed = "1")
  void theChangedAreaCoversEveryUpdate(
      @ForAll @IntRange(max = 40) int before, @ForAll @IntRange(min = 1, max = 40) int after) {
    Texture texture = Texture.of(new Pixels(80, 80, PixelFormat.ALPHA));
    for (int i = 0; i < before + after; i++) {
      texture.update(i, 79 - i, new Pixels(1, 1, PixelFormat.ALPHA));
    }

    Vector4i area = new Vector4i();
    assertThat(texture.data().changedSince(before, area)).isTrue();
    assertThat(List.of(0, area.x, before, before + after, area.z, 80)).isSorted();
    assertThat(List.of(0, area.y, 80 - before - after, 80 - before, area.w, 80)).isSorted();
  }

  @Test
  void aPatchThatDoesNotFitChangesNothing() {
    Texture texture = Texture.of(new Pixels(4, 4, PixelFormat.RGBA));
    Pixels patch = Pixels.generate(2, 2, (x, y) -> Colors.WHITE);

    assertThatThrownBy(() -> texture.update(3, 0, patch))
        .hasMessage("a 2x2 RGBA image at 3, 0 overhangs a 4x4 RGBA image");
    assertThatThrownBy(() -> texture.update(0, Integer.MAX_VALUE, patch))
        .hasMessageContaining("overhangs");
    assertThatThrownBy(() -> texture.update(0, 0, new Pixels(1, 1, PixelFormat.ALPHA)))
        .hasMessage("ALPHA pixels do not fit a 4x4 RGBA image");
    assertThat(texture.data().revision()).isZero();
    assertThat(texture.data().pixels().get(0).bytes()).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, Pixels.MAX_SIZE + 1, Integer.MAX_VALUE})
  void aSizeOutOfRangeIsRefused(int size) {
    assertThatThrownBy(() -> new Pixels(size, 1, PixelFormat.RGBA))
        .hasMessage("an image cannot be " + size + "x1: each side is 1 to 16384");
  }

  @Test
  void aMissingSamplingFailsInTheCallerAndNotInTheRenderer() {
    assertThatThrownBy(() -> Texture.of(new Pixels(1, 1, PixelFormat.RGBA), null))
        .isInstanceOf(NullPointerException.class);
  }
}
