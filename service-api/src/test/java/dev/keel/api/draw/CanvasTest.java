package dev.keel.api.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CanvasTest {
  private final DrawList list = new DrawList();
  private final Canvas canvas = new Canvas(list);
  private final Texture texture = Texture.of(new Pixels(40, 20, PixelFormat.RGBA));

  @Test
  void quadsOfOneStateShareARunWhateverTheirTextureAndColour() {
    canvas.rect(0, 0, 1, 1).color(0x11223344).image(texture, 0, 0).layer(0).image(texture, 0, 0);

    assertThat(list.runCount()).isEqualTo(1);
    assertThat(list.run(0).end()).isEqualTo(3);
    assertThat(list.textureCount()).isEqualTo(1);
    assertThat(list.textureSlot(0)).isEqualTo(DrawList.UNTEXTURED);
    assertThat(list.texture(list.textureSlot(2))).isSameAs(texture);
    assertThat(list.color(2)).isEqualTo(0x11223344);
  }

  @Property(tries = 200, seed = "1")
  void runsComeByLayerAndThenAsRecorded(@ForAll List<Integer> layers) {
    list.clear();
    canvas.reset();
    layers.forEach(layer -> canvas.layer(layer).rect(0, 0, 1, 1));

    List<Integer> drawn = new ArrayList<>();
    for (int i = 0; i < list.runCount(); i++) {
      IntStream.range(list.run(i).first(), list.run(i).end()).forEach(drawn::add);
    }
    assertThat(drawn)
        .isEqualTo(
            IntStream.range(0, layers.size())
                .boxed()
                .sorted(Comparator.comparing(layers::get))
                .toList());
  }

  @Test
  void aSpriteTurnsClockwiseAboutItsPivot() {
    canvas.sprite(
        Sprite.of(texture, 10, 5, 20, 10).withPivot(1, 0), 100, 50, (float) Math.PI / 2, 2);

    assertThat(
            new float[] {
              list.x(0), list.y(0), list.acrossX(0), list.acrossY(0), list.downX(0), list.downY(0)
            })
        .containsExactly(new float[] {100, 10, 0, 40, -20, 0}, within(1e-4f));
    assertThat(new float[] {list.u0(0), list.v0(0), list.u1(0), list.v1(0)})
        .containsExactly(0.25f, 0.25f, 0.75f, 0.75f);
  }

  @Test
  void clipAndTransformAreInPixels() {
    list.resize(100, 50, 200, 100);
    canvas.reset().clip(10.25f, -5, 20, 500).rect(0, 0, 1, 1);

    assertThat(clipOf(list.run(0))).containsExactly(20, 0, 60, 100);
    assertThat(list.run(0).transform().transformPosition(new Vector2f(3, 4)))
        .isEqualTo(new Vector2f(6, 8));
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, -Float.MAX_VALUE, -1, 1e20f})
  void aClipOfAnyNumbersLiesInTheFrame(float odd) {
    canvas.clip(odd, odd, 5, 5).rect(0, 0, 1, 1).clip(5, 5, odd, odd).rect(0, 0, 1, 1);

    for (Run run : List.of(list.run(0), list.run(1))) {
      assertThat(List.of(0, run.clipLeft(), run.clipRight(), 1280)).isSorted();
      assertThat(List.of(0, run.clipTop(), run.clipBottom(), 720)).isSorted();
    }
  }

  @Test
  void clipsStayInAFrameThatShrinksAfterRecording() {
    canvas.clip(50, 300, 500, 100).rect(0, 0, 1, 1);
    list.resize(100, 200, 100, 200);

    assertThat(clipOf(list.run(0))).containsExactly(50, 200, 100, 200);
  }

  @Test
  void clearingForgetsTexturesAndBackground() {
    canvas.background(0x11223300).image(texture, 0, 0);
    assertThat(list.background()).isEqualTo(0x112233ff);
    list.clear();
    Texture other = Texture.of(new Pixels(1, 1, PixelFormat.ALPHA));
    canvas.reset().image(other, 0, 0).image(texture, 0, 0);

    assertThat(list.background()).isEqualTo(Colors.BLACK);
    assertThat(list.texture(list.textureSlot(0))).isSameAs(other);
    assertThat(list.texture(list.textureSlot(1))).isSameAs(texture);
  }

  @Test
  void aMissingBlendFailsInTheCallerAndNotInTheRenderer() {
    assertThatThrownBy(() -> canvas.blend(null)).isInstanceOf(NullPointerException.class);
    assertThat(canvas.rect(0, 0, 1, 1)).isSameAs(canvas);
    assertThat(list.run(0).blend()).isEqualTo(Blend.ALPHA);
  }

  @Test
  void oneQuadTooManyIsRefusedAndTheFrameIsKept() {
    for (int i = 0; i < DrawList.MAX_QUADS; i++) {
      canvas.rect(i, 0, 1, 1);
    }

    assertThatThrownBy(() -> canvas.rect(0, 0, 1, 1))
        .hasMessage("a frame holds at most 4194304 quads");
    assertThat(list.run(0).end()).isEqualTo(DrawList.MAX_QUADS);
  }

  @Test
  void textIsAsWideAsItsLongestLine() {
    String text = "ab\r\n\uD83D\uDE00 c\u00e9\nd";
    canvas.debugText(text, 0, 0, 1);

    assertThat(DebugFont.width(text)).isEqualTo(4 * DebugFont.WIDTH);
    assertThat(IntStream.range(0, list.quadCount()).mapToObj(i -> list.x(i) + "," + list.y(i)))
        .containsExactly("0.0,0.0", "6.0,0.0", "0.0,10.0", "12.0,10.0", "18.0,10.0", "0.0,20.0");
  }

  @Test
  void everyPrintableCharacterHasAGlyphOfItsOwn() {
    for (char letter = '!'; letter <= 127; letter++) {
      canvas.debugText(String.valueOf(letter), 0, 0, 1);
    }

    assertThat(IntStream.range(0, list.quadCount()).mapToObj(this::dotsOf))
        .hasSize(95)
        .doesNotHaveDuplicates()
        .allMatch(dots -> dots.contains("#"));
  }

  private String dotsOf(int quad) {
    Pixels sheet = list.texture(list.textureSlot(quad)).data().pixels().get(0);
    int left = Math.round(list.u0(quad) * sheet.width());
    int top = Math.round(list.v0(quad) * sheet.height());
    StringBuilder dots = new StringBuilder();
    for (int i = 0; i < DebugFont.WIDTH * DebugFont.HEIGHT; i++) {
      int color = sheet.get(left + i % DebugFont.WIDTH, top + i / DebugFont.WIDTH);
      dots.append(color == Colors.WHITE ? '#' : '.');
    }
    return dots.toString();
  }

  private static int[] clipOf(Run run) {
    return new int[] {run.clipLeft(), run.clipTop(), run.clipRight(), run.clipBottom()};
  }
}
