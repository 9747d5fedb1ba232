package dev.keel.ui.widgets;

import dev.keel.api.input.Key;
import dev.keel.ui.theme.HexColors;
import dev.keel.ui.tree.Gesture;
import dev.keel.ui.tree.Hsv;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Span;
import java.util.List;

/** A swatch, and its popup of shade, hue, opacity and digits. */
final class ColorPickers {
  private final Builder builder;
  private final Windows windows;
  private final TextFields fields;

  ColorPickers(Builder builder, Windows windows, TextFields fields) {
    this.builder = builder;
    this.windows = windows;
    this.fields = fields;
  }

  int colorPicker(CharSequence label, int color) {
    Node swatch = builder.captioned(Kind.SWATCH, label);
    if (builder.click(swatch) != null) {
      windows.open(Windows.popupId(swatch), swatch);
    }
    int now = color;
    swatch.open = windows.beginPopup(Windows.popupId(swatch), swatch) != null;
    if (swatch.open) {
      if (swatch.hsv == null) {
        swatch.hsv = new Hsv();
      }
      now = pick(swatch.hsv, color);
      builder.end(Kind.POPUP);
    }
    swatch.value = now;
    swatch.changed = now != color;
    HexColors.format(now, swatch.text);
    builder.client().last = swatch;
    return now;
  }

  private int pick(Hsv hsv, int color) {
    hsv.follow(color);
    Node shade = area(Kind.SHADE, hsv);
    hsv.saturation = moved(shade, true, hsv.saturation);
    hsv.value = 1 - moved(shade, false, 1 - hsv.value);
    hsv.hue = moved(area(Kind.HUE, hsv), true, hsv.hue);
    hsv.alpha = moved(area(Kind.OPACITY, hsv), true, hsv.alpha);
    int now = hsv.toColor();

    if (hsv.typedFor != now || (hsv.typed.isEmpty() && shade.born == builder.desk.build)) {
      hsv.typed = HexColors.format(now, new StringBuilder()).toString();
    }
    builder.options().monospace = true;
    builder.options().maxLength = "#rrggbbaa".length();
    hsv.typed = fields.textField("", hsv.typed);
    Node field = builder.parent().last;
    long parsed = field != null && field.changed ? HexColors.parse(hsv.typed.strip()) : -1;
    if (parsed >= 0) {
      now = (int) parsed;
      hsv.follow(now);
    }
    if (field != null && field.submitted) {
      field.pane().open = false;
    }
    hsv.typedFor = now;
    return now;
  }

  private Node area(Kind kind, Hsv hsv) {
    Node node = builder.add(kind, "");
    node.hsv = hsv;
    return node;
  }

  /** Applies a node's gestures to a position from 0 to 1 along one of its sides. */
  private float moved(Node node, boolean horizontal, float position) {
    Span span = node.span(horizontal);
    // The knob of a bar stays within its round ends.
    float inset = node.kind == Kind.SHADE ? 0 : node.y.size / 2;
    float length = Math.max(1, span.size - 2 * inset);
    float now = position;
    List<Gesture> gestures = builder.gestures(node);
    for (int i = 0; i < gestures.size(); i++) {
      Gesture gesture = gestures.get(i);
      if (gesture instanceof Gesture.Press press) {
        now = ((horizontal ? press.x() : press.y()) - span.start - inset) / length;
      } else if (gesture instanceof Gesture.Drag drag) {
        now = ((horizontal ? drag.x() : drag.y()) - span.start - inset) / length;
      } else if (gesture instanceof Gesture.Stroke stroke) {
        float step = stroke.shift() ? 1 / 255f : 1 / 36f;
        Key key = stroke.key();
        now +=
            key == (horizontal ? Key.LEFT : Key.UP)
                ? -step
                : key == (horizontal ? Key.RIGHT : Key.DOWN) ? step : 0;
        now = key == Key.HOME ? 0 : key == Key.END ? 1 : now;
      }
      now = Math.max(0, Math.min(1, now));
    }
    return now;
  }
}
