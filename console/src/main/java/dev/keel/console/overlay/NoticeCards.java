package dev.keel.console.overlay;

import dev.keel.api.OptionalService;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.shapes.Shapes;
import dev.keel.api.text.Ellipsis;
import dev.keel.api.text.Font;
import dev.keel.api.text.TextStyle;
import dev.keel.console.overlay.NoticeBoard.Notice;
import java.util.List;

/**
 * Draws notices from the bottom right corner upwards. It uses no widgets, so that it can report on
 * them, and takes no input.
 */
final class NoticeCards {
  private static final float WIDTH = 400;
  private static final float MARGIN = 14;
  private static final float PADDING = 10;
  private static final float STRIPE = 12;
  private static final float RADIUS = 7;
  private static final float SLIDE_SECONDS = 0.15f;
  private static final float FADE_SECONDS = 0.4f;
  private static final TextStyle TITLE = TextStyle.of(Font.BOLD, 13).onOneLine();
  private static final TextStyle DETAIL =
      TextStyle.of(Font.SANS, 12)
          .withMaxLines(5)
          .withEllipsis(Ellipsis.CHARACTER)
          .withLineSpacing(1.1f);

  private final Lettering lettering;
  private final OptionalService<Shapes> shapes;
  private final StringBuilder title = new StringBuilder();

  NoticeCards(PluginContext context, Lettering lettering) {
    this.lettering = lettering;
    shapes = context.optional(Shapes.class);
  }

  /** Whether drawing would not hold up the frame. Asking has the fonts loaded. */
  boolean isReady() {
    return lettering.isReady(TITLE) && lettering.isReady(DETAIL);
  }

  /**
   * @param room the width that the toolbar leaves
   */
  void draw(Canvas canvas, List<Notice> notices, float room) {
    float width = Math.max(80, Math.min(WIDTH, room - 2 * MARGIN));
    float bottom = canvas.height() - MARGIN;
    for (int i = notices.size() - 1; i >= 0 && bottom > 0; i--) {
      bottom -= draw(canvas, notices.get(i), room - MARGIN - width, bottom, width) + 8;
    }
  }

  /** Returns the card's height. */
  private float draw(Canvas canvas, Notice notice, float left, float bottom, float width) {
    float arriving = Math.max(0, 1 - notice.age / SLIDE_SECONDS);
    float alpha = Math.min(1 - arriving, notice.secondsLeft / FADE_SECONDS);
    title.setLength(0);
    if (notice.times > 1) {
      title.append(notice.times).append(" \u00d7 ");
    }
    title.append(notice.title);
    float inner = width - STRIPE - 2 * PADDING;
    float titleHeight = lettering.height(title, TITLE, inner);
    float detailHeight =
        notice.detail.isEmpty() ? 0 : 3 + lettering.height(notice.detail, DETAIL, inner);
    float height = Math.round(2 * PADDING + titleHeight + detailHeight);
    float x = Math.round(left + 24 * arriving * arriving);
    float y = bottom - height;
    int color =
        switch (notice.tone) {
          case GOOD -> Look.GREEN;
          case WARNING -> Look.YELLOW;
          case FAILURE -> Look.RED;
        };
    if (shapes.isPresent()) {
      shapes
          .get()
          .shadow(
              canvas.color(Colors.withAlpha(0, 0.4f * alpha)), x, y + 3, width, height, RADIUS, 10);
    }
    fill(
        canvas.color(Colors.withAlpha(Look.EDGE, alpha)),
        x - 1,
        y - 1,
        width + 2,
        height + 2,
        RADIUS + 1);
    fill(canvas.color(Colors.withAlpha(Look.GLASS, alpha)), x, y, width, height, RADIUS);
    fill(
        canvas.color(Colors.withAlpha(color, alpha)),
        x + PADDING,
        y + PADDING,
        3,
        height - 2 * PADDING,
        2);
    lettering.draw(canvas, title, x + STRIPE + PADDING, y + PADDING, TITLE, inner);
    canvas.color(Colors.withAlpha(Look.TEXT, alpha));
    lettering.draw(
        canvas, notice.detail, x + STRIPE + PADDING, y + PADDING + titleHeight + 3, DETAIL, inner);
    return height;
  }

  private void fill(Canvas canvas, float x, float y, float width, float height, float radius) {
    if (shapes.isPresent()) {
      shapes.get().roundedRect(canvas, x, y, width, height, radius);
    } else {
      canvas.rect(x, y, width, height);
    }
  }
}
