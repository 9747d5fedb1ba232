package dev.keel.api.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
  private static final List<String> KNOWN = List.of("k.leaks", "k.list", "k.install", "e.quit");

  @ParameterizedTest
  @CsvSource({"k.lsit,k.list", "K.LIST,k.list", "k.instal,k.install", "e.quitt,e.quit"})
  void findsTheNearestName(String typed, String meant) {
    assertThat(Suggestions.didYouMean(typed, KNOWN)).isEqualTo("; did you mean " + meant + "?");
  }

  @Test
  void offersNothingThatIsFarOff() {
    assertThat(Suggestions.didYouMean("teleport", KNOWN)).isEmpty();
    assertThat(Suggestions.closest("", KNOWN)).isEmpty();
    assertThat(Suggestions.closest("k".repeat(1_000_000), KNOWN)).isEmpty();
  }

  @Property(seed = "4")
  void oneDroppedLetterIsAlwaysForgiven(
      @ForAll @AlphaChars @StringLength(min = 2, max = 20) String name,
      @ForAll @IntRange(max = 19) int place) {
    String typed = new StringBuilder(name).deleteCharAt(place % name.length()).toString();
    assertThat(Suggestions.closest(typed, List.of("0123456789", name))).contains(name);
  }
}
