package dev.keel.console.overlay;

import dev.keel.api.OptionalService;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DebugFont;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextStyle;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Writes in a real font, or in the debug font while {@code text} is what has gone wrong. */
final class Lettering {
  private static final int MOST_REMEMBERED = 16;
  private static final int ROW = DebugFont.HEIGHT + 1;

  private record Block(String source, int columns, int rows, List<String> lines) {}

  private final OptionalService<Text> text;
  private final List<Block> blocks = new ArrayList<>();

  Lettering(OptionalService<Text> text) {
    this.text = text;
  }

  boolean isReady(TextStyle style) {
    return !text.isPresent() || text.get().isReady(style);
  }

  float lineHeight(TextStyle style) {
    return text.isPresent() ? text.get().metrics(style).lineHeight() : ROW * dot(style);
  }

  float height(CharSequence words, TextStyle style, float width) {
    return text.isPresent()
        ? text.get().height(words, style, width)
        : dotted(words, style, width).size() * lineHeight(style);
  }

  void draw(Canvas canvas, CharSequence words, float x, float y, TextStyle style, float width) {
    if (text.isPresent()) {
      text.get().draw(canvas, words, x, y, style, width);
      return;
    }
    List<String> lines = dotted(words, style, width);
    for (int i = 0; i < lines.size(); i++) {
      canvas.debugText(lines.get(i), x, y + i * lineHeight(style), dot(style));
    }
  }

  /** Breaks long lines, and ends with dots if there is more than fits. */
  static List<String> layOut(String text, int columns, int rows) {
    // The font has ASCII only, and a letter without its accent reads better than a box.
    String plain =
        Normalizer.normalize(text.replace('\u00d7', 'x'), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "");
    List<String> lines = new ArrayList<>();
    for (String line : plain.replace('\t', ' ').split("\n", -1)) {
      int start = 0;
      while (line.length() - start > columns) {
        int space = line.lastIndexOf(' ', start + columns);
        boolean atSpace = space > start + columns / 2;
        lines.add(line.substring(start, atSpace ? space : start + columns));
        start = atSpace ? space + 1 : start + columns;
      }
      lines.add(line.substring(start));
    }
    if (lines.size() > rows) {
      lines.subList(rows - 1, lines.size()).clear();
      lines.add("...");
    }
    return lines;
  }

  private List<String> dotted(CharSequence words, TextStyle style, float width) {
    int columns = Math.max(8, (int) (width / (DebugFont.WIDTH * dot(style))));
    // A single line that does not fit would be nothing but the dots.
    int rows = Math.max(3, style.maxLines());
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (block.columns() == columns
          && block.rows() == rows
          && block.source().contentEquals(words)) {
        return block.lines();
      }
    }
    if (blocks.size() == MOST_REMEMBERED) {
      blocks.remove(0);
    }
    String source = words.toString();
    blocks.add(new Block(source, columns, rows, layOut(source, columns, rows)));
    return blocks.get(blocks.size() - 1).lines();
  }

  private static float dot(TextStyle style) {
    return Math.max(1, Math.round(style.size() / DebugFont.HEIGHT));
  }
}
