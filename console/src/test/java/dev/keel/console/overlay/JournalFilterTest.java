package dev.keel.console.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class JournalFilterTest {
  private static final LogEntry LOADED = entry(LogLevel.INFO, "game", "Level (1) is in", "");
  private static final LogEntry FAILED =
      entry(LogLevel.WARN, "game", "Level 2 failed", "EOFException");
  private static final LogEntry SHADER = entry(LogLevel.ERROR, "render-gl", "No shader", "");
  private static final List<LogEntry> ALL = List.of(LOADED, FAILED, SHADER);

  @Test
  void levelBundleAndEveryWordHaveToMatch() {
    assertThat(new JournalFilter(LogLevel.WARN, "", " ").apply(ALL))
        .containsExactly(FAILED, SHADER);
    assertThat(new JournalFilter(LogLevel.WARN, "game", "").apply(ALL)).containsExactly(FAILED);
    assertThat(new JournalFilter(LogLevel.TRACE, "", " eof LEVEL").apply(ALL))
        .containsExactly(FAILED);
    assertThat(new JournalFilter(LogLevel.TRACE, "", "(1) IS").apply(ALL)).containsExactly(LOADED);
  }

  private static LogEntry entry(LogLevel level, String origin, String message, String trace) {
    return new LogEntry(Instant.EPOCH, level, origin, "log", "main", message, trace);
  }
}
