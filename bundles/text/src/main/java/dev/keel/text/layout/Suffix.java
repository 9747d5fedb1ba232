package dev.keel.text.layout;

import dev.keel.api.text.Rows;
import dev.keel.text.font.ResolvedStyle;
import dev.keel.text.unicode.Boundaries;

/** What ends a line and is not in the text: a hyphen, an ellipsis or nothing. */
final class Suffix {
  final Rows glyphs = new Rows(RunShaper.COLUMNS);
  float width;

  private final Paragraph paragraph;

  Suffix(Boundaries boundaries) {
    paragraph = new Paragraph(boundaries);
  }

  void set(String text, ResolvedStyle style, Shaper shaper) {
    paragraph.analyse(text, 0, text.length(), 0, style);
    shaper.shape(paragraph, 0, text.length(), style, glyphs);
    width = 0;
    for (int row = 0; row < glyphs.count(); row++) {
      width += glyphs.number(row, RunShaper.ADVANCE);
    }
  }
}
