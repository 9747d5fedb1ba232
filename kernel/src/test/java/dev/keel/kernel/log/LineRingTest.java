package dev.keel.kernel.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.Scrollback;
import dev.keel.api.host.Scrollback.Level;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineRingTest {
  private final LineRing ring = new LineRing();

  @Test
  void theOldestLinesGoAndNumbersStay() {
    for (int i = 0; i < Scrollback.CAPACITY + 3; i++) {
      ring.add(Level.PRINT, "game", "line " + i);
    }

    assertThat(ring.first()).isEqualTo(3);
    assertThat(ring.line(2)).isNull();
    assertThat(ring.line(3).text()).isEqualTo("line 3");
    assertThat(ring.line(ring.end())).isNull();
    ring.clear();
    assertThat(ring.first()).isEqualTo(ring.end()).isEqualTo(Scrollback.CAPACITY + 3);
  }

  @Test
  void aLongLineIsCutBetweenCharacters() {
    ring.add(Level.PRINT, "game", "\uD83D\uDE00".repeat(500_000));

    assertThat(ring.line(0).text()).isEqualTo("\uD83D\uDE00".repeat(998) + "...");
  }

  @Test
  void linesThatAreWrittenTogetherStayTogether() {
    IntStream.range(0, 2000).parallel().forEach(i -> ring.add(Level.NOTE, "game", i + "\n" + i));

    assertThat(ring.end()).isEqualTo(4000);
    for (long number = 0; number < ring.end(); number += 2) {
      assertThat(ring.line(number + 1))
          .isEqualTo(new Scrollback.Line(Level.NOTE, "game", ring.line(number).text(), 0, true));
    }
  }
}
