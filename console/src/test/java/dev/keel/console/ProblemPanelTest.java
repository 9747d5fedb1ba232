package dev.keel.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProblemPanelTest {
  @Test
  void linesBreakAtSpacesAndKeepTheirIndentation() {
    assertThat(ProblemPanel.layOut("Café\n  one two three\nabcdefghijklm", 10, 9))
        .containsExactly("Cafe", "  one two", "three", "abcdefghij", "klm");
  }

  @Test
  void whatDoesNotFitIsCut() {
    assertThat(ProblemPanel.layOut("a\nb\nc\nd", 10, 3)).containsExactly("a", "b", "...");
  }
}
