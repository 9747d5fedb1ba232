package dev.keel.console.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LetteringTest {
  @Test
  void linesBreakAtSpacesAndKeepTheirIndentation() {
    assertThat(Lettering.layOut("Café\n  one two three\nabcdefghijklm", 10, 9))
        .containsExactly("Cafe", "  one two", "three", "abcdefghij", "klm");
  }

  @Test
  void whatDoesNotFitIsCut() {
    assertThat(Lettering.layOut("a\nb\nc\nd", 10, 3)).containsExactly("a", "b", "...");
  }
}
