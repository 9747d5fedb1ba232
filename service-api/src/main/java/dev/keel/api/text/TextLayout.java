package dev.keel.api.text;

import static dev.keel.api.text.LayoutData.CELL_CARET;
import static dev.keel.api.text.LayoutData.CELL_LEFT;
import static dev.keel.api.text.LayoutData.CELL_RIGHT;
import static dev.keel.api.text.LayoutData.CELL_START;

import dev.keel.api.state.Handle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text that is shaped and broken into lines, with the place of each glyph and grapheme.
 *
 * <p>Coordinates are from the top left corner of its box. An index counts the {@code char}s of
 * {@link #text}; one that is out of range, or inside a grapheme, is taken as the caret before it.
 * There is always a line. No method but {@code text} allocates.
 *
 * <p>Frame thread only. A swap carries it by reference, and a save leaves it out. After its font
 * has reloaded, it is laid out again when it is next drawn.
 */
public final class TextLayout implements Handle {
  private final LayoutData data = new LayoutData();

  /** Creates an empty one, for {@link Text#layout(CharSequence, TextStyle, float, TextLayout)}. */
  public TextLayout() {}

  /** The text, without the tags if it came from markup. */
  public String text() {
    return data.shown == null ? data.source.toString() : data.shown;
  }

  public TextStyle style() {
    return data.style;
  }

  /** The width of the longest line. */
  public float width() {
    return data.width;
  }

  public float height() {
    return data.height;
  }

  /** Whether some of the text is left out, for lack of width or lines or for its length. */
  public boolean isTruncated() {
    return data.truncated;
  }

  // Lines

  public int lineCount() {
    return data.lines.count();
  }

  /** The height of every line, and of a caret. */
  public float lineHeight() {
    return data.lineHeight;
  }

  public int lineStart(int line) {
    return data.lines.integer(line, LayoutData.LINE_START);
  }

  /** The index after a line's last grapheme, which is before its line feed if it has one. */
  public int lineEnd(int line) {
    return data.lines.integer(line, LayoutData.LINE_END);
  }

  public float lineLeft(int line) {
    return data.lines.number(line, LayoutData.LINE_LEFT);
  }

  /** A line's width, without the spaces at which it was wrapped. */
  public float lineWidth(int line) {
    return data.lines.number(line, LayoutData.LINE_WIDTH);
  }

  public float lineTop(int line) {
    return data.lines.number(line, LayoutData.LINE_TOP);
  }

  public float baseline(int line) {
    return lineTop(line) + data.baseline;
  }

  /** Whether a line's paragraph runs from right to left. */
  public boolean isRightToLeft(int line) {
    return data.lines.integer(line, LayoutData.LINE_REVERSED) != 0;
  }

  /** The line of a caret. Where a line wraps, the caret is at the start of the next. */
  public int lineOf(int index) {
    return data.lines.floor(LayoutData.LINE_START, index);
  }

  /** The line at a height, or the nearest. */
  public int lineAt(float y) {
    // Tops are not negative, so their bits are in the same order as they are.
    return data.lines.floor(LayoutData.LINE_TOP, Float.floatToRawIntBits(y));
  }

  // Carets

  /** The x of the caret before an index. Between two directions it keeps to the outer one. */
  public float caretX(int index) {
    int line = lineOf(index);
    return index >= lineEnd(line) || firstCell(line) == firstCell(line + 1)
        ? data.lines.number(line, LayoutData.LINE_CARET)
        : data.cells.number(data.cells.floor(CELL_START, index), CELL_CARET);
  }

  /** The top of the caret before an index. */
  public float caretY(int index) {
    return lineTop(lineOf(index));
  }

  /** The caret that is nearest to a point: where a click puts it. */
  public int indexAt(float x, float y) {
    int line = lineAt(y);
    int nearest = nearestCaret(line, Math.max(-1e7f, Math.min(1e7f, x)), 0);
    return nearest < 0 ? lineStart(line) : nearest;
  }

  /** The start of the grapheme that covers a point, or -1 if none does. */
  public int graphemeAt(float x, float y) {
    int line = lineAt(y);
    if (y >= lineTop(line) && y < lineTop(line) + data.lineHeight) {
      for (int cell = firstCell(line); cell < firstCell(line + 1); cell++) {
        if (x >= data.cells.number(cell, CELL_LEFT) && x < data.cells.number(cell, CELL_RIGHT)) {
          return data.cells.integer(cell, CELL_START);
        }
      }
    }
    return -1;
  }

  /** Where the left arrow key moves a caret: left on the screen, then on to the adjoining line. */
  public int caretLeft(int index) {
    return step(index, -1);
  }

  /** Where the right arrow key moves a caret. */
  public int caretRight(int index) {
    return step(index, 1);
  }

  /**
   * The rectangles that cover the graphemes between two indexes, which may be in either order. Text
   * that changes direction has several on a line.
   *
   * @param into receives x, y, width and height of each, for as many as fit
   * @return how many there are
   */
  public int selection(int from, int to, float[] into) {
    int start = Math.min(from, to);
    int end = Math.max(from, to);
    Rows cells = data.cells;
    int count = 0;
    for (int line = lineOf(start); line <= lineOf(end); line++) {
      float left = 0;
      float right = 0;
      int first = Math.max(firstCell(line), cells.floor(CELL_START, start));
      for (int cell = first; cell < firstCell(line + 1); cell++) {
        int index = cells.integer(cell, CELL_START);
        if (index >= end) {
          break;
        } else if (index < start) {
          continue;
        }
        float cellLeft = cells.number(cell, CELL_LEFT);
        float cellRight = cells.number(cell, CELL_RIGHT);
        if (left < right && cellLeft == right) {
          right = cellRight;
        } else if (left < right && cellRight == left) {
          left = cellLeft;
        } else {
          count = addRectangle(into, count, line, left, right);
          left = cellLeft;
          right = cellRight;
        }
      }
      count = addRectangle(into, count, line, left, right);
    }
    return count;
  }

  // Links

  public List<Link> links() {
    return data.links;
  }

  /** The link that covers a point, or null. */
  public @Nullable Link linkAt(float x, float y) {
    for (int i = 0; i < data.links.size(); i++) {
      List<Box> boxes = data.links.get(i).boxes();
      for (int box = 0; box < boxes.size(); box++) {
        if (boxes.get(box).contains(x, y)) {
          return data.links.get(i);
        }
      }
    }
    return null;
  }

  // Glyphs

  /** The number of glyphs, which count line by line and from left to right. */
  public int glyphCount() {
    return data.glyphs.count();
  }

  /** A glyph's number in its font; 0 is the box for a missing character. */
  public int glyphId(int glyph) {
    return data.glyphs.integer(glyph, LayoutData.GLYPH_ID);
  }

  /** The first index of the characters that a glyph stands for. */
  public int glyphIndex(int glyph) {
    return data.glyphs.integer(glyph, LayoutData.GLYPH_INDEX);
  }

  /** The x of a glyph's origin. */
  public float glyphX(int glyph) {
    return data.glyphs.number(glyph, LayoutData.GLYPH_X);
  }

  /** The y of a glyph's origin, which for most is the baseline. */
  public float glyphY(int glyph) {
    return data.glyphs.number(glyph, LayoutData.GLYPH_Y);
  }

  /** How far a glyph moves the pen, with kerning and without any spacing of the style. */
  public float glyphAdvance(int glyph) {
    return data.glyphs.number(glyph, LayoutData.GLYPH_ADVANCE);
  }

  /** For the provider of {@link Text}. */
  public LayoutData data() {
    return data;
  }

  private int firstCell(int line) {
    return line == lineCount()
        ? data.cells.count()
        : data.lines.integer(line, LayoutData.LINE_FIRST_CELL);
  }

  /** Looks on one side of x, or for a side of 0 on both. Returns -1 if there is no caret. */
  private int nearestCaret(int line, float x, int side) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    int end = firstCell(line + 1);
    boolean ownsEnd = line == lineCount() - 1 || lineStart(line + 1) > lineEnd(line);
    for (int cell = firstCell(line); cell < (ownsEnd ? end + 1 : end); cell++) {
      double caret =
          cell == end
              ? data.lines.number(line, LayoutData.LINE_CARET)
              : data.cells.number(cell, CELL_CARET);
      if ((side == 0 || (caret - x) * side > 0) && Math.abs(caret - x) < least) {
        least = Math.abs(caret - x);
        nearest = cell == end ? lineEnd(line) : data.cells.integer(cell, CELL_START);
      }
    }
    return nearest;
  }

  private int step(int index, int side) {
    int line = lineOf(index);
    int next = nearestCaret(line, caretX(index), side);
    if (next >= 0) {
      return next;
    } else if (side > 0 != isRightToLeft(line)) {
      return line + 1 < lineCount() ? lineStart(line + 1) : lineEnd(line);
    } else if (line == 0) {
      return 0;
    }
    return lineEnd(line - 1) < lineStart(line)
        ? lineEnd(line - 1)
        : data.cells.integer(firstCell(line) - 1, CELL_START);
  }

  private int addRectangle(float[] into, int count, int line, float left, float right) {
    if (left >= right) {
      return count;
    }
    if (count * 4 + 4 <= into.length) {
      into[count * 4] = left;
      into[count * 4 + 1] = lineTop(line);
      into[count * 4 + 2] = right - left;
      into[count * 4 + 3] = data.lineHeight;
    }
    return count + 1;
  }
}
