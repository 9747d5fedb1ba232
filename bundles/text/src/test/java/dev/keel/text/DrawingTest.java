package dev.keel.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keel.api.assets.Asset;
import dev.keel.api.text.Align;
import dev.keel.api.text.Font;
import dev.keel.api.text.FontFile;
import dev.keel.api.text.Rendering;
import dev.keel.api.text.TextStyle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class DrawingTest {
  @AutoClose private final Rig rig = new Rig();
  private final TextStyle blocks = TextStyle.of(rig.load(Fonts.ideographs(9, true)), 16);
  private final TextStyle plainBlocks = TextStyle.of(rig.load(Fonts.ideographs(9, false)), 16);

  @Test
  void eachTexelLiesOnOnePixelAtAnyScaleAndPosition() {
    for (float scale : new float[] {1, 1.25f, 2, 3}) {
      rig.list.resize(800, 400, (int) (800 * scale), (int) (400 * scale));
      rig.nextFrame();
      rig.text.draw(rig.canvas.translate(0.3f, 0.7f), "Hamburg", 10.37f, 20.61f);
      assertThat(rig.quads())
          .hasSize(7)
          .allSatisfy(
              quad -> {
                float left = (quad.x() + 0.3f) * scale;
                float top = (quad.y() + 0.7f) * scale;
                assertThat(left).isCloseTo(Math.round(left), within(0.002f));
                assertThat(top).isCloseTo(Math.round(top), within(0.002f));
                assertThat(quad.width() * scale).isCloseTo(quad.columns(), within(0.002f));
              });
      assertThat(rig.quad(0).height()).isBetween(11f, 13f);
    }
  }

  @Test
  void hintingPutsTheTopAndFootOfALetterOnTheGrid() {
    for (int size = 11; size <= 20; size++) {
      Rig.Quad letter = rig.draw("E", TextStyle.of(size)).get(0);
      int middle = letter.columns() / 2;
      assertThat(letter.texels().get(middle) & 0xff).as("the top at %d", size).isGreaterThan(200);
      assertThat(letter.texels().get(letter.texels().size() - 1 - middle) & 0xff)
          .isGreaterThan(200);
    }
  }

  @Test
  void aPixelFontKeepsItsDotsAtWholeMultiplesHoweverItWasSaved() throws IOException {
    String commented = "COMMENT café\n" + Fonts.BDF.replace("\nBBX", "  \n\n  BBX").strip();
    for (byte[] file :
        List.of(
            Fonts.BDF.getBytes(UTF_8),
            commented.getBytes(ISO_8859_1),
            commented.replace("\n", "\r\n").getBytes(UTF_16),
            ("\ufeff" + Fonts.BDF).getBytes(UTF_8))) {
      Font font = rig.text.load(new ByteArrayInputStream(file), "dots.bdf");
      assertThat(((FontFile) font.source()).faces())
          .containsExactly(new FontFile.Face("Dots", "Regular", 3, 6, false, List.of()));
      List<Rig.Quad> quads = rig.draw("L L", TextStyle.of(font, 12));
      assertThat(quads.get(1).art()).isEqualTo("##....\n##....\n##....\n##....\n######\n######\n");
      assertThat(quads)
          .map(quad -> quad.x() + "," + quad.y())
          .containsExactly("100.0,104.0", "116.0,104.0");
      assertThat(rig.draw("L", TextStyle.of(font, 6).withOutline(1, 0xff)).get(0).art())
          .isEqualTo("###..\n###..\n#####\n#####\n#####\n");
    }
  }

  @Test
  void outlinesLieUnderAllGlyphsAndHaveTheirThickness() {
    rig.nextFrame();
    rig.text.draw(
        rig.canvas.color(0xffffff80), "II", 0, 0, TextStyle.of(40).withOutline(3, 0xff0000ff));
    List<Rig.Quad> quads = rig.quads();

    assertThat(quads)
        .map(Rig.Quad::color)
        .containsExactly(0xff000080, 0xff000080, 0xffffff80, 0xffffff80);
    assertThat(quads.get(0).width()).isEqualTo(quads.get(2).width() + 6);
    assertThat(quads.get(0).x()).isEqualTo(quads.get(2).x() - 3);
    assertThat(quads.get(0).art().lines().skip(10).findFirst().orElseThrow()).matches("\\+?#+\\+?");
  }

  @Test
  void layersOfAColourGlyphAreBlendedAndNotTinted() {
    rig.nextFrame();
    rig.text.draw(rig.canvas.color(0x00ff0040), "一丁", 0, 0, blocks);
    Rig.Quad glyph = rig.quad(0);

    assertThat(glyph.color()).isEqualTo(0xffffff40);
    assertThat(rig.quad(1).color()).as("a glyph with no layers").isEqualTo(0x00ff0040);
    assertThat(glyph.texels().get(1)).as("blue alone, top left").isEqualTo(0x0000ff80);
    assertThat(glyph.texels().get(5)).as("blue over red").isEqualTo(0x7f0080ff);
    assertThat(glyph.texels().get(14)).isZero();
  }

  @Test
  void oneDistanceFieldServesEverySizeAndMeasuresTheDistance() {
    TextStyle field = plainBlocks.withRendering(Rendering.DISTANCE_FIELD);
    Rig.Quad glyph = rig.draw("一", field.withSize(64)).get(0);
    assertThat(rig.list.run(0).distanceField().range()).isEqualTo(24);
    for (int size = 5; size < 900; size += 37) {
      rig.draw("一", field.withSize(size).withOutline(size / 20f, 0xff));
    }
    assertThat(rig.text.statistics().rasterized()).isOne();

    // Down the middle of the bar, which is 8 texels high and starts on the baseline.
    float baseline = 100 + rig.text.metrics(field.withSize(64)).baseline();
    for (int row = -9; row < 17; row++) {
      int at =
          (Math.round(baseline - glyph.y() - 0.5f) + row) * glyph.columns() + glyph.columns() / 2;
      double distance = ((glyph.texels().get(at) & 0xff) / 255.0 - 0.5) * 24;
      assertThat(distance).as("row %d", row).isCloseTo(4 - Math.abs(row + 0.5 - 4), within(0.1));
    }
  }

  @Test
  void bucketedAndTurnedTextHasFourSizesToADoubling() {
    for (float size = 16.1f; size <= 32; size += 0.1f) {
      rig.draw("一", plainBlocks.withSize(size).withRendering(Rendering.BUCKETED));
      assertThat(rig.quad(0).width()).isBetween(size, size + 2.1f);
      rig.text.draw(rig.canvas.rotate(0.2f), "一", 50, 50, plainBlocks.withSize(size));
    }
    assertThat(rig.text.statistics().rasterized()).isEqualTo(4);
  }

  @Test
  void hugeAndTinyTextKeepsItsProportions() {
    for (float size : new float[] {0.01f, 3000}) {
      rig.nextFrame();
      rig.text.draw(rig.canvas.scale(size < 1 ? 2000 : 1), "一", 0, 0, blocks.withSize(size));
      assertThat(rig.quad(0).width()).isCloseTo(size, within(size / 50));
    }
  }

  @Test
  void withoutABoxCentredTextIsCentredOnX() {
    assertThat(rig.draw("丁丁", plainBlocks.withAlign(Align.CENTER)).get(0).x()).isEqualTo(84);
    assertThat(rig.draw("丁丁", plainBlocks.withAlign(Align.RIGHT)).get(0).x()).isEqualTo(68);
  }

  @Test
  void onlyGlyphsNearTheClipAreRecorded() {
    rig.text.draw(
        rig.canvas.clip(0, 0, 100, 40), ("x".repeat(1000) + "\n").repeat(100), -3000, -500);
    assertThat(rig.list.quadCount()).isBetween(22, 250);
  }

  @Test
  void aFontIsInvisibleWhileItLoadsAndReplacedIfItFails() {
    Asset.Control<FontFile> file = new Asset.Control<>("font.ttf", "FontFile");
    TextStyle style = TextStyle.of(Font.of(file.asset()), 16);
    assertThat(rig.draw("a", style)).isEmpty();
    assertThat(rig.text.isReady(style)).isFalse();

    file.setState(Asset.State.FAILED, "missing");
    assertThat(rig.text.isReady(style)).isTrue();
    assertThat(rig.draw("a", style)).isEqualTo(rig.draw("a", TextStyle.DEFAULT)).hasSize(1);
    assertThat(rig.draw("a", TextStyle.of(Font.MONO.withFace(7), 16)))
        .isEqualTo(rig.draw("a", TextStyle.DEFAULT));
  }
}
