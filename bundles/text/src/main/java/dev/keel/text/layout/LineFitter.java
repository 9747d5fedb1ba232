package dev.keel.text.layout;

import dev.keel.api.text.Wrap;
import dev.keel.text.font.ResolvedStyle;
import dev.keel.text.unicode.Marks;

/** Finds how much of a shaped paragraph fits on a line. */
final class LineFitter {
  private static final char SOFT_HYPHEN = 0xad;

  private final Paragraph paragraph;
  private float tabWidth;
  private float limit;
  private boolean anywhere;
  private boolean hyphenated;

  LineFitter(Paragraph paragraph) {
    this.paragraph = paragraph;
  }

  void configure(ResolvedStyle style, float width) {
    tabWidth = style.tabWidth();
    // A box that was sized from a measurement may have lost a little to rounding.
    limit = width + style.style().size() / 1000;
    anywhere = style.style().wrap() == Wrap.CHARACTER;
  }

  /** Whether a line from here to the paragraph's end is too long. */
  boolean overflows(int start) {
    return width(start, paragraph.trim(start, paragraph.length)) > limit;
  }

  /** The width of a line. It sets each tab's advance, to reach the next stop. */
  float width(int start, int end) {
    float x = 0;
    for (int i = start; i < end; i++) {
      x += advance(i, x);
    }
    return x;
  }

  /** Where the line that starts here ends: after at least one grapheme, and after its spaces. */
  int wrap(int start, float hyphenWidth) {
    int best = -1;
    int lastGrapheme = -1;
    hyphenated = false;
    float x = 0;
    for (int i = start; i < paragraph.length; i++) {
      boolean space = paragraph.isSpace(i);
      if (i > start && !space && paragraph.has(i, Marks.GRAPHEME)) {
        boolean soft = paragraph.chars[i - 1] == SOFT_HYPHEN;
        lastGrapheme = i;
        if (anywhere || (paragraph.has(i, Marks.BREAK) && !soft)) {
          best = i;
          hyphenated = false;
        } else if (paragraph.has(i, Marks.BREAK | Marks.HYPHEN) && x + hyphenWidth <= limit) {
          best = i;
          hyphenated = true;
        }
      }
      x += advance(i, x);
      if (x > limit && !space && lastGrapheme >= 0) {
        return best >= 0 ? best : lastGrapheme;
      }
    }
    hyphenated = false;
    return paragraph.length;
  }

  /** Whether the line that was last wrapped needs a hyphen. */
  boolean isHyphenated() {
    return hyphenated;
  }

  void setHyphenated(boolean hyphenated) {
    this.hyphenated = hyphenated;
  }

  /** Where to cut the line that starts here, at most at {@code end}, for an ellipsis to fit. */
  int cut(int start, int end, float ellipsisWidth, boolean byWord) {
    int grapheme = start;
    int word = start;
    float x = 0;
    for (int i = start; i < end; i++) {
      x += advance(i, x);
      if (x + ellipsisWidth > limit) {
        break;
      } else if (paragraph.has(i + 1, Marks.GRAPHEME)) {
        grapheme = i + 1;
        word = endsWord(grapheme) ? grapheme : word;
      }
    }
    int wholeWords = paragraph.trim(start, word);
    return byWord && wholeWords > start ? wholeWords : paragraph.trim(start, grapheme);
  }

  private boolean endsWord(int index) {
    return index == paragraph.length
        || paragraph.isSpace(index)
        || (paragraph.has(index, Marks.BREAK) && paragraph.chars[index - 1] != SOFT_HYPHEN);
  }

  private float advance(int index, float x) {
    if (paragraph.chars[index] == '\t' && tabWidth > 0) {
      float stop = (float) Math.floor(x / tabWidth + 1.001) * tabWidth;
      paragraph.advances[index] = stop - x;
    }
    return paragraph.advances[index];
  }
}
