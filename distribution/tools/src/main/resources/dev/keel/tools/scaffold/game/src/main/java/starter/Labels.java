package starter;

import dev.keel.api.PluginContext;
import dev.keel.api.draw.Canvas;
import dev.keel.api.text.Align;
import dev.keel.api.text.Font;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextStyle;

/** Writes outlined text. For a font of your own, put it in assets and use {@link Font#load}. */
final class Labels {
  private static final TextStyle STYLE = TextStyle.of(Font.BOLD, 16);

  private final Text text;

  Labels(PluginContext context) {
    text = context.require(Text.class);
  }

  void write(Canvas canvas, String words, float x, float y, float size, int color) {
    text.draw(canvas.color(color), words, x, y, style(size));
  }

  /** Writes in the middle of a line, and smaller if it would not fit. */
  void centred(Canvas canvas, String words, float y, float size, int color) {
    float fitting = Math.min(size, (Sea.WIDTH - 80) * STYLE.size() / text.width(words, STYLE));
    text.draw(canvas.color(color), words, Sea.WIDTH / 2, y, style(fitting).withAlign(Align.CENTER));
  }

  private static TextStyle style(float size) {
    return STYLE.withSize(size).withOutline(1 + size / 20, View.SHADOW);
  }
}
