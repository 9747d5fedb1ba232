package dev.keel.console;

import dev.keel.api.Plugin;
import dev.keel.api.UsageException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Counts objects with the JVM's own histogram of the heap. That is exact, covers every type, and
 * costs nothing until it is asked for.
 */
final class ObjectCensus {
  private static final String API = Plugin.class.getPackageName() + ".";
  private static final Pattern ROW =
      Pattern.compile("(?m)^ *\\d+: +(\\d+) +(\\d+) +([^\\s\\[]\\S*)");

  /**
   * @param bytes of the objects themselves, without what they refer to
   */
  record Count(String type, long objects, long bytes) {}

  private ObjectCensus() {}

  /**
   * By name, so that two counts can be compared. The versions of a class that swaps have loaded
   * count as one.
   *
   * @param text part of a class's name, or empty for the types of the API
   */
  static List<Count> take(String text) {
    String wanted = text.toLowerCase(Locale.ROOT);
    Map<String, Count> counts = new HashMap<>();
    for (Matcher row = ROW.matcher(histogram()); row.find(); ) {
      String name = row.group(3);
      if (text.isEmpty() ? isEngineObject(name) : name.toLowerCase(Locale.ROOT).contains(wanted)) {
        String type = text.isEmpty() ? name.substring(API.length()).replace('$', '.') : name;
        counts.merge(
            type,
            new Count(type, Long.parseLong(row.group(1)), Long.parseLong(row.group(2))),
            (a, b) -> new Count(type, a.objects() + b.objects(), a.bytes() + b.bytes()));
      }
    }
    return counts.values().stream().sorted(Comparator.comparing(Count::type)).toList();
  }

  /** Constants, lambdas and the API's private parts would only bury the rest. */
  private static boolean isEngineObject(String name) {
    if (!name.startsWith(API)) {
      return false;
    }
    try {
      Class<?> type = Class.forName(name, false, Plugin.class.getClassLoader());
      return Modifier.isPublic(type.getModifiers()) && !type.isEnum();
    } catch (ClassNotFoundException lambda) {
      return false;
    }
  }

  private static String histogram() {
    try {
      return (String)
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "gcClassHistogram",
                  new Object[] {new String[0]},
                  new String[] {String[].class.getName()});
    } catch (JMException e) {
      throw new UsageException(
          "this Java cannot count objects; that takes HotSpot and jdk.management with jdk.jfr");
    }
  }
}
