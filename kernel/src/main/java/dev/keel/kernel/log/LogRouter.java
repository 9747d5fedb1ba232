package dev.keel.kernel.log;

import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.host.LogSink;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands log entries to the published sinks, and buffers them while there is none. */
public final class LogRouter {
  /** The process's router. It is static because SLF4J's binding is. */
  public static final LogRouter SHARED = new LogRouter();

  static final int CAPACITY = 100_000;
  private static final int MAX_ECHOES = 4;

  private final Deque<LogEntry> buffer = new ArrayDeque<>();
  private volatile List<LogSink> sinks = List.of();
  private volatile boolean full;
  private Consumer<Throwable> blame = thrown -> {};
  private boolean delivering;
  private long dropped;

  LogRouter() {}

  /**
   * Replaces the sinks. Once this returns, no former sink is called again.
   *
   * @param blame is told what a sink throws, on the thread that logged
   */
  public synchronized void connect(List<LogSink> sinks, Consumer<Throwable> blame) {
    this.sinks = List.copyOf(sinks);
    this.blame = blame;
    deliver();
  }

  /** Logs on behalf of a bundle or the kernel. */
  public void log(
      LogLevel level, String origin, String logger, String message, @Nullable Throwable thrown) {
    if (isEnabled(level)) {
      String trace = thrown == null ? "" : Text.trace(thrown);
      String thread = Thread.currentThread().getName();
      accept(new LogEntry(Instant.now(), level, origin, logger, thread, message, trace));
    }
  }

  boolean isEnabled(LogLevel level) {
    List<LogSink> current = sinks;
    if (current.isEmpty()) {
      // A full buffer means that no journal is coming soon, so stop paying for the chatter.
      return !full || level.compareTo(LogLevel.INFO) >= 0;
    }
    for (int i = 0; i < current.size(); i++) {
      try {
        if (level.compareTo(current.get(i).threshold()) >= 0) {
          return true;
        }
      } catch (RuntimeException | LinkageError e) {
        return true; // Delivery meets the same fault, and blames the sink for it.
      }
    }
    return false;
  }

  private synchronized void accept(LogEntry entry) {
    if (buffer.size() == CAPACITY) {
      buffer.removeFirst();
      dropped++;
      full = true;
    }
    buffer.addLast(entry);
    deliver();
  }

  private void deliver() {
    if (delivering || sinks.isEmpty()) {
      return;
    }
    if (dropped > 0) {
      String message = dropped + " older entries were dropped while no journal ran";
      buffer.addFirst(new LogEntry(Instant.now(), LogLevel.WARN, "kernel", "log", "", message, ""));
      dropped = 0;
    }
    full = false;
    delivering = true;
    try {
      // A sink may log too, but cannot keep this loop going by doing so.
      for (int left = buffer.size() + MAX_ECHOES;
          left > 0 && !buffer.isEmpty() && offer(buffer.getFirst());
          left--) {
        buffer.removeFirst();
      }
    } finally {
      delivering = false;
    }
  }

  /** Returns whether any sink is left that has seen the entry. */
  private boolean offer(LogEntry entry) {
    for (LogSink sink : sinks) {
      try {
        if (entry.level().compareTo(sink.threshold()) >= 0) {
          sink.accept(entry);
        }
      } catch (RuntimeException | Error e) {
        sinks = sinks.stream().filter(other -> other != sink).toList();
        blame.accept(e);
      }
    }
    return !sinks.isEmpty();
  }
}
