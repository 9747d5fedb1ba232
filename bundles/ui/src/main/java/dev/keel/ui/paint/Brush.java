package dev.keel.ui.paint;

import dev.keel.api.draw.Blend;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.NineSlice;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.Shapes;
import dev.keel.api.text.FontMetrics;
import dev.keel.api.text.Text;
import dev.keel.api.text.TextStyle;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;

/** Draws in a pane's units, with edges on whole pixels so that they are sharp at any scale. */
final class Brush {
  final Canvas canvas;
  final Text text;
  private final Shapes shapes;
  private final Shape shape = new Shape();
  private final float[] points = new float[6];

  /** Multiplies the alpha of all that is drawn. */
  float opacity = 1;

  float clipLeft;
  float clipTop;
  float clipRight;
  float clipBottom;
  private float pixels = 1;

  Brush(DrawList frame, Shapes shapes, Text text) {
    this.canvas = new Canvas(frame);
    this.shapes = shapes;
    this.text = text;
  }

  /** Starts afresh in a pane's units, with no clip. */
  void enter(Pane pane) {
    canvas
        .reset()
        .layer(pane.panel.layer())
        .translate(pane.originX, pane.originY)
        .scale(pane.scale);
    pixels = canvas.pixelScale();
  }

  void clip(float left, float top, float right, float bottom) {
    clipLeft = left;
    clipTop = top;
    clipRight = right;
    clipBottom = bottom;
    canvas.clipLocal(snap(left), snap(top), snap(right) - snap(left), snap(bottom) - snap(top));
  }

  /** Whether any of a node, or of the ring round it, is inside the clip. */
  boolean shows(Node node) {
    float reach = 4;
    return node.y.end() + reach > clipTop
        && node.y.start - reach < clipBottom
        && node.x.end() + reach > clipLeft
        && node.x.start - reach < clipRight;
  }

  float snap(float position) {
    return Math.round(position * pixels) / pixels;
  }

  /** A thickness in whole pixels, and at least one unless it is 0. */
  float thickness(float units) {
    return units == 0 ? 0 : Math.max(1, (int) (units * pixels + 0.4f)) / pixels;
  }

  Canvas ink(int color) {
    return canvas.color(fade(color, opacity));
  }

  static int fade(int color, float factor) {
    return (color & 0xffffff00) | Math.round(Colors.alpha(color) * factor);
  }

  void box(float x, float y, float width, float height, float radius, int color) {
    if (Colors.alpha(color) > 0) {
      shapes.roundedRect(ink(color), snap(x), snap(y), length(x, width), length(y, height), radius);
    }
  }

  void box(Node node, float radius, int color) {
    box(node.x.start, node.y.start, node.x.size, node.y.size, radius, color);
  }

  /** A box that is a little lighter at its top, as if it stood out. */
  void raised(float x, float y, float width, float height, float radius, int color) {
    int light = Colors.mix(color, color | 0xffffff00, 0.055f);
    draw(rounded(x, y, width, height, radius).linearGradient((float) Math.PI / 2, light, color));
  }

  void border(float x, float y, float width, float height, float radius, float units, int color) {
    if (units > 0 && Colors.alpha(color) > 0) {
      shapes.border(
          ink(color),
          snap(x),
          snap(y),
          length(x, width),
          length(y, height),
          radius,
          thickness(units));
    }
  }

  void border(Node node, float radius, float units, int color) {
    border(node.x.start, node.y.start, node.x.size, node.y.size, radius, units, color);
  }

  /** A line along the top or left of a rectangle. */
  void rule(float x, float y, float length, boolean horizontal, float units, int color) {
    float thick = thickness(units);
    ink(color)
        .rect(
            snap(x),
            snap(y),
            horizontal ? length(x, length) : thick,
            horizontal ? thick : length(y, length));
  }

  void shadow(float x, float y, float width, float height, float radius, float blur, int color) {
    if (blur > 0 && Colors.alpha(color) > 0) {
      shapes.shadow(ink(color), x, y + blur / 3, width, height, radius, blur);
    }
  }

  void disc(float x, float y, float radius, int color) {
    shapes.circle(ink(color), snap(x), snap(y), radius);
  }

  void ring(float x, float y, float radius, float units, int color) {
    shapes.ring(ink(color), snap(x), snap(y), radius, units);
  }

  void line(float x1, float y1, float x2, float y2, float units, int color) {
    shapes.line(ink(color), x1, y1, x2, y2, units);
  }

  /** Two strokes that meet, such as a tick or an arrow's head. */
  void bend(float x1, float y1, float x2, float y2, float x3, float y3, float units, int color) {
    if (Colors.alpha(fade(color, opacity)) == 0xff) {
      // Boxes need no search for overlaps, as a polyline does; only a translucent colour shows
      // them.
      capsule(x1, y1, x2, y2, units, color);
      capsule(x2, y2, x3, y3, units, color);
      return;
    }
    points[0] = x1;
    points[1] = y1;
    points[2] = x2;
    points[3] = y2;
    points[4] = x3;
    points[5] = y3;
    shapes.polyline(ink(color), points, 3, units);
  }

  /** An arrow's head about a point, that points along an axis. */
  void chevron(float x, float y, float size, int right, int down, int color) {
    float backX = snap(x) - right * size / 2;
    float backY = snap(y) - down * size / 2;
    bend(
        backX - down * size,
        backY - right * size,
        backX + right * size,
        backY + down * size,
        backX + down * size,
        backY + right * size,
        size * 0.42f,
        color);
  }

  /** Draws a theme's picture over a rectangle, lightened and darkened by amounts from 0 to 1. */
  void skin(NineSlice slice, float x, float y, float width, float height, float light, float dark) {
    ink(Colors.mix(Colors.WHITE, Colors.BLACK, 0.25f * dark));
    canvas.nineSlice(slice, snap(x), snap(y), length(x, width), length(y, height));
    if (light > 0) {
      ink(Colors.withAlpha(Colors.WHITE, 0.25f * light)).blend(Blend.ADD);
      canvas
          .nineSlice(slice, snap(x), snap(y), length(x, width), length(y, height))
          .blend(Blend.ALPHA);
    }
  }

  /** The one shape, to be filled and then {@linkplain #draw drawn}. */
  Shape rounded(float x, float y, float width, float height, float radius) {
    return corners(x, y, width, height, radius, radius);
  }

  Shape corners(float x, float y, float width, float height, float top, float bottom) {
    return shape
        .reset()
        .roundedRect(length(x, width), length(y, height), top, top, bottom, bottom)
        .at(snap(x), snap(y));
  }

  void draw(Shape filled) {
    shapes.draw(ink(Colors.WHITE), filled);
  }

  /** Writes one line, with its capitals centred on a height. */
  void write(CharSequence line, TextStyle style, float x, float middle, float width, int color) {
    if (!line.isEmpty() && width > 0) {
      text.draw(ink(color), line, snap(x), lineTop(style, middle), style, width);
    }
  }

  float lineTop(TextStyle style, float middle) {
    FontMetrics metrics = text.metrics(style);
    return snap(middle + metrics.capHeight() / 2) - metrics.baseline();
  }

  private void capsule(float x1, float y1, float x2, float y2, float units, int color) {
    float right = x2 - x1;
    float down = y2 - y1;
    ink(color).save().translate(x1, y1).rotate((float) Math.atan2(down, right));
    float length = (float) Math.sqrt(right * right + down * down);
    shapes.roundedRect(canvas, -units / 2, -units / 2, length + units, units, units / 2);
    canvas.restore();
  }

  private float length(float start, float size) {
    return Math.max(0, snap(start + size) - snap(start));
  }
}
