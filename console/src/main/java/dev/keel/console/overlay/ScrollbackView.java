package dev.keel.console.overlay;

import dev.keel.api.host.Scrollback;
import dev.keel.api.host.Scrollback.Level;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Theme;
import dev.keel.api.ui.Ui;
import org.jspecify.annotations.Nullable;

/**
 * The scrollback as a list. It fills from the top, so a new line moves no other until it is full.
 */
final class ScrollbackView {
  private static final float ROW = 16;
  private static final Theme THEME =
      Look.DOCKED.with(Ink.FIELD, 0).with(Ink.BORDER, 0).with(Metric.SPACING, 0);

  /** What a swap keeps. */
  static final class State {
    private long first;
    private boolean scrolledUp;
    private int scroll;
    private boolean toEnd;
  }

  private final Scrollback scrollback;
  private final State state;
  private final StringBuilder row = new StringBuilder();

  ScrollbackView(Scrollback scrollback, State state) {
    this.scrollback = scrollback;
    this.state = state;
  }

  /** Scrolls by half of this height, which leaves room for lines that wrap. */
  void turnPage(int direction, float height) {
    state.scroll += direction * Math.max(1, (int) (height / ROW / 2));
  }

  void showEnd() {
    state.toEnd = true;
  }

  void declare(Ui ui) {
    long first = scrollback.first();
    int rows = (int) Math.min(Scrollback.CAPACITY, scrollback.end() - first);
    ui.grow().theme(THEME).monospace().stickToEnd().beginList("scrollback", rows, ROW);
    // What is being read stays in place while the oldest lines go.
    int gone = state.scrolledUp ? (int) Math.min(rows, first - state.first) : 0;
    if (state.toEnd) {
      ui.scrollBy(rows);
    } else if (state.scroll != gone) {
      ui.scrollBy(state.scroll - gone);
    }
    int end = ui.endVisible();
    for (int i = ui.firstVisible(); i < end; i++) {
      Scrollback.Line line = scrollback.line(first + i);
      row.setLength(0);
      ui.color(line == null ? Look.TEXT : Look.colorOf(line)).paragraph(append(row, line));
    }
    state.scrolledUp = end < rows;
    state.first = first;
    state.scroll = 0;
    state.toEnd = false;
    ui.endList();
  }

  /** The newest lines that fit into so many characters. */
  String text(int limit) {
    StringBuilder all = new StringBuilder();
    for (long number = scrollback.first(), end = scrollback.end(); number < end; number++) {
      append(all, scrollback.line(number)).append('\n');
    }
    int from = all.length() <= limit ? 0 : all.indexOf("\n", all.length() - limit - 1) + 1;
    return all.substring(from);
  }

  /** Another thread may have pushed a line out, which is then empty for one frame. */
  private static StringBuilder append(StringBuilder to, Scrollback.@Nullable Line line) {
    return line == null
        ? to
        : to.append(line.level() == Level.COMMAND ? "> " : "").append(line.text());
  }
}
