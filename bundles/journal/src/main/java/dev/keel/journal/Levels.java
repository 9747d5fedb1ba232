package dev.keel.journal;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import dev.keel.api.host.LogEntry;
import dev.keel.api.host.LogLevel;
import dev.keel.api.support.PlainText;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Which entries are recorded: one level for all, and exceptions by bundle. */
final class Levels {
  private final LogLevel general;
  private final Map<String, LogLevel> byBundle = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final LogLevel lowest;

  Levels(LogLevel general, Map<String, LogLevel> byBundle) {
    this.general = general;
    this.byBundle.putAll(byBundle);
    this.lowest = byBundle.values().stream().reduce(general, Levels::lower);
  }

  /** Reads the {@code journal} settings. A bundle's level that is wrong is reported and ignored. */
  static Levels of(Config journal, Consumer<String> complain) {
    LogLevel general = named(journal.getString("level")).orElseThrow();
    Map<String, LogLevel> byBundle = new HashMap<>();
    for (Map.Entry<String, ConfigValue> setting : journal.getConfig("bundles").entrySet()) {
      // A name with dots, typed without quotes, arrives as nested objects.
      String bundle = String.join(".", ConfigUtil.splitPath(setting.getKey()));
      ConfigValue value = setting.getValue();
      named(String.valueOf(value.unwrapped()))
          .ifPresentOrElse(
              level -> byBundle.put(bundle, level), () -> complain.accept(wrong(bundle, value)));
    }
    return new Levels(general, byBundle);
  }

  static Optional<LogLevel> named(String name) {
    return Stream.of(LogLevel.values()).filter(l -> l.name().equalsIgnoreCase(name)).findFirst();
  }

  boolean admit(LogEntry entry) {
    return entry.level().compareTo(byBundle.getOrDefault(entry.origin(), general)) >= 0;
  }

  /** The lowest level that any bundle is recorded at. */
  LogLevel lowest() {
    return lowest;
  }

  private static LogLevel lower(LogLevel one, LogLevel other) {
    return one.compareTo(other) <= 0 ? one : other;
  }

  private static String wrong(String bundle, ConfigValue value) {
    return value.origin().description()
        + ": journal.bundles."
        + bundle
        + " must be trace, debug, info, warn or error, not "
        + PlainText.quote(String.valueOf(value.unwrapped()));
  }
}
