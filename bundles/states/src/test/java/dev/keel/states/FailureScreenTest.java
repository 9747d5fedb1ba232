package dev.keel.states;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FailureScreenTest {
  @Test
  void aMessageBreaksAtSpacesAndInsideLongWords() {
    assertThat(FailureScreen.wrap("init threw abcdefghijklm at x", 10))
        .isEqualTo("init threw\nabcdefghij\nklm at x");
  }

  @Test
  void aHugeMessageIsCutToAScreen() {
    assertThat(FailureScreen.wrap("x".repeat(1_000_000), 10).lines())
        .hasSize(12)
        .endsWith("xxxxxxx...");
  }
}
