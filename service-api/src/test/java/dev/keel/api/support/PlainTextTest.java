package dev.keel.api.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlainTextTest {
  @Test
  void noCharacterThatMovesTheCursorOrBreaksALineSurvives() {
    StringBuilder all = new StringBuilder();
    IntStream.rangeClosed(0, 0xffff).forEach(c -> all.append((char) c));
    String safe = PlainText.line(all.toString());
    assertThat(Pattern.compile("\\R|[\\p{Cc}&&[^\\t]]").matcher(safe).find()).isFalse();
  }

  @Test
  void spellsThemOutAsJavaWould() {
    assertThat(PlainText.line("a\033[2Jb\r\n" + (char) 0x202e))
        .isEqualTo("a\\u001b[2Jb\\r\\n\\u202e");
  }

  @Test
  void ordinaryTextIsNotEvenCopied() {
    String text = "C:\\Spiele\\größe\t日本語 🎮 100%s {}";
    assertThat(PlainText.line(text)).isSameAs(text);
  }

  @Property(seed = "3")
  void escapingTwiceChangesNothingMore(@ForAll String text) {
    assertThat(PlainText.line(PlainText.line(text))).isEqualTo(PlainText.line(text));
  }

  @Test
  void aLongQuotationIsCutBetweenCharacters() {
    assertThat(PlainText.quote("a" + "🎮".repeat(100)))
        .isEqualTo("\"a" + "🎮".repeat(79) + "...\"");
  }
}
