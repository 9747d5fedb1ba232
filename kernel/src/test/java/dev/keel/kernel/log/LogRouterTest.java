package dev.keel.kernel.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.host.LogSink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LogRouterTest {
  private final LogRouter router = new LogRouter();
  private final List<String> seen = new ArrayList<>();

  private void log(String message) {
    router.log(LogLevel.INFO, "game", "test", message, null);
  }

  private void connect(Consumer<LogEntry> also) {
    LogSink sink =
        new LogSink() {
          @Override
          public void accept(LogEntry entry) {
            also.accept(entry);
            seen.add(entry.message());
          }

          @Override
          public LogLevel threshold() {
            return LogLevel.INFO;
          }
        };
    router.connect(List.of(sink), thrown -> seen.add(thrown.toString()));
  }

  @Test
  void aFullBufferDropsTheOldestAndSaysSo() {
    IntStream.range(0, LogRouter.CAPACITY + 2).forEach(i -> log("" + i));
    connect(entry -> {});

    assertThat(seen.subList(0, 2))
        .containsExactly("2 older entries were dropped while no journal ran", "2");
    assertThat(seen).hasSize(LogRouter.CAPACITY + 1);
  }

  @Test
  void whatASinkLogsArrivesAfterTheEntryThatCausedIt() {
    connect(
        entry -> {
          if (entry.message().equals("first")) {
            log("echo");
          }
        });
    log("first");

    assertThat(seen).containsExactly("first", "echo");
  }

  @Test
  void aSinkThatAlwaysLogsCannotHoldTheCaller() {
    connect(entry -> log("echo"));
    log("first");

    assertThat(seen).hasSizeLessThan(10);
  }
}
