package dev.keel.api.support;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Strict JSON. Config's own parser takes no bare value, loses the order of keys and is lenient. */
final class JsonParser {
  static final int MAX_CHARACTERS = 64 << 20;
  static final int MAX_DEPTH = 256;
  static final int MAX_VALUES = 8_000_000;

  private static final int END = -1;
  private static final int LONGEST_WORD = 1100;
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  /** Turns each value, once it is whole, into what the caller wants in its place. */
  interface Finisher {
    @Nullable Object finish(@Nullable Object value, int line);
  }

  private final String text;
  private final String name;
  private final Finisher finisher;
  private final Matcher number;
  private int at;
  private int line = 1;
  private int lineStart;
  private int values;

  private JsonParser(String text, String name, Finisher finisher) {
    this.text = text;
    this.name = name;
    this.finisher = finisher;
    number = NUMBER.matcher(text);
    at = text.startsWith("\uFEFF") ? 1 : 0;
    lineStart = at;
  }

  static @Nullable Object parse(String text, String name, Finisher finisher) throws IOException {
    if (text.length() > MAX_CHARACTERS) {
      throw new IOException(name + ": larger than the limit of " + (MAX_CHARACTERS >> 20) + " MiB");
    }
    JsonParser parser = new JsonParser(text, name, finisher);
    Object value = parser.value(0);
    if (parser.peek() != END) {
      throw parser.expected("the end of the file");
    }
    return value;
  }

  private @Nullable Object value(int depth) throws IOException {
    int first = peek();
    int firstLine = line;
    if (++values > MAX_VALUES) {
      throw error("more than the limit of " + MAX_VALUES + " values");
    } else if (depth == MAX_DEPTH && (first == '{' || first == '[')) {
      throw error("nested deeper than the limit of " + MAX_DEPTH);
    }
    Object value =
        switch (first) {
          case '{' -> object(depth + 1);
          case '[' -> array(depth + 1);
          case '"' -> string();
          default -> word();
        };
    return finisher.finish(value, firstLine);
  }

  private Map<String, @Nullable Object> object(int depth) throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    at++;
    for (boolean more = !take('}'); more; more = hasNext('}')) {
      if (peek() != '"') {
        throw expected("a key in double quotes");
      }
      String key = string();
      if (!take(':')) {
        throw expected("a colon after the key");
      }
      members.put(key, value(depth));
    }
    return members;
  }

  private List<@Nullable Object> array(int depth) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    at++;
    for (boolean more = !take(']'); more; more = hasNext(']')) {
      items.add(value(depth));
    }
    return items;
  }

  private boolean hasNext(char closer) throws IOException {
    if (take(closer)) {
      return false;
    } else if (!take(',')) {
      throw expected("a comma or " + closer);
    } else if (peek() == closer) {
      throw error("JSON allows no comma before " + closer);
    }
    return true;
  }

  private String string() throws IOException {
    StringBuilder escaped = null;
    int from = ++at;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        String rest = text.substring(from, at++);
        return escaped == null ? rest : escaped.append(rest).toString();
      } else if (c == '\n' || c == '\r') {
        throw error("the line ends inside a string; close it, or write \\n");
      } else if (c < ' ') {
        throw error("a tab or control character in a string has to be escaped");
      } else if (c == '\\') {
        escaped = escaped == null ? new StringBuilder() : escaped;
        escaped.append(text, from, at).append(escape());
        from = at + 1;
      }
    }
    throw error("the file ends inside a string");
  }

  /** From the backslash to the escape's last character. */
  private char escape() throws IOException {
    int simple = at + 1 < text.length() ? ESCAPES.indexOf(text.charAt(at + 1)) : -1;
    if (simple >= 0) {
      at++;
      return ESCAPED.charAt(simple);
    } else if (text.startsWith("u", at + 1)
        && at + 6 <= text.length()
        && text.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit)) {
      at += 5;
      return (char) HexFormat.fromHexDigits(text, at - 3, at + 1);
    }
    throw error("not an escape; a backslash, as in a Windows path, has to be doubled");
  }

  private @Nullable Object word() throws IOException {
    int end = wordEnd();
    if (!number.region(at, end).matches()) {
      Boolean constant =
          switch (text.substring(at, end)) {
            case "true" -> true;
            case "false" -> false;
            case "null" -> null;
            default -> throw expected("a value");
          };
      at = end;
      return constant;
    } else if (end - at >= LONGEST_WORD) {
      throw error("a number longer than the limit of " + LONGEST_WORD + " characters");
    }
    Object value = number.start(2) < 0 && number.start(3) < 0 ? whole(end) : null;
    if (value == null) {
      double real = Double.parseDouble(text.substring(at, end));
      if (Double.isInfinite(real)) {
        throw error("the number is too large");
      }
      value = real;
    }
    at = end;
    return value;
  }

  private @Nullable Long whole(int end) {
    if (end - at < 19) {
      return Long.parseLong(text, at, end, 10);
    }
    BigInteger big = new BigInteger(text.substring(at, end));
    return big.bitLength() < Long.SIZE ? big.longValue() : null;
  }

  private int wordEnd() {
    int end = at;
    while (end < text.length()
        && end - at < LONGEST_WORD
        && " \t\r\n,:[]{}\"/".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  /** The next character that is not white space. */
  private int peek() {
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        line++;
        lineStart = at + 1;
      } else if (c != ' ' && c != '\t' && c != '\r') {
        return c;
      }
    }
    return END;
  }

  private boolean take(char c) {
    boolean there = peek() == c;
    at += there ? 1 : 0;
    return there;
  }

  private IOException expected(String what) {
    int next = peek();
    if (next == END) {
      return error("the file ends where " + what + " should be");
    } else if (next == '#' || text.startsWith("//", at) || text.startsWith("/*", at)) {
      return error("JSON has no comments; a .conf file can have them");
    }
    String found =
        Character.isSpaceChar(next) || Character.getType(next) == Character.FORMAT
            ? "the invisible character U+" + HexFormat.of().withUpperCase().toHexDigits((char) next)
            : next == '"'
                ? "a string"
                : PlainText.quote(text.substring(at, Math.max(at + 1, wordEnd())));
    return error("expected " + what + ", not " + found);
  }

  private IOException error(String cause) {
    int column = text.codePointCount(lineStart, at) + 1;
    return new IOException(name + ": line " + line + ", column " + column + ": " + cause);
  }
}
