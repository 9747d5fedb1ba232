package dev.keel.text.layout;

import dev.keel.api.text.Align;
import dev.keel.api.text.Direction;
import dev.keel.api.text.Ellipsis;
import dev.keel.api.text.Hyphenation;
import dev.keel.api.text.LayoutData;
import dev.keel.api.text.Rows;
import dev.keel.api.text.TextStyle;
import dev.keel.api.text.Wrap;
import dev.keel.text.font.ResolvedStyle;
import dev.keel.text.hyphen.Hyphenator;
import dev.keel.text.unicode.Boundaries;
import dev.keel.text.unicode.Directions;
import org.jspecify.annotations.Nullable;

/**
 * Breaks text into paragraphs and those into lines. A paragraph is shaped whole to find its breaks,
 * and each of its lines again, as kerning and ligatures end at a break.
 */
final class Typesetter implements AutoCloseable {
  /** Has space after it, where the other separators have none. */
  static final char PARAGRAPH_SEPARATOR = 0x2029;

  private static final char LINE_SEPARATOR = 0x2028;

  private final Boundaries boundaries;
  private final Paragraph paragraph;
  private final Suffix hyphen;
  private final Suffix ellipsis;
  private final LineFitter fitter;
  private final LinePlacer placer;
  private final Shaper shaper = new Shaper();
  private final Hyphenator hyphenator = new Hyphenator();
  private final Rows shaped = new Rows(RunShaper.COLUMNS);
  private float top;

  Typesetter(Boundaries boundaries) {
    this.boundaries = boundaries;
    paragraph = new Paragraph(boundaries);
    hyphen = new Suffix(boundaries);
    ellipsis = new Suffix(boundaries);
    fitter = new LineFitter(paragraph);
    placer = new LinePlacer(paragraph, shaped);
  }

  /** Fills the lines, cells and glyphs of {@code data}, and sets its size. */
  void set(CharSequence text, ResolvedStyle style, LayoutData data) {
    data.lines.truncate(0);
    data.cells.truncate(0);
    data.glyphs.truncate(0);
    data.cells.reserve(text.length());
    data.glyphs.reserve(text.length());
    data.lineHeight = style.metrics().lineHeight();
    data.baseline = style.metrics().baseline();
    data.width = 0;
    data.truncated = false;
    top = 0;
    fitter.configure(style, data.boxWidth);
    int asked = levelOf(style.style().direction());
    int base = asked;
    for (int start = 0; start <= text.length() && !isFull(data); ) {
      int end = start;
      while (end < text.length() && !isSeparator(text.charAt(end))) {
        end++;
      }
      char separator = end < text.length() ? text.charAt(end) : 0;
      boolean pair = separator == '\r' && end + 1 < text.length() && text.charAt(end + 1) == '\n';
      int next = end + (pair ? 2 : 1);
      paragraph.analyse(text, start, end, base, style);
      setParagraph(style, next < text.length(), data);
      boolean goesOn = separator == LINE_SEPARATOR || (data.markup && separator == '\n');
      base = goesOn && end > start ? paragraph.baseLevel : goesOn ? base : asked;
      if (separator == PARAGRAPH_SEPARATOR) {
        top += data.lineHeight >= 2 ? Math.round(data.lineHeight / 2) : data.lineHeight / 2;
      }
      start = next;
    }
    data.height = data.lines.number(data.lines.count() - 1, LayoutData.LINE_TOP) + data.lineHeight;
    Alignment.align(data);
  }

  @Override
  public void close() {
    shaper.close();
  }

  /** The last argument says whether more text follows the paragraph. */
  private void setParagraph(ResolvedStyle resolved, boolean more, LayoutData data) {
    TextStyle style = resolved.style();
    int length = paragraph.length;
    shaper.shape(paragraph, 0, length, resolved, shaped);
    boolean overflows = fitter.overflows(0);
    boolean wraps = overflows && style.wrap() != Wrap.NONE;
    if (wraps) {
      findBreaks(resolved);
      hyphen.set("-", resolved, shaper);
    }
    int start = 0;
    do {
      boolean last = data.lines.count() + 1 == style.maxLines();
      int end = wraps ? wrap(start, resolved) : length;
      boolean leftOut = last && (more || end < length);
      data.truncated |= leftOut;
      if (style.ellipsis() != Ellipsis.NONE && (leftOut || (overflows && !wraps))) {
        addCutLine(start, resolved, wraps, data);
        return;
      }
      boolean hyphenated = wraps && fitter.isHyphenated();
      int level = hyphenated ? paragraph.levels[end - 1] : 0;
      addLine(start, end, end < length, hyphenated ? hyphen : null, level, data);
      start = end;
    } while (start < length && !isFull(data));
  }

  private void findBreaks(ResolvedStyle resolved) {
    TextStyle style = resolved.style();
    if (style.wrap() == Wrap.WORD || style.ellipsis() == Ellipsis.WORD) {
      boundaries.markLineBreaks(paragraph.chars, paragraph.length, style.locale(), paragraph.marks);
    }
    Hyphenation patterns = resolved.hyphenation();
    if (patterns != null && style.wrap() == Wrap.WORD) {
      hyphenator.mark(paragraph.chars, paragraph.length, patterns, style.locale(), paragraph.marks);
    }
  }

  /** Shapes the line, and takes less if it has come out wider by itself than in the paragraph. */
  private int wrap(int start, ResolvedStyle style) {
    int end = fitter.wrap(start, hyphen.width);
    while (true) {
      boolean hyphenated = fitter.isHyphenated();
      shaper.shape(paragraph, start, end, style, shaped);
      int again = fitter.wrap(start, hyphen.width);
      if (again >= end) {
        fitter.setHyphenated(hyphenated);
        return end;
      }
      end = again;
    }
  }

  private void addCutLine(int start, ResolvedStyle style, boolean breaksKnown, LayoutData data) {
    boolean byWord = style.style().ellipsis() == Ellipsis.WORD;
    if (byWord && !breaksKnown) {
      findBreaks(style);
    }
    ellipsis.set(style.ellipsis(), style, shaper);
    int end = fitter.cut(start, paragraph.length, ellipsis.width, byWord);
    for (int before = Integer.MAX_VALUE; end < before; ) {
      before = end;
      shaper.shape(paragraph, start, end, style, shaped);
      end = fitter.cut(start, end, ellipsis.width, byWord);
    }
    data.truncated = true;
    addLine(start, end, false, ellipsis, paragraph.baseLevel, data);
  }

  private void addLine(
      int start, int end, boolean wrapped, @Nullable Suffix suffix, int level, LayoutData data) {
    int trimmed = paragraph.trim(start, end);
    float visible = fitter.width(start, trimmed);
    float whole = trimmed == end ? visible : fitter.width(start, end);
    // Spaces before a line feed count, as the caret after them has to be seen.
    float width = wrapped ? visible : Math.max(visible, Math.min(whole, data.boxWidth));
    float hang = whole - width;
    width += suffix == null ? 0 : suffix.width;
    if (wrapped && data.style.align() == Align.JUSTIFY) {
      Alignment.justify(paragraph, start, trimmed, data.boxWidth - width);
      for (int i = start; i < trimmed; i++) {
        width += paragraph.advances[i];
      }
      width -= visible;
    }
    int line = placer.place(start, end, hang, suffix, level, data);
    data.lines.setNumber(line, LayoutData.LINE_WIDTH, width);
    data.lines.setNumber(line, LayoutData.LINE_TOP, top);
    data.width = Math.max(data.width, width);
    top += data.lineHeight;
  }

  private static boolean isFull(LayoutData data) {
    return data.lines.count() == data.style.maxLines();
  }

  private static int levelOf(Direction direction) {
    return switch (direction) {
      case AUTO -> Directions.AUTO;
      case LEFT_TO_RIGHT -> 0;
      case RIGHT_TO_LEFT -> 1;
    };
  }

  private static boolean isSeparator(char c) {
    return (c >= '\n' && c <= '\r') || c == 0x85 || c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR;
  }
}
