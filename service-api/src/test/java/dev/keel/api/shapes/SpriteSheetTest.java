package dev.keel.api.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.NineSlice;
import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.shapes.SpriteAnimation.Mode;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpriteSheetTest {
  private final Texture texture = Texture.of(new Pixels(12, 12, PixelFormat.RGBA));
  private final SpriteSheet sheet = SpriteSheet.grid(texture, 3, 2, 16, 8, 1, 2);

  @Test
  void cellsLieAfterTheMarginAndBetweenSpaces() {
    assertThat(sheet.cell(2, 1))
        .isEqualTo(Sprite.of(texture, 37, 11, 16, 8))
        .isSameAs(sheet.cell(5));
    assertThatThrownBy(() -> sheet.cell(3, 0))
        .hasMessage("the sheet has no cell in column 3 of row 0");
  }

  @ParameterizedTest
  @CsvSource({"LOOP, 01201201", "ONCE, 01222222", "PING_PONG, 01210121"})
  void everyFrameShowsForTheSameNumberOfSteps(Mode mode, String order) {
    SpriteAnimation animation = sheet.withAnimation("walk", 10, mode, 3, 4, 5).animation("walk");

    StringBuilder shown = new StringBuilder();
    float time = 0;
    for (int step = 0; step < 48; step++, time += 1 / 60f) {
      shown.append(animation.indexAt(time));
    }
    assertThat(shown.toString()).isEqualTo(order.replaceAll("\\d", "$0$0$0$0$0$0"));
    assertThat(animation.isFinished(time)).isEqualTo(mode == Mode.ONCE);
    assertThat(animation.at(Double.NaN)).isSameAs(sheet.cell(3));
  }

  @Test
  void theCornersOfANineSliceShrinkWhenTheyDoNotFit() {
    DrawList list = new DrawList();
    new Canvas(list).nineSlice(NineSlice.of(Sprite.of(texture), 2, 4, 6, 4), 10, 0, 4, 30);

    assertThat(
            IntStream.range(0, list.quadCount())
                .mapToObj(i -> list.acrossX(i) + "x" + list.downY(i)))
        .containsExactly("1.0x4.0", "3.0x4.0", "1.0x22.0", "3.0x22.0", "1.0x4.0", "3.0x4.0");
  }
}
