package dev.keel.journal;

import dev.keel.api.host.LogEntry;
import dev.keel.api.support.PlainText;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Iterator;
import java.util.Locale;

/**
 * An entry as text. Only an entry's first line begins in the first column, so nothing that is
 * logged can pass for another entry.
 */
final class EntryFormat {
  static final String CONTINUATION = "    | ";

  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  private EntryFormat() {}

  /** One or more lines, each with its line feed. */
  static String format(LogEntry entry) {
    StringBuilder text = new StringBuilder(128 + entry.message().length());
    TIME.formatTo(entry.time(), text);
    String level = entry.level().name();
    text.append(' ').append(level).append(level.length() < 5 ? "  " : " ");
    text.append(PlainText.line(entry.origin()));
    text.append(" [").append(PlainText.line(entry.thread())).append("] ");
    text.append(PlainText.line(entry.logger())).append(": ");
    Iterator<String> message = entry.message().lines().iterator();
    text.append(message.hasNext() ? PlainText.line(message.next()) : "").append('\n');
    message.forEachRemaining(line -> continueWith(line, text));
    entry.trace().lines().forEach(line -> continueWith(line, text));
    return text.toString();
  }

  private static void continueWith(String line, StringBuilder text) {
    text.append(CONTINUATION).append(PlainText.line(line)).append('\n');
  }
}
