package dev.keel.text.layout;

import static dev.keel.api.text.LayoutData.CELL_CARET;
import static dev.keel.api.text.LayoutData.CELL_LEFT;
import static dev.keel.api.text.LayoutData.CELL_RIGHT;
import static dev.keel.api.text.LayoutData.CELL_START;
import static dev.keel.api.text.LayoutData.GLYPH_ADVANCE;
import static dev.keel.api.text.LayoutData.GLYPH_FACE;
import static dev.keel.api.text.LayoutData.GLYPH_ID;
import static dev.keel.api.text.LayoutData.GLYPH_INDEX;
import static dev.keel.api.text.LayoutData.GLYPH_X;
import static dev.keel.api.text.LayoutData.GLYPH_Y;
import static dev.keel.api.text.LayoutData.LINE_CARET;
import static dev.keel.api.text.LayoutData.LINE_END;
import static dev.keel.api.text.LayoutData.LINE_FIRST_CELL;
import static dev.keel.api.text.LayoutData.LINE_FIRST_GLYPH;
import static dev.keel.api.text.LayoutData.LINE_LEFT;
import static dev.keel.api.text.LayoutData.LINE_REVERSED;
import static dev.keel.api.text.LayoutData.LINE_START;

import dev.keel.api.text.LayoutData;
import dev.keel.api.text.Rows;
import dev.keel.text.unicode.Directions;
import dev.keel.text.unicode.Marks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Puts the runs of one shaped line in visual order, and writes its glyphs and carets. */
final class LinePlacer {
  private final Paragraph paragraph;
  private final Rows shaped;

  /** The left edge of each character of the paragraph. */
  private float[] lefts = {};

  private int[] runStarts = new int[9];
  private byte[] runLevels = new byte[8];
  private int[] order = new int[8];
  private int runCount;

  LinePlacer(Paragraph paragraph, Rows shaped) {
    this.paragraph = paragraph;
    this.shaped = shaped;
  }

  /**
   * Appends a line whose left edge is at 0.
   *
   * @param hang the width of the spaces at its end that lie outside it
   * @param suffixLevel the direction in which the suffix follows
   * @return the line's number; its width and top are still to be set
   */
  int place(
      int start, int end, float hang, @Nullable Suffix suffix, int suffixLevel, LayoutData data) {
    int base = paragraph.baseLevel;
    int line = data.lines.add();
    data.lines.setInteger(line, LINE_START, paragraph.offset + start);
    data.lines.setInteger(line, LINE_END, paragraph.offset + end);
    data.lines.setInteger(line, LINE_FIRST_CELL, data.cells.count());
    data.lines.setInteger(line, LINE_FIRST_GLYPH, data.glyphs.count());
    data.lines.setInteger(line, LINE_REVERSED, base % 2);
    data.lines.setNumber(line, LINE_LEFT, 0);
    if (lefts.length < paragraph.chars.length) {
      lefts = new float[paragraph.chars.length];
    }
    // Rule L1: the spaces at the end of a line take the paragraph's direction.
    Arrays.fill(paragraph.levels, paragraph.trim(start, end), end, (byte) base);
    findRuns(start, end, suffix == null ? -1 : suffixLevel);

    float x = base % 2 == 1 ? -hang : 0;
    float left = Float.NaN;
    float right = x;
    for (int place = 0; place < runCount; place++) {
      int run = order[place];
      if (suffix != null && run == runCount - 1) {
        placeGlyphs(
            suffix.glyphs, 0, suffix.glyphs.count(), false, x, Math.max(start, end - 1), data);
        x += suffix.width;
      } else {
        left = Float.isNaN(left) ? x : left;
        x = placeRun(runStarts[run], runStarts[run + 1], runLevels[run] % 2 == 1, x, data);
        right = x;
      }
    }
    addCells(start, end, Float.isNaN(left) ? right : left, right, line, data);
    return line;
  }

  private void findRuns(int start, int end, int suffixLevel) {
    runCount = 0;
    for (int i = start; i < end; i++) {
      if (i == start || paragraph.levels[i] != paragraph.levels[i - 1]) {
        addRun(i, paragraph.levels[i]);
      }
    }
    if (suffixLevel >= 0) {
      addRun(end, (byte) suffixLevel);
    }
    runStarts[runCount] = end;
    Directions.reorder(runLevels, runCount, order);
  }

  private void addRun(int start, byte level) {
    if (runCount == runLevels.length) {
      runStarts = Arrays.copyOf(runStarts, 2 * runCount + 1);
      runLevels = Arrays.copyOf(runLevels, 2 * runCount);
      order = new int[2 * runCount];
    }
    runStarts[runCount] = start;
    runLevels[runCount++] = level;
  }

  /** Returns the run's right edge. */
  private float placeRun(int start, int end, boolean reversed, float left, LayoutData data) {
    float x = left;
    for (int step = 0; step < end - start; step++) {
      int i = reversed ? end - 1 - step : start + step;
      lefts[i] = x;
      x += paragraph.advances[i];
    }
    int first = firstGlyphFrom(start);
    int last = firstGlyphFrom(end);
    while (first < last) {
      // One cluster, from whichever end of the run is on the left.
      int from = reversed ? last - 1 : first;
      int to = from + 1;
      int cluster = shaped.integer(from, RunShaper.CLUSTER);
      while (from > first && shaped.integer(from - 1, RunShaper.CLUSTER) == cluster) {
        from--;
      }
      while (to < last && shaped.integer(to, RunShaper.CLUSTER) == cluster) {
        to++;
      }
      int leftmost = reversed ? Math.min(end, paragraph.next(cluster, Marks.CLUSTER)) - 1 : cluster;
      placeGlyphs(shaped, from, to, reversed, lefts[leftmost], cluster, data);
      first = reversed ? first : to;
      last = reversed ? from : last;
    }
    return x;
  }

  private int firstGlyphFrom(int index) {
    if (shaped.count() == 0 || shaped.integer(0, RunShaper.CLUSTER) >= index) {
      return 0;
    }
    return shaped.floor(RunShaper.CLUSTER, index - 1) + 1;
  }

  private void placeGlyphs(
      Rows from, int first, int last, boolean reversed, float left, int index, LayoutData data) {
    float pen = left;
    Rows glyphs = data.glyphs;
    for (int step = 0; step < last - first; step++) {
      int source = reversed ? last - 1 - step : first + step;
      int glyph = glyphs.add();
      glyphs.setInteger(glyph, GLYPH_FACE, from.integer(source, RunShaper.FACE));
      glyphs.setInteger(glyph, GLYPH_ID, from.integer(source, RunShaper.ID));
      glyphs.setInteger(glyph, GLYPH_INDEX, paragraph.offset + index);
      glyphs.setNumber(glyph, GLYPH_X, pen + from.number(source, RunShaper.OFFSET_X));
      glyphs.setNumber(glyph, GLYPH_Y, from.number(source, RunShaper.OFFSET_Y));
      glyphs.setNumber(glyph, GLYPH_ADVANCE, from.number(source, RunShaper.ADVANCE));
      pen += from.number(source, RunShaper.ADVANCE);
    }
  }

  /**
   * Where two levels meet, an index has two edges. The caret takes that of the lower level, which
   * gives every index a place of its own.
   */
  private void addCells(int start, int end, float left, float right, int line, LayoutData data) {
    int base = paragraph.baseLevel;
    int previousLevel = base;
    float trailingEdge = base % 2 == 1 ? right : left;
    for (int from = start, to; from < end; from = to) {
      to = paragraph.next(from, Marks.GRAPHEME);
      int level = paragraph.levels[from];
      boolean reversed = level % 2 == 1;
      int rightmost = reversed ? from : to - 1;
      float cellLeft = lefts[reversed ? to - 1 : from];
      float cellRight = lefts[rightmost] + paragraph.advances[rightmost];
      float leadingEdge = reversed ? cellRight : cellLeft;
      int cell = data.cells.add();
      data.cells.setInteger(cell, CELL_START, paragraph.offset + from);
      data.cells.setNumber(cell, CELL_LEFT, cellLeft);
      data.cells.setNumber(cell, CELL_RIGHT, cellRight);
      data.cells.setNumber(cell, CELL_CARET, previousLevel < level ? trailingEdge : leadingEdge);
      previousLevel = level;
      trailingEdge = reversed ? cellLeft : cellRight;
    }
    data.lines.setNumber(line, LINE_CARET, base % 2 == 1 ? left : right);
  }
}
