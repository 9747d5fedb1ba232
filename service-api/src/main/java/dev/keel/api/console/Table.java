package dev.keel.api.console;

import dev.keel.api.support.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lines up a command's answer in columns. Any one thread may use it; no swap concerns it. */
public final class Table {
  private static final int GAP = 2;

  private final List<List<String>> rows = new ArrayList<>();

  /** Adds a row. A cell never breaks it, whatever it holds. */
  public void row(String... cells) {
    rows.add(Stream.of(cells).map(PlainText::line).toList());
  }

  /** The rows so far, each as one line. */
  public List<String> lines() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    return rows.stream().map(row -> line(row, widths)).toList();
  }

  private static String line(List<String> row, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      line.append(cell).append(" ".repeat(widths[column] - width(cell) + GAP));
    }
    return line.toString().stripTrailing();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
