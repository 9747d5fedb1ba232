package dev.keel.text.unicode;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.GraphemeClusterBreak;
import com.ibm.icu.lang.UProperty;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

/** The ways around ICU give what ICU would. */
class ShortcutsTest {
  private final Icu icu = new Icu();

  @Property(tries = 20_000, seed = "7")
  void latinTextBreaksAsInIcu(
      @ForAll
          @StringLength(min = 1, max = 9)
          @Chars({
            'a', '1', ' ', '|', '-', '\u00a0', '(', '}', ')', '!', '.', '/', '"', '…', '$', '%'
          })
          String text) {
    assertThat(LatinBreaks.covers(text.toCharArray(), text.length())).isTrue();
    assertSameBreaks(text);
  }

  @Test
  void eachCharacterThatTheLatinRulesCoverBreaksAsInIcu() {
    assertThat(LatinBreaks.covers("it’s o’er".toCharArray(), 9)).isTrue();
    assertThat(LatinBreaks.covers("kings’ x".toCharArray(), 8)).isFalse();
    assertSameBreaks("it’s o’er");
    IntStream.range(0, 0x10000)
        .filter(c -> LatinBreaks.covers(new char[] {(char) c}, 1))
        .forEach(c -> assertSameBreaks("#a#1# #-#(#)#$#.##/# 1#1%#!#".replace('#', (char) c)));
  }

  @Test
  void charactersThatStandAloneJoinNoGrapheme() {
    Set<Integer> alone =
        Set.of(GraphemeClusterBreak.OTHER, GraphemeClusterBreak.CONTROL, GraphemeClusterBreak.LF);
    assertThat(IntStream.range(0, 0x10000).filter(c -> Boundaries.standsAlone((char) c)))
        .allMatch(
            c ->
                alone.contains(
                    UCharacter.getIntPropertyValue(c, UProperty.GRAPHEME_CLUSTER_BREAK)));
  }

  @Test
  void plainCharactersRaiseNoLevel() {
    Set<Integer> raising =
        Set.of(
            UCharacter.RIGHT_TO_LEFT,
            UCharacter.RIGHT_TO_LEFT_ARABIC,
            UCharacter.ARABIC_NUMBER,
            UCharacter.LEFT_TO_RIGHT_EMBEDDING,
            UCharacter.LEFT_TO_RIGHT_OVERRIDE,
            UCharacter.RIGHT_TO_LEFT_EMBEDDING,
            UCharacter.RIGHT_TO_LEFT_OVERRIDE,
            (int) UCharacter.FIRST_STRONG_ISOLATE,
            (int) UCharacter.LEFT_TO_RIGHT_ISOLATE,
            (int) UCharacter.RIGHT_TO_LEFT_ISOLATE);
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> raising.contains(UCharacter.getDirection(c))))
        .noneMatch(c -> Directions.isPlain(Character.toChars(c)[0]));
  }

  private void assertSameBreaks(String text) {
    byte[] own = new byte[text.length()];
    byte[] expected = new byte[text.length()];
    LatinBreaks.mark(text.toCharArray(), text.length(), own);
    icu.markLineBreaks(text, Locale.ROOT, expected);
    assertThat(own).as("\"%s\"", text).isEqualTo(expected);
  }
}
