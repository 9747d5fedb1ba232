package dev.keel.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class EntryFormatTest {
  @Test
  void furtherLinesAndTheTraceAreIndented() {
    LogEntry entry =
        new LogEntry(
            Entries.NOON, LogLevel.WARN, "game", "demo.Game", "main", "a\r\nb", "Oops\n\tat X\n");
    assertThat(EntryFormat.format(entry))
        .isEqualTo(
            """
            2026-03-01T12:00:00.000Z WARN  game [main] demo.Game: a
                | b
                | Oops
                | \tat X
            """);
  }

  @Provide
  Arbitrary<String> forgery() {
    return Arbitraries.of(
            "\n",
            "\r",
            "\f",
            "\013",
            "\205",
            "\033[1G",
            "\b",
            String.valueOf((char) 0x2028),
            "2026-03-01T12:00:00.000Z ERROR kernel [main] x: forged")
        .list()
        .ofMaxSize(5)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1")
  void noFieldCanBeginAnotherEntry(@ForAll("forgery") String text) {
    String written =
        EntryFormat.format(new LogEntry(Entries.NOON, LogLevel.INFO, text, text, text, text, text));
    assertThat(Pattern.compile("\\R").splitAsStream(written).skip(1))
        .allMatch(line -> line.startsWith(EntryFormat.CONTINUATION));
    assertThat(written).endsWith("\n").doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
  }
}
