package dev.keel.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.text.Align;
import dev.keel.api.text.Direction;
import dev.keel.api.text.Ellipsis;
import dev.keel.api.text.Font;
import dev.keel.api.text.Markup;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import dev.keel.api.text.Wrap;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class LayoutPropertiesTest implements AutoCloseable {
  private final Rig rig = new Rig();
  private final Text text = rig.text;

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a", "AV", "office", " ", " ", "  ", "-", ".", "(", ")", "12", "\t", "\n", "\r\n",
            "\u00ad", "e\u0301", "\u0301", "שלום", "سلام", "لا", "中文", "。", "ไทย", "क्षि", "👩‍👧",
            "🇩🇪", "\u200d", "\u202e", "\u202c", "\u2067", "\u2069", "\ud800", "\udc00", "\0",
            "\u2029", "\u0600", "L", "<", ">", "&", "\"", "<br>", "&lt;", "{}")
        .list()
        .ofMaxSize(16)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<TextStyle> styles() {
    Font pixels = rig.load(Fonts.BDF.getBytes(StandardCharsets.UTF_8));
    return Combinators.combine(
            Arbitraries.of(Font.SANS, Font.MONO, pixels),
            Arbitraries.of(Align.class),
            Arbitraries.of(Direction.class),
            Arbitraries.of(Wrap.WORD, Wrap.CHARACTER),
            Arbitraries.of(0f, 1.5f))
        .as(
            (font, align, direction, wrap, spacing) ->
                TextStyle.of(font, 16)
                    .withAlign(align)
                    .withDirection(direction)
                    .withWrap(wrap)
                    .withLetterSpacing(spacing));
  }

  @Property(tries = 1500, seed = "1")
  void linesHoldAllTheTextInOrderAndFitTheirBox(
      @ForAll("texts") String content,
      @ForAll("styles") TextStyle style,
      @ForAll @IntRange(max = 200) int width) {
    TextLayout layout = text.layout(content, style, width);

    assertThat(String.join("", Rig.lines(layout)))
        .isEqualTo(content.replaceAll("[\r\n\u2029]", ""));
    for (int line = 0; line < layout.lineCount(); line++) {
      String own = content.substring(layout.lineStart(line), layout.lineEnd(line));
      if (!own.substring(text.graphemeAfter(own, 0)).matches("[ \t]*")) {
        assertThat(layout.lineWidth(line)).as("line %d", line).isLessThanOrEqualTo(width + 0.05f);
      }
    }
    text.draw(rig.canvas, layout, 0, 0);
    rig.nextFrame();
  }

  @Property(tries = 1500, seed = "2")
  void aClickOnACaretFindsACaretInThatPlace(
      @ForAll("texts") String content,
      @ForAll("styles") TextStyle style,
      @ForAll @IntRange(max = 200) int width) {
    TextLayout layout = text.layout(content, style, width);
    for (int index = 0; index <= content.length(); index++) {
      int found = layout.indexAt(layout.caretX(index), layout.caretY(index) + 1);
      assertThat(layout.lineOf(found)).isEqualTo(layout.lineOf(index));
      assertThat(layout.caretX(found)).isEqualTo(layout.caretX(index));
      assertThat(layout.caretLeft(index)).isBetween(0, content.length());
      assertThat(layout.caretRight(index)).isBetween(0, content.length());
    }
  }

  @Property(tries = 700, seed = "3")
  void textFitsItsOwnWidthAndAnEllipsisKeepsItInsideLess(
      @ForAll("texts") String content,
      @ForAll("styles") TextStyle style,
      @ForAll @IntRange(min = 40, max = 200) int width) {
    TextLayout free = text.layout(content, style);
    assertThat(Rig.lines(text.layout(content, style, free.width()))).isEqualTo(Rig.lines(free));

    for (Ellipsis ellipsis : new Ellipsis[] {Ellipsis.CHARACTER, Ellipsis.WORD}) {
      TextLayout cut = text.layout(content, style.onOneLine().withEllipsis(ellipsis), width);
      assertThat(cut.lineCount()).isOne();
      assertThat(cut.width()).isLessThanOrEqualTo(width + 0.05f);
      assertThat(
              text.layout(content, style.withMaxLines(2).withEllipsis(ellipsis), width).lineCount())
          .isLessThanOrEqualTo(2);
    }
  }

  @Property(tries = 500, seed = "4")
  void aValueInMarkupStaysTextAndAnyMarkupCanBeLaidOut(@ForAll("texts") String content) {
    TextLayout layout =
        text.layout(
            Markup.of("<a href=\"{}\">[{}]</a>", content, content),
            TextStyle.DEFAULT,
            Text.UNLIMITED);
    assertThat(layout.text()).isEqualTo("[" + content + "]");
    assertThat(layout.links()).singleElement().extracting(link -> link.target()).isEqualTo(content);
    assertThat(text.layout(new Markup(content), TextStyle.DEFAULT, 60).lineCount()).isPositive();
  }

  @Override
  public void close() {
    rig.close();
  }
}
