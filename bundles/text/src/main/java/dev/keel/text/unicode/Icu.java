package dev.keel.text.unicode;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Bidi;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The only class that names ICU, which takes a while to load. Each part is made on first use. */
final class Icu {
  private static final int MAX_LOCALES = 32;

  private final Map<Locale, BreakIterator> lines = new HashMap<>();
  private @Nullable BreakIterator graphemes;

  static boolean isEmoji(int codePoint) {
    return UCharacter.hasBinaryProperty(codePoint, UProperty.EMOJI_PRESENTATION);
  }

  /** Takes a base level of -1 from the text, and returns the one that it used. */
  static int resolveLevels(char[] text, int base, byte[] levels) {
    Bidi bidi = new Bidi();
    bidi.setPara(text, base < 0 ? Bidi.LEVEL_DEFAULT_LTR : (byte) base, null);
    System.arraycopy(bidi.getLevels(), 0, levels, 0, text.length);
    return bidi.getParaLevel();
  }

  void markGraphemes(String text, byte[] marks) {
    mark(graphemes(), text, marks, Marks.GRAPHEME);
  }

  void markLineBreaks(String text, Locale locale, byte[] marks) {
    if (lines.size() > MAX_LOCALES) {
      lines.clear();
    }
    BreakIterator breaks =
        lines.computeIfAbsent(locale, key -> BreakIterator.getLineInstance(ULocale.forLocale(key)));
    mark(breaks, text, marks, Marks.BREAK);
  }

  int graphemeBoundary(CharSequence text, int index, boolean after) {
    BreakIterator breaks = graphemes();
    try {
      breaks.setText(text);
      if (after) {
        return breaks.following(index);
      }
      // From the middle of a surrogate pair, ICU goes back past the pair's own start.
      int start = breaks.preceding(index);
      int next = breaks.following(Math.max(0, start));
      return next < index ? next : Math.max(0, start);
    } finally {
      breaks.setText(""); // The text may be of a plugin's class.
    }
  }

  private BreakIterator graphemes() {
    if (graphemes == null) {
      graphemes = BreakIterator.getCharacterInstance(ULocale.ROOT);
    }
    return graphemes;
  }

  private static void mark(BreakIterator breaks, String text, byte[] marks, int mark) {
    breaks.setText(text);
    for (int at = breaks.next();
        at != BreakIterator.DONE && at < text.length();
        at = breaks.next()) {
      Marks.set(marks, at, mark);
    }
    breaks.setText("");
  }
}
