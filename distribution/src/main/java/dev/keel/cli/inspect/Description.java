package dev.keel.cli.inspect;

import dev.keel.api.support.PlainText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What was found in one file, for people or for programs. */
public final class Description {
  private static final String ERROR = "error";
  private static final MathContext READABLE = new MathContext(6);

  private final String file;
  private final String kind;
  private final Map<String, Object> figures = new LinkedHashMap<>();

  private Description(String file, String kind) {
    this.file = file;
    this.kind = kind;
  }

  /** Copies the figures, so that no code of a loader's runs, and fails, while they are printed. */
  static Description of(String file, String kind, Map<String, Object> figures) {
    Description description = new Description(file, kind);
    figures.forEach((key, value) -> description.figures.put(String.valueOf(key), plain(value)));
    description.figures.keySet().removeAll(Set.of("file", "kind"));
    return description;
  }

  static Description error(String file, String cause) {
    return of(file, ERROR, Map.of("message", file + ": " + cause));
  }

  public boolean isError() {
    return kind.equals(ERROR);
  }

  /** One line of ASCII, which reads the same in every encoding. */
  public String toJson() {
    StringJoiner object = new StringJoiner(",", "{", "}");
    object.add("\"file\":" + json(file)).add("\"kind\":" + json(kind));
    figures.forEach((key, value) -> object.add(json(key) + ":" + json(value)));
    return object.toString();
  }

  /** A heading and a line for each figure, or one line for an error. */
  public String toText() {
    if (isError()) {
      return PlainText.line(String.valueOf(figures.get("message")));
    }
    int width = figures.keySet().stream().mapToInt(String::length).max().orElse(0);
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    lines.add(PlainText.line(file + ": " + kind));
    figures.forEach(
        (key, value) ->
            lines.add(
                PlainText.line("  " + key + " ".repeat(width - key.length() + 2) + text(value))));
    return lines.toString();
  }

  private static Object plain(@Nullable Object value) {
    if (value instanceof Collection<?> values) {
      return values.stream().map(Description::plain).toList();
    } else if (value instanceof Float single) {
      return Double.valueOf(single.toString());
    } else if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
      return value;
    } else if (value instanceof Number number) {
      return number.doubleValue();
    }
    return value == null ? Double.NaN : String.valueOf(value.toString());
  }

  private static String json(Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(Description::json).collect(Collectors.joining(",", "[", "]"));
    } else if (value instanceof String text) {
      StringBuilder quoted = new StringBuilder("\"");
      text.chars().forEach(c -> quoted.append(escaped((char) c)));
      return quoted.append('"').toString();
    }
    return value instanceof Double number && !Double.isFinite(number) ? "null" : value.toString();
  }

  private static String escaped(char c) {
    if (c < ' ' || c > '~') {
      return "\\u" + HexFormat.of().toHexDigits(c);
    }
    return c == '"' || c == '\\' ? "\\" + c : String.valueOf(c);
  }

  private static String text(Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(Description::text).collect(Collectors.joining(", "));
    } else if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).round(READABLE).stripTrailingZeros().toPlainString();
    }
    return value.toString();
  }
}
