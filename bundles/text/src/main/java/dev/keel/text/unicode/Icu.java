package dev.keel.text.unicode;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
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

  /** One of {@link BidiTypes}. */
  static byte bidiType(int codePoint) {
    return (byte) UCharacter.getDirection(codePoint);
  }

  /** The bracket that closes this one; 0 if it opens nothing. */
  static int closerOf(char c) {
    int kind = UCharacter.getIntPropertyValue(c, UProperty.BIDI_PAIRED_BRACKET_TYPE);
    return kind == UCharacter.BidiPairedBracketType.OPEN ? UCharacter.getBidiPairedBracket(c) : 0;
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
