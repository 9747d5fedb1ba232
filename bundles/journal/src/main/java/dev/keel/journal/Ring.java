package dev.keel.journal;

import dev.keel.api.host.LogEntry;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The newest entries. Every version of the journal shares one deque, and locks on it. */
final class Ring {
  /** Bounds the memory of a ring that is full of dumps. */
  static final int MAX_TEXT = 8192;

  private final Deque<LogEntry> entries;
  private volatile int capacity = Integer.MAX_VALUE;

  Ring(Deque<LogEntry> entries) {
    this.entries = entries;
  }

  void resize(int capacity) {
    this.capacity = capacity;
    synchronized (entries) {
      while (entries.size() > capacity) {
        entries.removeFirst();
      }
    }
  }

  void add(LogEntry entry) {
    LogEntry bounded = bounded(entry);
    synchronized (entries) {
      if (entries.size() >= capacity) {
        entries.removeFirst();
      }
      entries.addLast(bounded);
    }
  }

  @Nullable LogEntry newest() {
    synchronized (entries) {
      return entries.peekLast();
    }
  }

  /** At most {@code count} entries, oldest first. */
  List<LogEntry> tail(int count) {
    synchronized (entries) {
      LogEntry[] tail = new LogEntry[Math.min(count, entries.size())];
      Iterator<LogEntry> newestFirst = entries.descendingIterator();
      for (int i = tail.length - 1; i >= 0; i--) {
        tail[i] = newestFirst.next();
      }
      return List.of(tail);
    }
  }

  private static LogEntry bounded(LogEntry entry) {
    if (entry.message().length() <= MAX_TEXT && entry.trace().length() <= MAX_TEXT) {
      return entry;
    }
    return new LogEntry(
        entry.time(),
        entry.level(),
        entry.origin(),
        entry.logger(),
        entry.thread(),
        cut(entry.message()),
        cut(entry.trace()));
  }

  private static String cut(String text) {
    if (text.length() <= MAX_TEXT) {
      return text;
    }
    int end = Character.isLowSurrogate(text.charAt(MAX_TEXT)) ? MAX_TEXT - 1 : MAX_TEXT;
    return text.substring(0, end) + "... (" + (text.length() - end) + " more characters)";
  }
}
