package dev.keel.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineScannerTest {
  private static List<String> words(String line) {
    LineScanner scanner = new LineScanner(line);
    List<String> words = new ArrayList<>();
    while (scanner.hasNext()) {
      words.add(scanner.word());
    }
    return words;
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.strings().withChars("\"'\\ \t#/-=aé").ofMaxLength(12);
  }

  @Provide
  Arbitrary<List<String>> awkwardWords() {
    return awkward().list().ofMaxSize(5);
  }

  @Property(seed = "1")
  void anyWordsSurviveQuoting(@ForAll("awkwardWords") List<String> words, @ForAll boolean single) {
    String quote = single ? "'" : "\"";
    String line =
        words.stream()
            .map(word -> quote + word.replace(quote, quote + quote) + quote)
            .collect(Collectors.joining(" "));
    assertThat(words(line)).isEqualTo(words);
  }

  @Property(seed = "2", tries = 3000)
  void anyLineGivesWordsOrAUsageError(@ForAll("awkward") String line) {
    try {
      assertThat(String.join("", words(line)).length()).isLessThanOrEqualTo(line.length());
    } catch (UsageException e) {
      assertThat(e).hasMessageStartingWith("the quote in column");
    }
  }

  @Test
  void windowsPathsNeedNoEscaping() {
    assertThat(words("C:\\new\\table.png \"C:\\My Games\\\" \\\\server\\share \"D:\\\""))
        .containsExactly("C:\\new\\table.png", "C:\\My Games\\", "\\\\server\\share", "D:\\");
  }

  @Test
  void aQuoteInsideAWordIsACharacter() {
    assertThat(words("don't 5\" a=\"b")).containsExactly("don't", "5\"", "a=\"b");
  }

  @Test
  void aBackslashEscapesAQuoteWhereNothingElseMakesSense() {
    assertThat(words("\"say \\\"hi\\\" now\" next")).containsExactly("say \"hi\" now", "next");
  }

  @Test
  void anOptionsValueMayBeQuoted() {
    assertThat(words("--to=\"a b\" --sum=a=b --empty= x"))
        .containsExactly("--to=a b", "--sum=a=b", "--empty=", "x");
  }

  @Test
  void anOpenQuoteIsNamedByColumn() {
    assertThatThrownBy(() -> words("🎮 \"a b")).hasMessageStartingWith("the quote in column 3 ");
  }

  @Test
  void aCommentMarkerAfterACommandStandsAlone() {
    assertThat(words("a #ff8800 //host \"#\" # it's ignored"))
        .containsExactly("a", "#ff8800", "//host", "#");
    assertThat(words("a // b")).containsExactly("a");
    assertThat(List.of("", " \t", "#note", "  //note")).allMatch(LineScanner::isBlank);
    assertThat(LineScanner.isBlank("/note")).isFalse();
  }

  @Test
  void pastedSpacesAndByteOrderMarksSeparateWords() {
    assertThat(words((char) 0xfeff + "a" + (char) 0xa0 + "b\r")).containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`My  Game  `|My  Game",
        "\"My # Game\" # title|My # Game",
        "[\"a # b\", \"c\"] // list|[\"a # b\", \"c\"]",
        "\"a\" and \"b\"|\"a\" and \"b\"",
        "'tis the season|'tis the season",
        "#ff8800|#ff8800",
        "\"\"|``"
      })
  void theRestOfALineIsAsTyped(String line, String rest) {
    LineScanner scanner = new LineScanner(line);
    assertThat(scanner.rest()).isEqualTo(rest);
    assertThat(scanner.hasNext()).isFalse();
  }
}
