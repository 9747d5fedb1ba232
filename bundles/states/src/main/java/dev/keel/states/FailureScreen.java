package dev.keel.states;

import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DebugFont;
import dev.keel.api.states.State;
import dev.keel.api.text.Ellipsis;
import dev.keel.api.text.Font;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextStyle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
  private float styledFor;
  private TextStyle headingStyle = TextStyle.DEFAULT;
  private TextStyle bodyStyle = TextStyle.DEFAULT;
  private TextStyle adviceStyle = TextStyle.DEFAULT;

  @SuppressWarnings("ReferenceEquality") // Each failure has a string of its own.
  void draw(Canvas canvas, @Nullable Text text, State state, String problem) {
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
    if (text != null) {
      write(canvas, text, margin, dot);
      return;
    }
    canvas.debugText(heading, margin, margin, 2 * dot);
    canvas.color(0xfff0f2ff).debugText(body, margin, margin + 32 * dot, dot);
    canvas.color(0xb08c94ff).debugText(advice, margin, canvas.height() - margin - 10 * dot, dot);
  }

  private void write(Canvas canvas, Text text, float margin, float dot) {
    if (dot != styledFor) {
      styledFor = dot;
      headingStyle = TextStyle.of(Font.BOLD, 8 + 12 * dot).onOneLine();
      bodyStyle =
          TextStyle.of(Font.MONO, 7 + 5 * dot)
              .withLineSpacing(1.2f)
              .withMaxLines(MAX_LINES)
              .withEllipsis(Ellipsis.CHARACTER);
      adviceStyle = TextStyle.of(7 + 4 * dot);
    }
    float width = Math.max(96, canvas.width() - 2 * margin);
    text.draw(canvas, heading, margin, margin, headingStyle, width);
    text.draw(canvas.color(0xfff0f2ff), problem, margin, margin + 32 * dot, bodyStyle, width);
    float top = canvas.height() - margin - text.height(ADVICE, adviceStyle, width);
    text.draw(canvas.color(0xb08c94ff), ADVICE, margin, top, adviceStyle, width);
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
