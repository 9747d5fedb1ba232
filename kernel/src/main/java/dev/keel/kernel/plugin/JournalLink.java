package dev.keel.kernel.plugin;

import dev.keel.api.Contribution;
import dev.keel.api.Published;
import dev.keel.api.host.LogSink;
import dev.keel.kernel.log.LogRouter;
import java.util.List;
import java.util.function.Consumer;

/** Connects the log to the sinks that are published. */
final class JournalLink {
  private final Published<LogSink> published;
  private final Consumer<Throwable> blame;
  private List<Contribution<LogSink>> connected = List.of();
  private int expected;

  JournalLink(Published<LogSink> published, Supervisor supervisor) {
    this.published = published;
    blame = thrown -> supervisor.blame(null, "logging", thrown);
  }

  /** While one sink is being swapped, entries are buffered for all, so that it misses none. */
  @SuppressWarnings("ReferenceEquality") // The list is the same object until it changes.
  void update(boolean provisional) {
    List<Contribution<LogSink>> now = published.all();
    if (!provisional) {
      expected = now.size();
    }
    now = now.size() < expected ? List.of() : now;
    if (now != connected) {
      connected = now;
      LogRouter.SHARED.connect(now.stream().map(Contribution::value).toList(), blame);
    }
  }
}
