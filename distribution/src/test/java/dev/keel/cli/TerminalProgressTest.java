package dev.keel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TerminalProgressTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(bytes, true, UTF_8);

  @Test
  void aLogGetsEachStepOnce() {
    try (TerminalProgress progress = new TerminalProgress(out, false)) {
      progress.step("Compiling");
      progress.count(1, 2);
      progress.step("Packing");
    }
    assertThat(bytes.toString(UTF_8).lines()).containsExactly("Compiling...", "Packing...");
  }

  @Test
  @Timeout(60)
  void aTerminalGetsOneLineAStepWhichMovesWhileTheWorkIsSilent() throws InterruptedException {
    try (TerminalProgress progress = new TerminalProgress(out, true)) {
      progress.step("Packing");
      progress.count(1, 4);
      while (!bytes.toString(UTF_8).contains("\rPacking... 25% ")) {
        Thread.sleep(10);
      }
      progress.step("Linking");
    }
    String[] lines = bytes.toString(UTF_8).split("\n");
    assertThat(lines).hasSize(2);
    assertThat(lines[0])
        .as("the count is blanked out")
        .matches("(?s).*\rPacking... \\d+\\.\\d s +\r?");
    assertThat(lines[1]).matches("(\rLinking... \\d+\\.\\d s)+\r?");
  }
}
