package dev.keel.states;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DebugFont;
import dev.keel.api.states.State;
import java.util.ArrayList;
import java.util.List;

/** Shows a developer why a state cannot start. */
final class FailureScreen {
  private static final int MAX_LINES = 12;
  private static final String ADVICE =
      "It tries again when the game's jar or one of its assets changes, or on g.retry.";

  // Only text is remembered: a state would keep its version in memory.
  private String problem = "";
  private int columns;
  private String heading = "";
  private String body = "";
  private String advice = "";

  @SuppressWarnings("ReferenceEquality") // Each failure has a string of its own.
  void draw(Canvas canvas, State state, String problem) {
    float dot = Math.max(1, Math.round(Math.min(canvas.width() / 640f, canvas.height() / 360f)));
    float margin = 32 * dot;
    int columns = Math.max(16, (int) ((canvas.width() - 2 * margin) / (DebugFont.WIDTH * dot)));
    if (problem != this.problem || columns != this.columns) {
      this.problem = problem;
      this.columns = columns;
      heading = state.label() + " cannot start";
      body = wrap(problem, columns);
      advice = wrap(ADVICE, columns);
    }
    canvas.color(0x14070cf0).rect(0, 0, canvas.width(), canvas.height());
    canvas.color(0xff5470ff).rect(0, 0, canvas.width(), 3 * dot);
    canvas.debugText(heading, margin, margin, 2 * dot);
    canvas.color(0xfff0f2ff).debugText(body, margin, margin + 32 * dot, dot);
    canvas.color(0xb08c94ff).debugText(advice, margin, canvas.height() - margin - 10 * dot, dot);
  }

  /** Breaks at spaces where it can, and cuts what would not fit on a screen. */
  static String wrap(String text, int columns) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (text.length() - start > columns && lines.size() < MAX_LINES - 1) {
      int space = text.lastIndexOf(' ', start + columns);
      int end = space > start ? space : start + columns;
      lines.add(text.substring(start, end));
      start = space > start ? end + 1 : end;
    }
    boolean fits = text.length() - start <= columns;
    lines.add(fits ? text.substring(start) : text.substring(start, start + columns - 3) + "...");
    return String.join("\n", lines);
  }
}
