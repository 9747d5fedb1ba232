package dev.keel.ui.paint;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.text.Box;
import dev.keel.api.text.Link;
import dev.keel.api.text.TextLayout;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Placement;
import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.layout.Lettering;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Hsv;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.TextEditor;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The look of text fields, links and the colour picker. */
final class Editors {
  private static final int[] HUES = {
    0xff0000ff, 0xffff00ff, 0x00ff00ff, 0x00ffffff, 0x0000ffff, 0xff00ffff, 0xff0000ff
  };

  /** The caret stops blinking after this many, so that an idle picture stands still. */
  private static final int BLINKS = 10;

  private final Desk desk;
  private final Brush brush;
  private final Lettering lettering;
  private final Highlights highlights;
  private float[] rectangles = new float[16];
  private @Nullable Texture checks;

  Editors(Desk desk, Brush brush, Lettering lettering, Highlights highlights) {
    this.desk = desk;
    this.brush = brush;
    this.lettering = lettering;
    this.highlights = highlights;
  }

  void field(Node node, int color) {
    TextEditor editor = Objects.requireNonNull(node.editor);
    boolean focused = highlights.isFocused(node);
    highlights.sunken(node, focused);
    float inset = Anatomy.inset(node);
    float room = Math.max(0, node.x.size - 2 * inset);
    TextLayout layout = lettering.field(node);
    editor.shift = shift(editor, layout, room, focused);
    if (editor.text().isEmpty()) {
      brush.write(
          node.hint,
          lettering.line(node, Placement.LEFT),
          node.x.start + inset,
          node.y.middle(),
          room,
          Brush.fade(node.ink(Ink.TEXT_MUTED), 0.8f));
    }

    float left = brush.clipLeft;
    float right = brush.clipRight;
    brush.clip(
        Math.max(left, node.x.start + inset / 2 - 1),
        brush.clipTop,
        Math.min(right, node.x.end() - inset / 2 + 1),
        brush.clipBottom);
    float x = brush.snap(node.x.start + inset + editor.shift);
    float y = brush.lineTop(layout.style(), node.y.middle());
    float height = Math.min(node.y.size, layout.lineHeight() + 2);
    float top = node.y.middle() - height / 2;
    int count = focused && editor.hasSelection() ? selection(editor, layout) : 0;
    for (int i = 0; i < count; i++) {
      brush.box(
          x + rectangles[4 * i], top, rectangles[4 * i + 2], height, 0, node.ink(Ink.SELECTION));
    }
    brush.text.draw(brush.ink(color), layout, x, y);
    if (focused && isCaretOn(node)) {
      brush.rule(
          x + layout.caretX(editor.caret()) - 0.5f,
          top,
          height,
          false,
          node.em() / 10,
          node.ink(Ink.FOCUS));
    }
    brush.clip(left, brush.clipTop, right, brush.clipBottom);
  }

  void markup(Node node, int color) {
    TextLayout layout = lettering.markup(node, node.x.size);
    float x = brush.snap(node.x.start);
    float y = brush.snap(node.y.start);
    Link hovered =
        desk.mouse.target == node && !node.disabled
            ? layout.linkAt(node.pane().toX(desk.mouse.x) - x, node.pane().toY(desk.mouse.y) - y)
            : null;
    List<Box> boxes = hovered == null ? List.of() : hovered.boxes();
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      brush.box(
          x + box.x() - 2, y + box.y(), box.width() + 4, box.height(), 3, node.ink(Ink.SELECTION));
    }
    brush.text.draw(brush.ink(color), layout, x, y);
  }

  void swatch(Node node, int textColor) {
    highlights.raised(node);
    float margin = Math.round(node.y.size / 5);
    float height = node.y.size - 2 * margin;
    float width = Math.min(2 * height, node.x.size - 2 * margin);
    float radius = node.metric(Metric.RADIUS) / 2;
    float x = node.x.start + margin;
    float y = node.y.start + margin;
    if (Colors.alpha(node.value) < 0xff) {
      checks(x, y, width, height, radius);
    }
    brush.box(x, y, width, height, radius, node.value);
    brush.border(x, y, width, height, radius, 1, Brush.fade(node.ink(Ink.TEXT), 0.2f));
    float left = x + width + Anatomy.markGap(node);
    brush.write(
        node.text,
        lettering.line(node, Placement.LEFT),
        left,
        node.y.middle(),
        node.x.end() - margin - left,
        textColor);
  }

  void shade(Node node) {
    Hsv hsv = Objects.requireNonNull(node.hsv);
    float radius = node.metric(Metric.RADIUS) * 0.7f;
    int pure = Hsv.toColor(hsv.hue, 1, 1, 1);
    brush.draw(
        brush
            .rounded(node.x.start, node.y.start, node.x.size, node.y.size, radius)
            .cornerGradient(Colors.WHITE, pure, Colors.BLACK, Colors.BLACK));
    highlights.focusRing(node, radius);
    knob(
        node.x.start + hsv.saturation * node.x.size,
        node.y.end() - hsv.value * node.y.size,
        Anatomy.mark(node) * 0.4f,
        hsv.toColor() | 0xff);
  }

  void ramp(Node node) {
    Hsv hsv = Objects.requireNonNull(node.hsv);
    boolean hue = node.kind == Kind.HUE;
    float x = node.x.start;
    float y = node.y.start;
    float radius = node.y.size / 2;
    int solid = hsv.toColor() | 0xff;
    if (hue) {
      brush.draw(brush.rounded(x, y, node.x.size, node.y.size, radius).linearGradient(0, HUES));
    } else {
      checks(x, y, node.x.size, node.y.size, radius);
      brush.draw(
          brush
              .rounded(x, y, node.x.size, node.y.size, radius)
              .linearGradient(0, solid & 0xffffff00, solid));
    }
    highlights.focusRing(node, radius);
    float position = x + radius + (hue ? hsv.hue : hsv.alpha) * (node.x.size - 2 * radius);
    knob(position, node.y.middle(), radius + 1, hue ? Hsv.toColor(hsv.hue, 1, 1, 1) : solid);
  }

  /** Scrolls as little as shows the caret. Text from right to left starts at the right. */
  private static float shift(TextEditor editor, TextLayout layout, float room, boolean focused) {
    float spare = room - layout.width();
    if (spare >= 0 || !focused) {
      return layout.isRightToLeft(0) ? spare : 0;
    }
    float caret = layout.caretX(editor.caret());
    return Math.max(spare, Math.min(0, Math.max(-caret, Math.min(room - caret, editor.shift))));
  }

  private int selection(TextEditor editor, TextLayout layout) {
    int count = layout.selection(editor.start(), editor.end(), rectangles);
    if (4 * count > rectangles.length) {
      rectangles = new float[8 * count];
      layout.selection(editor.start(), editor.end(), rectangles);
    }
    return count;
  }

  private boolean isCaretOn(Node node) {
    float period = node.metric(Metric.CARET_BLINK);
    double blinks = period == 0 ? BLINKS : (desk.time - desk.caretTime) / period;
    return blinks >= BLINKS || blinks % 1 < 0.6;
  }

  private void knob(float x, float y, float radius, int color) {
    brush.disc(x, y, radius + 1, 0x00000070);
    brush.disc(x, y, radius, Colors.WHITE);
    brush.disc(x, y, radius - 2, color);
  }

  private void checks(float x, float y, float width, float height, float radius) {
    if (checks == null) {
      Pixels pixels =
          Pixels.generate(2, 2, (across, down) -> across == down ? 0xe6e6e6ff : 0x9a9a9aff);
      checks = Texture.of(pixels, Sampling.NEAREST.withRepeat());
    }
    brush.draw(
        brush
            .rounded(x, y, width, height, radius)
            .texture(checks)
            .textureRect(0, 0, 3 * width / Math.max(1, height), 3));
  }
}
