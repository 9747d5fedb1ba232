package dev.keel.api.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For the provider of {@link Text}: what a {@link TextLayout} was made from, and what came of it.
 * The constants are the columns of its tables.
 */
public final class LayoutData {
  /** The line's first index. */
  public static final int LINE_START = 0;

  /** The index after its last grapheme, before any line feed or cut. */
  public static final int LINE_END = 1;

  public static final int LINE_FIRST_CELL = 2;
  public static final int LINE_FIRST_GLYPH = 3;
  public static final int LINE_LEFT = 4;
  public static final int LINE_WIDTH = 5;
  public static final int LINE_TOP = 6;

  /** The x of the caret at its end. */
  public static final int LINE_CARET = 7;

  /** 1 if its paragraph runs from right to left. */
  public static final int LINE_REVERSED = 8;

  /** The grapheme's first index. */
  public static final int CELL_START = 0;

  public static final int CELL_LEFT = 1;
  public static final int CELL_RIGHT = 2;

  /** The x of the caret before it. */
  public static final int CELL_CARET = 3;

  /** Which of the style's faces the glyph is of, as the provider counts them. */
  public static final int GLYPH_FACE = 0;

  public static final int GLYPH_ID = 1;
  public static final int GLYPH_INDEX = 2;
  public static final int GLYPH_X = 3;
  public static final int GLYPH_Y = 4;
  public static final int GLYPH_ADVANCE = 5;

  /** The first index of a stretch of one colour. */
  public static final int SPAN_START = 0;

  public static final int SPAN_COLOR = 1;

  /** 0 if it has the canvas's colour instead. */
  public static final int SPAN_COLORED = 2;

  /** The text or markup as it was given, or for one that is too long, its beginning. */
  public final StringBuilder source = new StringBuilder();

  public boolean markup;

  /** What is laid out, if that is not the source itself. */
  public @Nullable String shown;

  public TextStyle style = TextStyle.DEFAULT;
  public float boxWidth = Text.UNLIMITED;

  /** A plain object that stands for the fonts and the provider that it is up to date with. */
  public @Nullable Object stamp;

  /** Whether a cache has handed it out, so that its source must stay as it is. */
  public boolean shared;

  /** From the top down. */
  public final Rows lines = new Rows(9);

  /** One for each grapheme on a line, in the order of the text. */
  public final Rows cells = new Rows(4);

  /** Line by line, from left to right. */
  public final Rows glyphs = new Rows(6);

  /** In the order of the text; none for plain text. */
  public final Rows spans = new Rows(3);

  public List<Link> links = List.of();
  public float width;
  public float height;
  public float lineHeight;
  public float baseline;
  public boolean truncated;

  LayoutData() {
    lines.add();
  }
}
