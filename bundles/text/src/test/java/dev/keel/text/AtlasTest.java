package dev.keel.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.TextureData;
import dev.keel.api.text.Font;
import dev.keel.api.text.TextStatistics;
import dev.keel.api.text.TextStyle;
import java.util.Random;
import org.joml.Vector4i;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AtlasTest {
  private static final int COUNT = 20_000;
  private static final byte[] FILE = Fonts.ideographs(COUNT, false);

  @AutoClose private final Rig rig = new Rig(2);
  private final Font font = rig.load(FILE);

  @Test
  void twentyThousandIdeographsAtThreeSizesStayInsideTheBoundAndEachShowsItself() {
    for (int size : new int[] {16, 32, 48}) {
      TextStyle style = TextStyle.of(font, size);
      for (int first = 0; first < COUNT; first += 250) {
        rig.nextFrame();
        rig.text.draw(rig.canvas, ideographs(first, 250), 0, 0, style, 1280);

        assertThat(rig.list.quadCount()).isEqualTo(250);
        assertThat(rig.text.statistics().atlasBytes()).isLessThanOrEqualTo(2 << 20);
        for (int quad = first / 250 % 25; quad < 250; quad += 25) {
          assertThat(numberOf(rig.quad(quad), size)).isEqualTo(first + quad + 1);
        }
      }
    }
    TextStatistics figures = rig.text.statistics();
    assertThat(figures.rasterized()).isEqualTo(3 * COUNT);
    assertThat(figures.evicted()).isEqualTo(3 * COUNT - figures.glyphs());
    assertThat(figures.dropped()).isZero();
  }

  @Test
  void glyphsInSteadyUseAmongAStreamOfOthersAreNeverLost() {
    Random random = new Random(5);
    TextStyle steady = TextStyle.of(font, 32);
    Font color = rig.load(Fonts.ideographs(9, true));
    StringBuilder kept = new StringBuilder();
    for (int frame = 0; frame < 300; frame++) {
      rig.nextFrame();
      // One more in each frame, so that they come to lie on every shelf.
      kept.append((char) (Fonts.FIRST_IDEOGRAPH + frame));
      rig.text.draw(rig.canvas, kept, 0, 0, steady, 1280);
      rig.text.draw(rig.canvas, ideographs(random.nextInt(COUNT - 30), 30), 0, 0, steady, 1280);
      if (frame % 100 < 10) {
        rig.text.draw(rig.canvas, "一", 0, 0, TextStyle.of(color, 20 + frame % 100));
      }
      assertThat(numberOf(rig.quad(frame / 2), 32)).isEqualTo(frame / 2 + 1);
    }
    assertThat(rig.text.statistics().evicted()).isPositive();
    assertThat(rig.text.statistics().dropped()).isZero();
    assertThat(rig.text.statistics().atlasBytes()).isLessThanOrEqualTo(2 << 20);
  }

  @Test
  void aFrameThatNeedsMoreThanTheBoundLosesGlyphsAndShowsNoWrongOne() {
    TextStyle style = TextStyle.of(font, 64);
    for (int row = 0; row < 60; row++) {
      rig.text.draw(rig.canvas, ideographs(20 * row, 20), 0, 0, style);
    }
    int drawn = rig.list.quadCount();

    assertThat(rig.text.statistics().atlasBytes()).isEqualTo(1 << 20);
    assertThat(rig.text.statistics().dropped()).isPositive().isEqualTo(1200 - drawn);
    for (int quad = 0; quad < drawn; quad += 7) {
      assertThat(numberOf(rig.quad(quad), 64)).isEqualTo(quad + 1);
    }
    assertThat(rig.draw(ideographs(5000, 10), style)).hasSize(10);
    assertThat(rig.warnings).singleElement().asString().endsWith("raise text.atlas.memory");
  }

  @Test
  void newGlyphsReachTheRendererAsOneSmallArea() {
    rig.draw("first", TextStyle.DEFAULT);
    TextureData page = rig.list.texture(0).data();
    long before = page.revision();
    rig.draw("first", TextStyle.DEFAULT);
    assertThat(page.revision()).isEqualTo(before);

    rig.draw("The quick brown fox jumps over the lazy dog", TextStyle.DEFAULT);
    Vector4i area = new Vector4i();
    assertThat(page.revision()).isEqualTo(before + 1);
    assertThat(page.changedSince(before, area)).isTrue();
    assertThat((area.z - area.x) * (area.w - area.y)).isBetween(2000, 30_000);
  }

  @Test
  void prebakedGlyphsAreThereAtAnyPositionEvenMuchLater() {
    TextStyle style = TextStyle.of(Font.BOLD, 14).withOutline(1, 0xff);
    rig.text.prebake("0123456789", style, 2);
    long baked = rig.text.statistics().rasterized();
    for (int frame = 0; frame < 4000; frame++) {
      rig.nextFrame();
    }
    assertThat(rig.text.statistics().faces()).as("no font is held for them").isZero();
    rig.text.draw(rig.canvas.scale(2), "9081726354 31415926", 3.3f, 0, style);

    assertThat(rig.list.quadCount()).isEqualTo(36);
    assertThat(rig.text.statistics().rasterized()).isEqualTo(baked);
  }

  private static String ideographs(int first, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = first; i < first + count; i++) {
      text.append((char) (Fonts.FIRST_IDEOGRAPH + i));
    }
    return text.toString();
  }

  /** Reads the squares of a glyph of {@link Fonts#ideographs}, from its bar upwards. */
  private static int numberOf(Rig.Quad quad, int size) {
    int rows = quad.texels().size() / quad.columns();
    int number = 0;
    for (int bit = 0; bit < 16; bit++) {
      int x = (bit % 4 * 256 + 96) * size / 1024;
      int y = rows - 1 - (128 + 704 - bit / 4 * 192) * size / 1024;
      number |= y >= 0 && (quad.texels().get(y * quad.columns() + x) & 0xff) > 127 ? 1 << bit : 0;
    }
    return number;
  }
}
