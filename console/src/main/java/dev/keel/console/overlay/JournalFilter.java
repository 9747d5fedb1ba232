package dev.keel.console.overlay;

import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which entries the journal window shows.
 *
 * @param bundle empty for all
 * @param search words that an entry must all have, in any letter case
 */
record JournalFilter(LogLevel lowest, String bundle, String search) {
  List<LogEntry> apply(List<LogEntry> entries) {
    List<String> words = Stream.of(search.split("\\s+")).filter(word -> !word.isEmpty()).toList();
    return entries.stream()
        .filter(entry -> entry.level().compareTo(lowest) >= 0)
        .filter(entry -> bundle.isEmpty() || bundle.equals(entry.origin()))
        .filter(entry -> words.stream().allMatch(word -> mentions(entry, word)))
        .toList();
  }

  private static boolean mentions(LogEntry entry, String word) {
    return has(entry.message(), word)
        || has(entry.origin(), word)
        || has(entry.logger(), word)
        || has(entry.thread(), word)
        || has(entry.trace(), word);
  }

  private static boolean has(String text, String word) {
    for (int at = 0; at + word.length() <= text.length(); at++) {
      if (text.regionMatches(true, at, word, 0, word.length())) {
        return true;
      }
    }
    return false;
  }
}
