package dev.keel.text.hyphen;

import dev.keel.api.text.Hyphenation;
import dev.keel.text.unicode.Marks;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Liang's algorithm, over patterns in sorted order. It makes no garbage. */
public final class Hyphenator {
  /** As in TeX. Anything longer is no word. */
  private static final int MAX_WORD = 63;

  private static final char SOFT_HYPHEN = 0xad;

  private final char[] word = new char[MAX_WORD + 2];
  private final char[] weights = new char[MAX_WORD + 3];

  /** Marks the places for a hyphen in each word that has no soft hyphen of its own. */
  public void mark(char[] text, int length, Hyphenation rules, Locale locale, byte[] marks) {
    boolean dotless = locale.getLanguage().equals("tr") || locale.getLanguage().equals("az");
    for (int start = 0; start < length; start++) {
      int end = start;
      boolean manual = false;
      while (end < length && isOfWord(text[end])) {
        manual |= text[end++] == SOFT_HYPHEN;
      }
      int letters = end - start;
      if (!manual && letters <= MAX_WORD && letters >= rules.leftMin() + rules.rightMin()) {
        word[0] = '.';
        for (int i = 0; i < letters; i++) {
          char letter = text[start + i];
          word[i + 1] = dotless && letter == 'I' ? 'ı' : Character.toLowerCase(letter);
        }
        word[letters + 1] = '.';
        weigh(rules.patterns(), letters + 2);
        for (int i = rules.leftMin(); i <= letters - rules.rightMin(); i++) {
          if (weights[i + 1] % 2 == 1) {
            Marks.set(marks, start + i, Marks.HYPHEN);
          }
        }
      }
      start = end;
    }
  }

  private void weigh(List<Hyphenation.Pattern> patterns, int length) {
    Arrays.fill(weights, (char) 0);
    for (int from = 0; from < length; from++) {
      int low = 0;
      int high = patterns.size();
      // The patterns from low to high all begin with the letters from `from` to `from + depth`.
      for (int depth = 0; from + depth < length && low < high; depth++) {
        low = firstFrom(patterns, low, high, depth, word[from + depth]);
        high = firstFrom(patterns, low, high, depth, word[from + depth] + 1);
        if (low < high && patterns.get(low).letters().length() == depth + 1) {
          String found = patterns.get(low++).weights();
          for (int gap = 0; gap < found.length(); gap++) {
            weights[from + gap] = (char) Math.max(weights[from + gap], found.charAt(gap));
          }
        }
      }
    }
  }

  private static int firstFrom(
      List<Hyphenation.Pattern> patterns, int from, int to, int depth, int letter) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (patterns.get(middle).letters().charAt(depth) < letter) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static boolean isOfWord(char c) {
    int type = Character.getType(c);
    return Character.isLetter(c)
        || c == SOFT_HYPHEN
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
