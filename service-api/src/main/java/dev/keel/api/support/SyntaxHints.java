package dev.keel.api.support;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigOrigin;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Recognises the usual slips behind a syntax error, which the parser describes in its own terms.
 */
final class SyntaxHints {
  private record Hint(Pattern value, String text) {}

  private static final List<Hint> HINTS =
      List.of(
          new Hint(
              Pattern.compile("\"?[A-Za-z]:\\\\.*|[A-Za-z]:/.*|\\\\\\\\.*"),
              ": write a Windows path in quotes and with forward slashes, as in \"C:/Games\""),
          new Hint(Pattern.compile("-?\\d+,\\d+"), ": write a decimal point, not a comma"),
          new Hint(
              Pattern.compile("[^\"\\[\\]{}=:#/,]+,\\s*[^\"\\[\\]{}=:#/\\s][^\"\\[\\]{}=:#/]*"),
              ": put text that has a comma in quotes, or a list in [ and ]"),
          new Hint(Pattern.compile(""), " has no value; write \"\" for empty text"),
          new Hint(
              Pattern.compile("[^\"\\\\]*\\\\.*|\"[^\\\\]*\\\\[^\\\\\"/bfnrtu].*"),
              ": a backslash has to be doubled, and the text in quotes"));

  private SyntaxHints() {}

  /** The parser often notices a slip only on the next line that holds anything. */
  static String explain(ConfigException failure, String text) {
    ConfigOrigin origin = failure.origin();
    List<String> lines = text.lines().map(String::strip).toList();
    int looked = 0;
    for (int n = origin == null ? 0 : Math.min(origin.lineNumber(), lines.size());
        n > 0 && looked < 2;
        n--) {
      String line = lines.get(n - 1);
      if (origin == null || line.isEmpty() || line.startsWith("#") || line.startsWith("//")) {
        continue;
      }
      looked++;
      String[] sides = line.split("[=:]", 2);
      for (Hint hint : HINTS) {
        if (sides.length == 2 && hint.value().matcher(sides[1].strip()).matches()) {
          return Hocon.where(origin.withLineNumber(n)) + ": " + sides[0].strip() + hint.text();
        }
      }
    }
    return Hocon.explain(failure);
  }
}
