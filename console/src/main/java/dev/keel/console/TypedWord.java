package dev.keel.console;

import dev.keel.api.UsageException;
import java.util.ArrayList;
import java.util.List;

/**
 * A word of a line that is still being typed.
 *
 * @param start where it begins in the line
 * @param text without its quotes
 * @param dashed whether it is, or may become, an option
 */
record TypedWord(int start, String text, boolean dashed) {
  /**
   * The last word is the unfinished one, which may be empty or lack its closing quote. A line that
   * ends in a comment has no words.
   */
  static List<TypedWord> split(String line) {
    List<TypedWord> words = new ArrayList<>();
    LineScanner scanner = new LineScanner(line);
    while (scanner.hasNext()) {
      int start = scanner.position();
      boolean dashed = line.startsWith("--", start) || line.substring(start).equals("-");
      try {
        words.add(new TypedWord(start, scanner.word(), dashed));
      } catch (UsageException unclosed) {
        words.add(new TypedWord(start, withoutOpenQuote(line.substring(start), dashed), dashed));
        return words;
      }
      if (scanner.position() == line.length()) {
        return words;
      }
    }
    if (scanner.position() < line.length()) {
      return List.of();
    }
    words.add(new TypedWord(line.length(), "", false));
    return words;
  }

  private static String withoutOpenQuote(String word, boolean dashed) {
    int open = dashed ? word.indexOf('=') + 1 : 0;
    String quote = word.substring(open, open + 1);
    return word.substring(0, open) + word.substring(open + 1).replace(quote + quote, quote);
  }
}
