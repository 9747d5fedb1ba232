package dev.keel.states;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DebugFont;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Texture;
import dev.keel.api.text.Align;
import dev.keel.api.text.Font;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextStyle;
import org.jspecify.annotations.Nullable;

/** The engine's own loading screen. It fades in, so that a short load does not make it flash. */
final class ProgressScreen {
  private static final float FADE_FROM = 0.1f;
  private static final float FADE_SECONDS = 0.25f;
  private static final int NIGHT = 0x070a14ff;
  private static final int HAZE = 0x1b2c5cff;
  private static final int TRACK = 0x263250ff;
  private static final int ACCENT = 0x35e0ffff;
  private static final int BRIGHT = 0xeaf4ffff;
  private static final int DIM = 0x8c9cc4ff;

  private final StringBuilder percent = new StringBuilder();
  private String name = "";
  private String title = "";
  private float styledFor;
  private TextStyle titleStyle = TextStyle.DEFAULT;
  private TextStyle smallStyle = TextStyle.DEFAULT;
  private @Nullable Texture glow;

  /** A name that the debug font cannot write is left out there. */
  void setTitle(String name) {
    this.name = name;
    title = name.chars().allMatch(letter -> letter >= ' ' && letter <= '~') ? name : "";
  }

  /**
   * @param overlay whether there are states below that should show through
   */
  void draw(Canvas canvas, @Nullable Text text, float progress, float seconds, boolean overlay) {
    float alpha = Math.max(0, Math.min(1, (seconds - FADE_FROM) / FADE_SECONDS));
    if (alpha == 0) {
      return;
    }
    float width = canvas.width();
    float height = canvas.height();
    canvas.color(Colors.withAlpha(NIGHT, overlay ? 0.75f * alpha : alpha));
    canvas.rect(0, 0, width, height);
    float dot = Math.max(1, Math.round(Math.min(width / 640, height / 360)));
    if (text != null && dot != styledFor) {
      styledFor = dot;
      titleStyle = TextStyle.of(Font.BOLD, 24 * dot).onOneLine().withAlign(Align.CENTER);
      smallStyle = TextStyle.of(7 + 4 * dot);
    }
    float barWidth = Math.round(Math.min(0.8f * width, 240 * dot));
    float left = Math.round((width - barWidth) / 2);
    float top = Math.round(height / 2 + (overlay ? 0 : 16 * dot));

    if (!overlay) {
      light(
          canvas.color(Colors.withAlpha(HAZE, alpha)), width / 2, top, 0.6f * width, 0.6f * height);
      canvas.color(Colors.withAlpha(BRIGHT, alpha));
      if (text == null) {
        drawTitle(canvas, top, dot);
      } else if (text.isReady(titleStyle)) {
        float titleTop = top - 16 * dot - text.metrics(titleStyle).lineHeight();
        text.draw(canvas, name, 0.05f * width, titleTop, titleStyle, 0.9f * width);
      }
    }
    drawBar(canvas, left, top, barWidth, dot, progress, seconds, alpha);

    percent.setLength(0);
    percent.append((int) (100 * progress)).append('%');
    canvas.blend(Blend.ALPHA).color(Colors.withAlpha(DIM, alpha));
    if (text != null) {
      if (text.isReady(smallStyle)) {
        float right = left + barWidth - text.width(percent, smallStyle);
        text.draw(canvas, "Loading", left, top + 9 * dot, smallStyle);
        text.draw(canvas, percent, right, top + 9 * dot, smallStyle);
      }
      return;
    }
    canvas.debugText("Loading", left, top + 10 * dot, dot);
    canvas.debugText(
        percent, left + barWidth - (DebugFont.width(percent) - 1) * dot, top + 10 * dot, dot);
  }

  private void drawTitle(Canvas canvas, float barTop, float dot) {
    int dots = Math.max(1, DebugFont.width(title));
    float scale = (float) Math.min(3 * dot, Math.floor(0.9f * canvas.width() / dots));
    float left = Math.round((canvas.width() - dots * scale) / 2);
    canvas.debugText(title, left, barTop - 16 * dot - DebugFont.HEIGHT * scale, scale);
  }

  private void drawBar(
      Canvas canvas,
      float left,
      float top,
      float width,
      float dot,
      float progress,
      float seconds,
      float alpha) {
    float filled = width * progress;
    float middle = top + dot;
    canvas.color(Colors.withAlpha(TRACK, alpha)).rect(left, top, width, 2 * dot);
    canvas.color(Colors.withAlpha(ACCENT, alpha)).rect(left, top, filled, 2 * dot);

    canvas.blend(Blend.ADD).color(Colors.withAlpha(ACCENT, 0.22f * alpha));
    light(canvas, left + filled / 2, middle, filled / 2 + 16 * dot, 12 * dot);
    canvas.color(Colors.withAlpha(ACCENT, (0.55f + 0.25f * (float) Math.sin(5 * seconds)) * alpha));
    light(canvas, left + filled, middle, 12 * dot, 9 * dot);

    // The tip pulses and a glint runs up to it, to show life while one long part loads.
    float glint = left + width * (seconds * 0.6f % 1 * 1.4f - 0.2f);
    canvas.clip(left, top, filled, 2 * dot).color(Colors.withAlpha(Colors.WHITE, 0.6f * alpha));
    light(canvas, glint, middle, 0.15f * width, 16 * dot);
    canvas.noClip();
  }

  private void light(Canvas canvas, float x, float y, float radiusX, float radiusY) {
    if (glow == null) {
      glow = Texture.of(Pixels.generate(64, 64, ProgressScreen::glowAt));
    }
    canvas.image(glow, x - radiusX, y - radiusY, 2 * radiusX, 2 * radiusY);
  }

  private static int glowAt(int x, int y) {
    float depth = Math.max(0, 1 - (float) Math.hypot(x - 31.5, y - 31.5) / 31.5f);
    return Colors.withAlpha(Colors.WHITE, depth * depth * (3 - 2 * depth));
  }
}
