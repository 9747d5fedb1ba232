package dev.keel.api.support;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Estimates from HOCON text how long the library will take over it. Each statement that returns to
 * a key copies all that the key holds, so a megabyte of {@code a.x = 1} lines would take a quarter
 * of an hour.
 */
final class Effort {
  static final int MAX_SUBSTITUTIONS = 10_000;

  /** In copied fields: some 7,000 statements under one key, or 700 appends to it. */
  private static final double MAX_COPIES = 25e6;

  private static final String KEY_ENDS = ".=:{}[],+#\n";

  /** The inside of a pair of braces or brackets. */
  private static final class Scope {
    final boolean isList;
    final Map<String, Integer> fieldsByKey = new HashMap<>();
    String key = "";
    int fields;

    Scope(boolean isList) {
      this.isList = isList;
    }

    void count(int more) {
      fields += more;
      fieldsByKey.merge(key, more, Integer::sum);
    }
  }

  private double copies;
  private int substitutions;

  /** Adds a file to those counted so far, and refuses it if they are too much together. */
  void add(String text, String name) throws IOException {
    Deque<Scope> outer = new ArrayDeque<>();
    Scope scope = new Scope(false);
    boolean atKey = true;
    // Deeper nesting is refused by the caller.
    for (int at = 0; at < text.length() && outer.size() <= Hocon.MAX_DEPTH; ) {
      char c = text.charAt(at);
      int next = at + 1;
      if (c == '#' || text.startsWith("//", at)) {
        next = until(text, "\n", at);
      } else if (text.startsWith("${", at)) {
        substitutions++;
        next = until(text, "}", at) + 1;
      } else if (text.startsWith("+=", at)) {
        copies += Math.pow(scope.fieldsByKey.getOrDefault(scope.key, 0), 2) / 5;
      } else if (c == '{' || c == '[') {
        outer.push(scope);
        scope = new Scope(c == '[');
        atKey = true;
      } else if ((c == '}' || c == ']') && !outer.isEmpty()) {
        int fields = scope.isList ? 0 : scope.fields;
        scope = outer.pop();
        scope.count(fields);
        atKey = false;
      } else if (c == '\n' || c == ',') {
        atKey = true;
      } else if (!Character.isWhitespace(c)) {
        next = c == '"' ? afterString(text, at) : next;
        if (atKey && !scope.isList) {
          while (c != '"' && next < text.length() && KEY_ENDS.indexOf(text.charAt(next)) < 0) {
            next = text.charAt(next) == '"' ? afterString(text, next) : next + 1;
          }
          scope.key = text.substring(at, next).replace("\"", "").strip();
          copies += scope.fieldsByKey.getOrDefault(scope.key, 0);
          scope.count(1);
        }
        atKey = false;
      }
      at = next;
      if (copies > MAX_COPIES) {
        throw new IOException(
            (name + ": past the limit of about 7000 statements, or 700 appends, for one key, at ")
                + (PlainText.quote(scope.key) + "; write its content in one pair of braces"));
      } else if (substitutions > MAX_SUBSTITUTIONS) {
        throw new IOException(
            name + ": more than the limit of " + MAX_SUBSTITUTIONS + " substitutions");
      }
    }
  }

  private static int afterString(String text, int at) {
    if (text.startsWith("\"\"\"", at)) {
      return Math.min(text.length(), until(text, "\"\"\"", at + 3) + 3);
    }
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != '"' && text.charAt(end) != '\n') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), end + 1);
  }

  private static int until(String text, String end, int from) {
    int at = text.indexOf(end, from);
    return at < 0 ? text.length() : at;
  }
}
