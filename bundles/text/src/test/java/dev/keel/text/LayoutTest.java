package dev.keel.text;

import static dev.keel.text.Rig.ids;
import static dev.keel.text.Rig.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keel.api.text.Align;
import dev.keel.api.text.Direction;
import dev.keel.api.text.Ellipsis;
import dev.keel.api.text.Font;
import dev.keel.api.text.FontMetrics;
import dev.keel.api.text.GlyphMetrics;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import dev.keel.api.text.Wrap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final TextStyle SANS = TextStyle.DEFAULT;
  private static final TextStyle MONO = TextStyle.MONO;

  /** The width of a character of DejaVu Sans Mono at 16. */
  private static final float CELL = 1233 / 128f;

  @AutoClose private final Rig rig = new Rig();
  private final TextService text = rig.text;

  @Test
  void pairsAreKernedAndLigaturesFormUnlessTurnedOff() {
    assertThat(text.width("AV", SANS))
        .isLessThan(text.width("A", SANS) + text.width("V", SANS) - 0.5f);
    assertThat(text.width("AV", SANS.withFeatures("-kern")))
        .isEqualTo(text.width("A", SANS) + text.width("V", SANS));
    assertThat(text.layout("office", SANS).glyphCount()).isEqualTo(4);
    assertThat(text.layout("office", SANS.withFeatures("kern, liga=0")).glyphCount()).isEqualTo(6);
    assertThat(text.layout("office", SANS.withLetterSpacing(1)).glyphCount()).isEqualTo(6);
    assertThat(text.width("abc", MONO.withLetterSpacing(2))).isEqualTo(3 * (CELL + 2));
  }

  @Test
  void localeAndScriptReachTheShaper() {
    assertThat(ids(text.layout("б", SANS.withLocale(Locale.forLanguageTag("sr")))))
        .isNotEqualTo(ids(text.layout("б", SANS)));
    int isolated = text.glyph('ب', SANS).id();
    assertThat(ids(text.layout("ببب", SANS))).doesNotContain(isolated);
    assertThat(ids(text.layout("ببب", SANS.withScript("Latn")))).containsOnly(isolated);
  }

  @Test
  void metricsAreThoseOfTheFontsTables() {
    FontMetrics line = text.metrics(TextStyle.of(2048));
    assertThat(
            List.of(
                line.ascent(),
                line.descent(),
                line.lineHeight(),
                line.baseline(),
                line.capHeight(),
                line.xHeight()))
        .containsExactly(1901f, 483f, 2384f, 1901f, 1493f, 1120f);
    GlyphMetrics letter = text.glyph('H', TextStyle.of(2048));
    assertThat(letter.advance()).isEqualTo(1540);
    assertThat(letter.ink().y()).isEqualTo(-1493);
    assertThat(text.glyph('中', SANS).id()).isZero();
    assertThat(text.height("", SANS, 100)).isEqualTo(19);
    assertThat(text.height("a\r\nb\n", SANS.withLineSpacing(2), 100)).isEqualTo(3 * 37);
    assertThat(text.metrics(TextStyle.of(0.5f)).lineHeight()).isCloseTo(0.582f, within(0.001f));
  }

  @Test
  void linesBreakAtWordsAndOnlyAWordThatFillsALineIsSplit() {
    assertThat(wrap("one two   three-four abcdefghijk a\u00a0b.c", MONO, 8))
        .containsExactly("one two   ", "three-", "four ", "abcdefgh", "ijk ", "a\u00a0b.c");
    assertThat(wrap("one two three", MONO.withWrap(Wrap.CHARACTER), 5))
        .containsExactly("one t", "wo th", "ree");
    assertThat(wrap("one two\nthree", MONO.withWrap(Wrap.NONE), 2))
        .containsExactly("one two", "three");
    assertThat(wrap("e\u0301e\u0301", MONO, 0)).containsExactly("e\u0301", "e\u0301");
  }

  @Test
  void ideographsBreakAnywhereButBeforeAFullStop() {
    TextStyle style = TextStyle.of(rig.load(Fonts.ideographs(9, false)), 10);
    assertThat(lines(text.layout("一丁丂。七", style, 30))).containsExactly("一丁", "丂。七");
  }

  @Test
  void aSoftHyphenShowsOnlyWhereTheLineBreaksAndOnlyIfItFits() {
    String word = "un\u00adder\u00adstand";
    assertThat(text.width(word, MONO)).isEqualTo(10 * CELL);
    TextLayout broken = text.layout(word, MONO, 6 * CELL);
    assertThat(lines(broken)).containsExactly("un\u00adder\u00ad", "stand");
    assertThat(broken.lineWidth(0)).isEqualTo(6 * CELL);
    assertThat(ids(broken)).containsOnlyOnce(text.glyph('-', MONO).id());
    assertThat(wrap(word, MONO, 5)).containsExactly("un\u00ad", "der\u00ad", "stand");
  }

  @Test
  void arabicStaysJoinedAcrossABreakInsideAWord() {
    TextLayout whole = text.layout("ببب", SANS);
    TextLayout split = text.layout("ببب", SANS, 0);
    assertThat(ids(split)).containsExactly(whole.glyphId(2), whole.glyphId(1), whole.glyphId(0));
  }

  @Test
  void alignmentFollowsEachParagraphsDirection() {
    float width = text.width("אב", SANS);
    for (Align align : Align.values()) {
      TextLayout layout = text.layout("ab\nאב", SANS.withAlign(align), 100);
      float slack = 100 - layout.lineWidth(0);
      assertThat(List.of(layout.lineLeft(0) / slack, layout.lineLeft(1) / (100 - width)))
          .isEqualTo(
              switch (align) {
                case START, JUSTIFY -> List.of(0f, 1f);
                case END -> List.of(1f, 0f);
                case LEFT -> List.of(0f, 0f);
                case CENTER -> List.of(0.5f, 0.5f);
                case RIGHT -> List.of(1f, 1f);
              });
    }
    assertThat(text.layout("ab!", SANS.withDirection(Direction.RIGHT_TO_LEFT)).glyphIndex(0))
        .isEqualTo(2);
  }

  @Test
  void justifiedLinesFillTheBoxButForTheLast() {
    TextLayout layout = text.layout("a b c dddd e", MONO.withAlign(Align.JUSTIFY), 8 * CELL);
    assertThat(layout.caretX(2)).isCloseTo(3.5f * CELL, within(0.001f));
    assertThat(layout.caretX(5)).isCloseTo(8 * CELL, within(0.001f));
    assertThat(layout.lineWidth(1)).isEqualTo(6 * CELL);
  }

  @Test
  void anEllipsisEndsWhatDoesNotFit() {
    TextStyle label = MONO.onOneLine();
    assertThat(wrap("one two three", label, 13)).containsExactly("one two three");
    assertThat(text.layout("one two three", label, 13 * CELL).isTruncated()).isFalse();
    assertThat(wrap("one two three", label, 11)).containsExactly("one two th");
    assertThat(wrap("one two three", label, 9)).containsExactly("one two");
    assertThat(wrap("one two three", label.withEllipsis(Ellipsis.WORD), 11))
        .containsExactly("one two");
    assertThat(wrap("onetwothree", label.withEllipsis(Ellipsis.WORD), 5)).containsExactly("onet");
    assertThat(wrap("one\ntwo", label, 9)).containsExactly("one");
    assertThat(wrap("one two three four", MONO.withMaxLines(2).withEllipsis(Ellipsis.CHARACTER), 8))
        .containsExactly("one two ", "three f");
    assertThat(wrap("one two three four", MONO.withMaxLines(2), 8))
        .containsExactly("one two ", "three ");

    int dots = text.glyph('…', SANS).id();
    TextLayout latin = text.layout("one two three", SANS.onOneLine(), 50);
    assertThat(latin.isTruncated()).isTrue();
    assertThat(ids(latin)).endsWith(dots);
    assertThat(ids(text.layout("שלום עולם ומלואו", SANS.onOneLine(), 50))).startsWith(dots);
  }

  @Test
  void tabsReachTheNextStop() {
    TextLayout layout = text.layout("a\tb\t\tabcd\tc", MONO);
    assertThat(IntStream.of(2, 5, 10).mapToObj(index -> layout.caretX(index) / CELL))
        .containsExactly(4f, 12f, 20f);
  }

  @Test
  void whatAFontLacksComesFromItsFallbacksAndThenFromTheDefault() {
    Font ideographs = rig.load(Fonts.ideographs(9, false));
    TextLayout layout =
        text.layout("a丁א\u0f00", TextStyle.of(Font.MONO.withFallback(ideographs), 16));
    assertThat(ids(layout))
        .containsExactly(text.glyph('a', MONO).id(), 2, text.glyph('א', SANS).id(), 0);
    assertThat(layout.glyphAdvance(1)).isEqualTo(16);
  }

  @Test
  void aCaretStandsInsideALigatureAndNeverInsideAGrapheme() {
    TextLayout ligature = text.layout("ffi", SANS);
    assertThat(ligature.caretX(1)).isCloseTo(ligature.width() / 3, within(0.001f));

    String mixed = "ae\u0301👩‍👩‍👧🇩🇪\r\nक्षि";
    List<Integer> forwards = new ArrayList<>();
    for (int at = 0; at < mixed.length(); at = text.graphemeAfter(mixed, at)) {
      forwards.add(at);
      assertThat(text.graphemeBefore(mixed, text.graphemeAfter(mixed, at))).isEqualTo(at);
    }
    assertThat(forwards).containsExactly(0, 1, 3, 11, 15, 17);
    assertThat(text.graphemeBefore(mixed, 4)).isEqualTo(3);
    TextLayout layout = text.layout(mixed, SANS);
    assertThat(layout.caretX(7)).isEqualTo(layout.caretX(3));
    assertThat(IntStream.range(-5, 200).map(x -> layout.indexAt(x, 0)).distinct())
        .containsExactly(0, 1, 3, 11, 15);
  }

  @Test
  void arrowsMoveAcrossTheScreenAndASelectionSplitsWhereTheDirectionChanges() {
    TextLayout layout = text.layout("abאבגcd\nz", SANS);
    assertThat(IntStream.iterate(0, layout::caretRight).limit(11))
        .containsExactly(0, 1, 2, 4, 3, 5, 6, 7, 8, 9, 9);
    assertThat(IntStream.iterate(9, layout::caretLeft).limit(11))
        .containsExactly(9, 8, 7, 6, 5, 3, 4, 2, 1, 0, 0);

    float[] boxes = new float[8];
    assertThat(layout.selection(3, 1, boxes)).isEqualTo(2);
    assertThat(boxes[0]).isEqualTo(layout.caretX(1));
    assertThat(boxes[0] + boxes[2]).isEqualTo(layout.caretX(2));
    assertThat(boxes[4]).isEqualTo(layout.caretX(3));
    assertThat(boxes[4] + boxes[6]).isEqualTo(layout.caretX(5));
    assertThat(layout.graphemeAt(boxes[4] + 1, 5)).isEqualTo(2);
    assertThat(layout.graphemeAt(-1, 5)).isEqualTo(-1);
    assertThat(layout.selection(0, 7, boxes)).isEqualTo(2);
    assertThat(boxes[2] + boxes[6]).isEqualTo(layout.lineWidth(0));
    assertThat(layout.selection(6, 99, new float[0])).as("one box for each line").isEqualTo(2);
  }

  private List<String> wrap(String content, TextStyle style, int cells) {
    return lines(text.layout(content, style, cells * CELL));
  }
}
