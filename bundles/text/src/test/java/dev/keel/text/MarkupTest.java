package dev.keel.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import dev.keel.api.text.Box;
import dev.keel.api.text.Link;
import dev.keel.api.text.Markup;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextLayout;
import dev.keel.api.text.TextStyle;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MarkupTest {
  private static final float CELL = 1233 / 128f;

  @AutoClose private final Rig rig = new Rig();

  @Test
  void paragraphsHaveHalfALineBetweenThemAndBreaksNone() {
    TextLayout layout = layout("<p>one<BR/>two</p>\n  <p>\n  three\n</p>\n", Text.UNLIMITED);
    assertThat(Rig.lines(layout)).containsExactly("one", "two", "three");
    assertThat(layout.lineTop(1)).isEqualTo(19);
    assertThat(layout.lineTop(2)).isEqualTo(48);
    assertThat(layout.height()).isEqualTo(67);
  }

  @Test
  void aBreakKeepsItsParagraphsDirection() {
    TextLayout layout = layout("אב<br>12<p>34", 100);
    assertThat(layout.isRightToLeft(1)).isTrue();
    assertThat(layout.isRightToLeft(2)).isFalse();
  }

  @Test
  void coloursNestAndFadeWithTheCanvas() {
    TextLayout layout = layout("a<color=#f00>b<color='#00ff0080'>c</color>d</color>e", 500);
    rig.text.draw(rig.canvas.color(0x11223380), layout, 0, 0);
    assertThat(rig.quads())
        .map(Rig.Quad::color)
        .containsExactly(0x11223380, 0xff000080, 0x00ff0040, 0xff000080, 0x11223380);
    assertThat(rig.canvas.color()).isEqualTo(0x11223380);
  }

  @Test
  void aLinkHasARectangleOnEachOfItsLinesAndIsUnderlined() {
    TextLayout layout = layout("go <a href=\"a&amp;b\">to the shop</a> now", 10 * CELL);
    Link link = layout.links().get(0);

    assertThat(link.target()).isEqualTo("a&b");
    assertThat(layout.text().substring(link.start(), link.end())).isEqualTo("to the shop");
    assertThat(link.boxes())
        .containsExactly(new Box(3 * CELL, 0, 6 * CELL, 19), new Box(0, 19, 4 * CELL, 19));
    assertThat(layout.linkAt(CELL, 25)).isSameAs(link);
    assertThat(layout.linkAt(CELL, 5)).isNull();
    rig.text.draw(rig.canvas, layout, 0, 0);
    assertThat(rig.quads())
        .filteredOn(quad -> quad.texels().isEmpty())
        .map(Rig.Quad::width)
        .containsExactly(6 * CELL, 4 * CELL);
  }

  @Test
  void whatIsNoTagShowsAsItIs() {
    String odd = "1 < 2 & <b>x</b> <color=red> </color> </a> &bogus; <a href=\"open";
    assertThat(layout(odd, 900).text()).isEqualTo(odd);
    assertThat(rig.warnings).singleElement().asString().contains("\"<b>\" at index 8 is no tag");
    assertThat(layout("&lt;&#65;&#x1F600;&#9999999;&nbsp;", 900).text())
        .isEqualTo("<A😀\ufffd\u00a0");
  }

  @Test
  void plainTextIsNeverMarkupEvenWhenTheSameCharactersAreCachedAsMarkup() {
    String source = "<color=#f00>a</color>";
    assertThat(layout(source, 900).text()).isEqualTo("a");
    assertThat(rig.text.layout(source, TextStyle.MONO, 900).width())
        .isEqualTo(source.length() * CELL);
    assertThatThrownBy(() -> Markup.of("{} and {}", 1)).isInstanceOf(UsageException.class);
  }

  @Test
  void aValueCannotFinishATagOrAnEntityThatTheTemplateSeemsToOpen() {
    Markup chat = Markup.of("<color={}><{}> </{}> R&{}", "#f00", "br", "color", "lt;");

    assertThat(layout(chat.source(), 900).text()).isEqualTo("<br> </color> R&lt;");
  }

  @Test
  void anyAmountOfWhiteSpaceBeforeAParagraphIsDropped() {
    assertThat(Rig.lines(layout("one\n\n" + " ".repeat(80) + "<p>two  words", 900)))
        .containsExactly("one", "two  words");
  }

  @Test
  void linksThatAreOutOfSightAreNotUnderlined() {
    TextLayout layout = layout("<a href='x'>a</a><br>".repeat(1000), 900);
    rig.text.draw(rig.canvas, layout, 0, -5000);

    assertThat(rig.quads().stream().filter(quad -> quad.texels().isEmpty()).count())
        .isBetween(720L / 19, 720L / 19 + 8);
  }

  private TextLayout layout(String markup, float width) {
    return rig.text.layout(new Markup(markup), TextStyle.MONO, width);
  }
}
