package dev.keel.text.unicode;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds where graphemes start (UAX #29) and where lines may break (UAX #14). */
public final class Boundaries {
  private static final char TEXT_STYLE = 0xfe0e;
  private static final char EMOJI_STYLE = 0xfe0f;
  private static final char FIRST_EMOJI = 0x231a;

  private @Nullable Icu icu;

  /**
   * Whether it is of a common block in which each character is a grapheme, unless a carriage return
   * or a character from elsewhere is beside it.
   */
  static boolean standsAlone(char c) {
    if (c < 0x300) {
      return c != '\r';
    }
    return (c >= 0x370 && c <= 0x482)
        || (c >= 0x1e00 && c <= 0x200b)
        || (c >= 0x2010 && c <= 0x20cf)
        || (c >= 0x2100 && c <= 0x2bff)
        || (c >= 0x3000 && c <= 0x3029)
        || (c >= 0x3041 && c <= 0x3096)
        || (c >= 0x30a0 && c <= 0x30ff)
        || (c >= 0x4e00 && c <= 0x9fff)
        || (c >= 0xff01 && c <= 0xff9d)
        || c == 0xfffd;
  }

  public void markGraphemes(char[] text, int length, byte[] marks) {
    int plain = 0;
    while (plain < length && standsAlone(text[plain])) {
      plain++;
    }
    if (plain < length) {
      Marks.set(marks, 0, Marks.GRAPHEME);
      icu().markGraphemes(new String(text, 0, length), marks);
      return;
    }
    for (int i = 0; i < length; i++) {
      Marks.set(marks, i, Marks.GRAPHEME);
    }
  }

  public void markLineBreaks(char[] text, int length, Locale locale, byte[] marks) {
    if (!locale.hasExtensions() && LatinBreaks.covers(text, length)) {
      LatinBreaks.mark(text, length, marks);
    } else {
      icu().markLineBreaks(new String(text, 0, length), locale, marks);
    }
  }

  /** Whether a grapheme is in colour by default, or asks to be. */
  public static boolean isEmoji(char[] text, int start, int end) {
    boolean emoji = false;
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (c == TEXT_STYLE || c == EMOJI_STYLE) {
        return c == EMOJI_STYLE;
      }
      boolean possible = (c >= FIRST_EMOJI && c < 0x2c00) || Character.isHighSurrogate(c);
      emoji |= possible && Icu.isEmoji(Character.codePointAt(text, i, end));
    }
    return emoji;
  }

  public int graphemeAfter(CharSequence text, int index) {
    int at = Math.max(0, index);
    if (at >= text.length() - 1) {
      return text.length();
    }
    return isPlainBoundary(text, at + 1) ? at + 1 : icu().graphemeBoundary(text, at, true);
  }

  public int graphemeBefore(CharSequence text, int index) {
    int at = Math.min(text.length(), index);
    if (at <= 1) {
      return 0;
    }
    return isPlainBoundary(text, at - 1) ? at - 1 : icu().graphemeBoundary(text, at, false);
  }

  private static boolean isPlainBoundary(CharSequence text, int index) {
    return standsAlone(text.charAt(index - 1)) && standsAlone(text.charAt(index));
  }

  private Icu icu() {
    if (icu == null) {
      icu = new Icu();
    }
    return icu;
  }
}
