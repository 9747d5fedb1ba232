package dev.keel.console.overlay;

import dev.keel.api.draw.Canvas;
import dev.keel.api.text.Ellipsis;
import dev.keel.api.text.Font;
import dev.keel.api.text.TextStyle;

/** Shows, over the top of the game, what keeps the saved source from running. */
final class ProblemPanel {
  private final Lettering lettering;

  // The layout is remembered until the text or the window changes.
  private String problem = "";
  private String heading = "";
  private String body = "";
  private TextStyle headingStyle = TextStyle.of(Font.BOLD, 1);
  private TextStyle bodyStyle = TextStyle.of(Font.MONO, 1).withEllipsis(Ellipsis.CHARACTER);

  ProblemPanel(Lettering lettering) {
    this.lettering = lettering;
  }

  /**
   * @param problem a heading and any number of lines
   * @param room the width that the toolbar leaves
   */
  @SuppressWarnings("ReferenceEquality") // It is the same object until it changes.
  void draw(Canvas canvas, String problem, float room) {
    if (problem != this.problem) {
      this.problem = problem;
      String[] parts = problem.split("\n", 2);
      heading = parts[0];
      body = parts.length > 1 ? parts[1].replace('\t', ' ') : "";
    }
    float dot = Math.max(1, Math.round(Math.min(canvas.width() / 640f, canvas.height() / 360f)));
    float size = 9 + 3 * dot;
    if (size != bodyStyle.size()) {
      bodyStyle = bodyStyle.withSize(size).withLineSpacing(1.1f);
      headingStyle = headingStyle.withSize(Math.round(1.2f * size)).withMaxLines(2);
    }
    int rows = Math.max(2, (int) (canvas.height() * 0.75f / lettering.lineHeight(bodyStyle)) - 3);
    if (rows != bodyStyle.maxLines()) {
      bodyStyle = bodyStyle.withMaxLines(rows);
    }
    float margin = 8 * dot;
    float width = Math.max(64, room - 2 * margin);
    float bodyTop = Math.round(1.6f * margin + lettering.height(heading, headingStyle, width));
    float height = Math.round(bodyTop + lettering.height(body, bodyStyle, width) + margin);
    canvas.color(0x14070cf0).rect(0, 0, canvas.width(), height);
    canvas.color(0xff5470ff).rect(0, height, canvas.width(), 2 * dot);
    lettering.draw(canvas, heading, margin, margin, headingStyle, width);
    lettering.draw(canvas.color(0xfff0f2ff), body, margin, bodyTop, bodyStyle, width);
  }
}
