package dev.keel.tools.dev;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.tools.build.Problem;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Path BASE = Path.of("/game");
  private static final Path FILE = BASE.resolve("src/A.java");

  @Test
  void anErrorHasItsPlaceItsLineAndACaret() {
    Problem problem = new Problem(FILE, 7, 11, "cannot find symbol\n  symbol: y", "\t\tint x = y;");
    assertThat(Report.lines(List.of(problem), BASE))
        .containsExactly(
            "src/A.java:7: error: cannot find symbol",
            "    int x = y;",
            "            ^",
            "  symbol: y");
  }

  @Test
  void aFloodIsCutAndATerminalIsSentNoControlCharacter() {
    Problem problem = new Problem(Path.of("/else/B.java"), 0, 0, "bad \u001b[2J", "");
    assertThat(Report.lines(Collections.nCopies(12, problem), BASE))
        .hasSize(11)
        .startsWith("/else/B.java: error: bad \\u001b[2J")
        .endsWith("and 2 more errors");
  }

  @Property(tries = 200, seed = "1")
  void theCaretIsUnderTheCulpritHoweverLongTheLine(
      @ForAll @IntRange(max = 20) int indent,
      @ForAll @IntRange(max = 300) int before,
      @ForAll @IntRange(max = 300) int after) {
    String source = "\t".repeat(indent) + "a".repeat(before) + "#" + "b".repeat(after);
    List<String> lines =
        Report.lines(List.of(new Problem(FILE, 1, indent + before + 1, "m", source)), BASE);
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('#'));
    assertThat(lines.get(1).length()).isLessThanOrEqualTo(106);
  }
}
