package dev.keel.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.lwjgl.util.freetype.FreeType.FT_Get_Next_Char;

import dev.keel.api.text.Font;
import dev.keel.api.text.FontFile;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import dev.keel.text.font.BuiltInFonts;
import dev.keel.text.font.Face;
import dev.keel.text.font.FreeTypeLibrary;
import dev.keel.text.font.Styles;
import dev.keel.text.raster.Rasterizer;
import dev.keel.text.raster.Recipe;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lwjgl.BufferUtils;

/** Real fonts of every kind. */
class FontCorpusTest {
  @AutoClose private final Rig rig = new Rig();

  @TestFactory
  Stream<DynamicTest> everyFaceOfEveryFontDraws() throws IOException {
    try (Stream<Path> files = Files.walk(Corpus.path("fonts"))) {
      List<Path> fonts =
          files.filter(file -> file.toString().matches(".*\\.([to]t[fc]|bdf)")).sorted().toList();
      assertThat(fonts).hasSizeGreaterThan(45);
      return fonts.stream()
          .map(file -> dynamicTest(file.getFileName().toString(), () -> drawsItsOwnGlyphs(file)));
    }
  }

  @Test
  void theFacesOfACollectionDiffer() throws IOException {
    Font font = load("NotoSans.ttc");
    assertThat(((FontFile) font.source()).faces())
        .map(FontFile.Face::style)
        .containsExactly("Bold", "Regular", "Italic", "Bold Italic");
    assertThat(ink("H", font)).isGreaterThan(1.4 * ink("H", font.withFace(1)));
  }

  @Test
  void anAxisChangesBothPicturesAndAdvancesAndIsClamped() throws IOException {
    Font font = load("Cantarell-VF.otf");
    FontFile.Axis axis = ((FontFile) font.source()).faces().get(0).axes().get(0);
    Font thin = font.withAxis("wght", axis.min());
    Font heavy = font.withAxis("wght", axis.max());

    assertThat(axis.tag()).isEqualTo("wght");
    assertThat(ink("m", heavy)).isGreaterThan(3 * ink("m", thin));
    assertThat(rig.text.width("m", TextStyle.of(heavy, 32)))
        .isGreaterThan(rig.text.width("m", TextStyle.of(thin, 32)));
    assertThat(ink("m", font.withAxis("wght", 99_999).withAxis("none", 1)))
        .isEqualTo(ink("m", heavy));
  }

  @Test
  void colourGlyphsOfEachTableHaveTheirColoursAndTheirSize() throws IOException {
    for (String name :
        List.of(
            "NotoColorEmoji.subset.ttf",
            "NotoColrEmojiGlyf-Regular.subset.ttf",
            "BungeeColor-Regular.ttf")) {
      Font font = load(name);
      String sample =
          name.startsWith("Bungee") ? "K" : Character.toString(mapped(font, 0x2049, 1)[0]);
      for (float size : new float[] {32, 150}) {
        Rig.Quad quad = rig.draw(sample, TextStyle.of(font, size)).get(0);
        assertThat(quad.height()).as(name).isBetween(size * 0.6f, size * 1.4f);
        assertThat(quad.texels())
            .as(name)
            .anyMatch(
                texel ->
                    (texel & 0xff) == 255 && Math.abs((texel >>> 24) - (texel >>> 8 & 0xff)) > 60);
      }
    }
  }

  @Test
  void anEmojiPrefersAColourFontUnlessItAsksForText() throws IOException {
    TextStyle style = TextStyle.of(Font.SANS.withFallback(load("NotoColorEmoji.subset.ttf")), 32);
    assertThat(rig.text.glyph(0x2049, TextStyle.DEFAULT).id()).isNotZero();
    assertThat(isWhite(rig.draw("\u2049", style).get(0))).isTrue();
    assertThat(isWhite(rig.draw("\u2049\ufe0f", style).get(0))).isFalse();
    assertThat(isWhite(rig.draw("8", style).get(0))).isTrue();
  }

  @Test
  void fallbacksFillInEachScriptWithItsOwnShaping() throws IOException {
    Font devanagari = load("NotoSansDevanagari-Regular.ttf");
    Font chain =
        load("Roboto-Regular.ttf")
            .withFallback(
                load("NotoSansThai-Regular.ttf"), devanagari, load("NotoSerifCJKsc-Regular.otf"));

    assertThat(Rig.ids(rig.text.layout("oनमस्ते中สวัสดี", TextStyle.of(chain, 20))))
        .containsExactly(84, 44, 50, 215, 40, 75, 789, 110, 134, 45, 110, 12, 94);
  }

  @Test
  void aLocaleChoosesItsLetterForms() throws IOException {
    TextStyle serif = TextStyle.of(load("SourceSerif4-Regular.otf"), 20);
    assertThat(Rig.ids(rig.text.layout("б", serif.withLocale(Locale.forLanguageTag("sr")))))
        .isNotEqualTo(Rig.ids(rig.text.layout("б", serif.withLocale(Locale.forLanguageTag("ru")))));
  }

  @Test
  void thaiWrapsBetweenWordsWithoutSpaces() throws IOException {
    TextStyle thai = TextStyle.of(load("NotoSansThai-Regular.ttf"), 20);
    TextLayout layout = rig.text.layout("ภาษาไทยง่าย", thai, rig.text.width("ภาษาไท", thai));
    assertThat(Rig.lines(layout).get(0)).isEqualTo("ภาษา");
  }

  @Test
  void realIdeographsAtFiveSizesStayInsideTheBound() throws IOException {
    Font font = load("NotoSerifCJKsc-Regular.otf");
    int[] all = mapped(font, 0x4e00, 4000);
    try (Rig small = new Rig(3)) {
      for (int size : new int[] {12, 14, 17, 20, 28}) {
        for (int from = 0; from < all.length; from += 400) {
          small.nextFrame();
          small.text.draw(
              small.canvas,
              new String(all, from, Math.min(400, all.length - from)),
              0,
              0,
              TextStyle.of(font, size),
              1200);
          assertThat(small.text.statistics().atlasBytes()).isLessThanOrEqualTo(3 << 20);
        }
      }
      assertThat(small.text.statistics().rasterized()).isGreaterThan(15_000);
      assertThat(small.text.statistics().evicted()).isPositive();
      assertThat(small.text.statistics().dropped()).isZero();
    }
  }

  private void drawsItsOwnGlyphs(Path file) throws IOException {
    Font font = rig.text.load(file);
    for (int index = 0; index < ((FontFile) font.source()).faces().size(); index++) {
      TextStyle style = TextStyle.of(font.withFace(index), 24);
      int[] codePoints = mapped(style.font(), 0x21, 20);
      List<Rig.Quad> quads = rig.draw(new String(codePoints, 0, codePoints.length), style);
      try (FreeTypeLibrary library = new FreeTypeLibrary();
          Styles styles = new Styles(library, new BuiltInFonts(), Assertions::fail);
          Rasterizer rasterizer = new Rasterizer(library, Assertions::fail)) {
        Face face = styles.resolve(style, 0).faces().get(0);
        boolean hasInk =
            IntStream.of(codePoints).anyMatch(c -> face.inkOf(face.glyphOf(c)).width() > 0);
        assertThat(face.name()).isEqualTo(file.toString());
        assertThat(codePoints).isNotEmpty();
        if (hasInk) {
          assertThat(quads).anyMatch(quad -> quad.ink() > 1);
        } else {
          System.out.println(file.getFileName() + " has only blank glyphs");
        }
        for (int glyph = 0; glyph < Math.min(60, face.freeType().num_glyphs()); glyph++) {
          rasterizer.render(face, Recipe.with(Recipe.of(Recipe.Kind.FITTED, 24, 0), glyph, 0));
        }
        assertThat(rig.warnings).isEmpty();
      }
    }
  }

  /** The first code points that the font itself has. */
  private static int[] mapped(Font font, int from, int most) {
    try (FreeTypeLibrary library = new FreeTypeLibrary();
        Styles styles = new Styles(library, new BuiltInFonts(), Assertions::fail)) {
      Face face = styles.resolve(TextStyle.of(font, 16), 0).faces().get(0);
      IntStream.Builder found = IntStream.builder();
      IntBuffer glyph = BufferUtils.createIntBuffer(1);
      long code = from - 1L;
      for (int count = 0; count < most; count++) {
        code = FT_Get_Next_Char(face.freeType(), code, glyph);
        if (glyph.get(0) == 0) {
          break;
        }
        found.add((int) code);
      }
      return found.build().toArray();
    }
  }

  private static boolean isWhite(Rig.Quad quad) {
    return quad.texels().stream().allMatch(texel -> texel >>> 8 == 0xffffff);
  }

  private double ink(String text, Font font) {
    return rig.draw(text, TextStyle.of(font, 32)).get(0).ink();
  }

  private Font load(String name) throws IOException {
    return rig.text.load(Corpus.path("fonts/" + name));
  }
}
