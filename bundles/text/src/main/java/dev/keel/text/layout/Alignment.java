package dev.keel.text.layout;

import static dev.keel.api.text.LayoutData.CELL_CARET;
import static dev.keel.api.text.LayoutData.CELL_LEFT;
import static dev.keel.api.text.LayoutData.CELL_RIGHT;
import static dev.keel.api.text.LayoutData.GLYPH_X;
import static dev.keel.api.text.LayoutData.GLYPH_Y;
import static dev.keel.api.text.LayoutData.LINE_CARET;
import static dev.keel.api.text.LayoutData.LINE_FIRST_CELL;
import static dev.keel.api.text.LayoutData.LINE_FIRST_GLYPH;
import static dev.keel.api.text.LayoutData.LINE_LEFT;
import static dev.keel.api.text.LayoutData.LINE_REVERSED;
import static dev.keel.api.text.LayoutData.LINE_TOP;
import static dev.keel.api.text.LayoutData.LINE_WIDTH;

import dev.keel.api.text.Align;
import dev.keel.api.text.LayoutData;
import dev.keel.api.text.Rows;
import dev.keel.text.unicode.Marks;

/** Moves lines to their places in the box, and stretches them to fill it. */
final class Alignment {
  private Alignment() {}

  /** Widens a line's spaces, or in a script that has none, the gaps where it could break. */
  static void justify(Paragraph paragraph, int start, int end, float slack) {
    int first = start;
    while (first < end && paragraph.isSpace(first)) {
      first++;
    }
    int spaces = 0;
    int gaps = 0;
    for (int i = first; i < end; i++) {
      spaces += isStretchy(paragraph.chars[i]) ? 1 : 0;
      gaps += isBeforeGap(paragraph, i, end) ? 1 : 0;
    }
    for (int i = first; i < end && slack > 0; i++) {
      if (spaces > 0 ? isStretchy(paragraph.chars[i]) : isBeforeGap(paragraph, i, end)) {
        paragraph.advances[i] += slack / (spaces > 0 ? spaces : gaps);
      }
    }
  }

  /** Moves each line from 0 to its place, and its glyphs from 0 to its baseline. */
  static void align(LayoutData data) {
    float box = Float.isFinite(data.boxWidth) ? data.boxWidth : data.width;
    Rows lines = data.lines;
    for (int line = 0; line < lines.count(); line++) {
      boolean reversed = lines.integer(line, LINE_REVERSED) != 0;
      float shift = share(data.style.align(), reversed) * (box - lines.number(line, LINE_WIDTH));
      float baseline = lines.number(line, LINE_TOP) + data.baseline;
      boolean last = line == lines.count() - 1;
      int glyphEnd = last ? data.glyphs.count() : lines.integer(line + 1, LINE_FIRST_GLYPH);
      int cellEnd = last ? data.cells.count() : lines.integer(line + 1, LINE_FIRST_CELL);
      move(lines, line, LINE_LEFT, shift);
      move(lines, line, LINE_CARET, shift);
      for (int glyph = lines.integer(line, LINE_FIRST_GLYPH); glyph < glyphEnd; glyph++) {
        move(data.glyphs, glyph, GLYPH_X, shift);
        move(data.glyphs, glyph, GLYPH_Y, baseline);
      }
      for (int cell = lines.integer(line, LINE_FIRST_CELL); cell < cellEnd && shift != 0; cell++) {
        move(data.cells, cell, CELL_LEFT, shift);
        move(data.cells, cell, CELL_RIGHT, shift);
        move(data.cells, cell, CELL_CARET, shift);
      }
    }
  }

  private static float share(Align align, boolean reversed) {
    return switch (align) {
      case LEFT -> 0;
      case CENTER -> 0.5f;
      case RIGHT -> 1;
      case START, JUSTIFY -> reversed ? 1 : 0;
      case END -> reversed ? 0 : 1;
    };
  }

  private static void move(Rows rows, int row, int column, float by) {
    rows.setNumber(row, column, rows.number(row, column) + by);
  }

  private static boolean isStretchy(char c) {
    return c == ' ' || c == 0xa0;
  }

  private static boolean isBeforeGap(Paragraph paragraph, int index, int end) {
    return index + 1 < end
        && paragraph.has(index + 1, Marks.BREAK)
        && paragraph.chars[index] > 0xff;
  }
}
