package dev.keel.console;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DebugFont;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Shows, over the top of the game, what keeps the saved source from running. */
final class ProblemPanel {
  // The layout is remembered until the text or the window changes.
  private String problem = "";
  private int columns;
  private int rows;
  private String heading = "";
  private List<String> body = List.of();

  /**
   * @param problem a heading and any number of lines, or empty
   */
  @SuppressWarnings("ReferenceEquality") // It is the same object until it changes.
  void draw(Canvas canvas, String problem) {
    if (problem.isEmpty()) {
      return;
    }
    float dot = Math.max(1, Math.round(Math.min(canvas.width() / 640f, canvas.height() / 360f)));
    float margin = 8 * dot;
    float row = DebugFont.HEIGHT * dot;
    int columns = Math.max(16, (int) ((canvas.width() - 2 * margin) / (DebugFont.WIDTH * dot)));
    int rows = Math.max(2, (int) (canvas.height() * 0.75f / row) - 3);
    if (problem != this.problem || columns != this.columns || rows != this.rows) {
      this.problem = problem;
      this.columns = columns;
      this.rows = rows;
      List<String> lines = layOut(problem, columns, rows + 1);
      heading = lines.get(0);
      body = lines.subList(1, lines.size());
    }

    float height = 2 * margin + (body.size() + 1.5f) * row;
    canvas.layer(Integer.MAX_VALUE).color(0x14070cf0).rect(0, 0, canvas.width(), height);
    canvas.color(0xff5470ff).rect(0, height, canvas.width(), 2 * dot);
    canvas.debugText(heading, margin, margin, dot).color(0xfff0f2ff);
    for (int i = 0; i < body.size(); i++) {
      canvas.debugText(body.get(i), margin, margin + (i + 1.5f) * row, dot);
    }
  }

  /** Breaks long lines, and ends with dots if there is more than fits. */
  static List<String> layOut(String text, int columns, int rows) {
    // The font has ASCII only, and a letter without its accent reads better than a box.
    String plain = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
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
}
