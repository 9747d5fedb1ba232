package dev.keel.console;

import dev.keel.api.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line word by word.
 *
 * <p>A quote counts only at the start of a word or of an option's value, and a backslash is an
 * ordinary character, so that apostrophes and Windows paths need no escaping.
 */
final class LineScanner {
  private final String line;
  private int at;

  LineScanner(String line) {
    this.line = line;
  }

  /** Whether a line holds no command. */
  static boolean isBlank(String line) {
    LineScanner scanner = new LineScanner(line);
    return !scanner.hasNext() || line.startsWith("#", scanner.at) || scanner.sees("//");
  }

  /** Whether a word would be read as something else without quotes. */
  static boolean needsQuotes(String word) {
    return word.isEmpty()
        || isQuote(word.charAt(0))
        || word.startsWith("--")
        || new LineScanner(word).isComment(0)
        || word.chars().anyMatch(c -> isSpace((char) c));
  }

  /** The index of the next character to read. */
  int position() {
    return at;
  }

  /** Moves to the next word, if there is one before the end or a comment. */
  boolean hasNext() {
    while (at < line.length() && isSpace(line.charAt(at))) {
      at++;
    }
    return at < line.length() && !isComment(at);
  }

  /** Whether the next word is {@code --name} or {@code --name=value}, and not in quotes. */
  boolean seesOption() {
    return hasNext()
        && sees("--")
        && at + 2 < line.length()
        && Character.isLetter(line.codePointAt(at + 2));
  }

  /** Skips the next word if it is {@code --}, which ends the options. */
  boolean skipEndOfOptions() {
    boolean found = hasNext() && sees("--") && endsWord(at + 2);
    if (found) {
      at += 2;
    }
    return found;
  }

  /** The next word, without its quotes. */
  String word() {
    boolean option = seesOption();
    int start = at;
    while (!endsWord(at) && !(option && sees("="))) {
      if (at == start && isQuote(line.charAt(at))) {
        return quoted();
      }
      at++;
    }
    if (!sees("=")) {
      return line.substring(start, at);
    }
    String key = line.substring(start, ++at);
    return key + (!endsWord(at) && isQuote(line.charAt(at)) ? quoted() : bare());
  }

  /** All that is left before a comment: as typed, unless it is one word in quotes. */
  String rest() {
    int start = at;
    if (isQuote(line.charAt(start))) {
      String text = readQuoted(start);
      if (text != null && !hasNext()) {
        return text;
      }
    }
    int end = start;
    boolean inString = false;
    for (at = start; at < line.length(); at++) {
      char c = line.charAt(at);
      if (!inString && at > start && isSpace(line.charAt(at - 1)) && isComment(at)) {
        break;
      }
      inString ^= c == '"' && !(inString && line.charAt(at - 1) == '\\');
      end = isSpace(c) ? end : at + 1;
    }
    return line.substring(start, end);
  }

  private String bare() {
    int start = at;
    while (!endsWord(at)) {
      at++;
    }
    return line.substring(start, at);
  }

  private String quoted() {
    int open = at;
    String text = readQuoted(open);
    if (text == null) {
      throw new UsageException(
          "the quote in column "
              + (line.codePointCount(0, open) + 1)
              + " is not closed at the end of a word; to put a quote inside quotes, double it");
    }
    return text;
  }

  /** A backslash escapes a quote only in a word that cannot be read otherwise. */
  private @Nullable String readQuoted(int open) {
    String text = readQuoted(open, false);
    return text != null ? text : readQuoted(open, true);
  }

  private @Nullable String readQuoted(int open, boolean backslashEscapes) {
    char quote = line.charAt(open);
    char escape = backslashEscapes ? '\\' : quote;
    StringBuilder text = new StringBuilder();
    for (int i = open + 1; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == escape && i + 1 < line.length() && line.charAt(i + 1) == quote) {
        text.append(quote);
        i++;
      } else if (c == quote) {
        at = i + 1;
        return endsWord(at) ? text.toString() : null;
      } else {
        text.append(c);
      }
    }
    return null;
  }

  private boolean sees(String text) {
    return line.startsWith(text, at);
  }

  /** The marker must stand alone, so that {@code #ff8800} and {@code //server/share} are words. */
  private boolean isComment(int index) {
    return (line.startsWith("#", index) && endsWord(index + 1))
        || (line.startsWith("//", index) && endsWord(index + 2));
  }

  private boolean endsWord(int index) {
    return index >= line.length() || isSpace(line.charAt(index));
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  /** With the no-break spaces of pasted text, and the byte-order marks of piped or joined files. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xfeff;
  }
}
