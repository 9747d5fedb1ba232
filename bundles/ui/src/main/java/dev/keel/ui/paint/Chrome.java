package dev.keel.ui.paint;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.NineSlice;
import dev.keel.api.text.TextStyle;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.api.ui.Skin;
import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.layout.Lettering;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Mouse;
import dev.keel.ui.tree.Mouse.Grip;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;

/** What surrounds widgets: windows, popups, tooltips and scroll bars. */
final class Chrome {
  private final Mouse mouse;
  private final Brush brush;
  private final Lettering lettering;
  private final Highlights highlights;

  Chrome(Desk desk, Brush brush, Lettering lettering, Highlights highlights) {
    this.mouse = desk.mouse;
    this.brush = brush;
    this.lettering = lettering;
    this.highlights = highlights;
  }

  void background(Pane pane) {
    Node root = pane.root;
    float x = root.x.start;
    float y = root.y.start;
    NineSlice skin = root.theme.get(Skin.WINDOW);
    if (pane.isPopup()) {
      card(root, x, y, root.x.size, root.y.size);
    } else if (pane.has(Trait.BACKGROUND) && skin != null) {
      brush.skin(skin, x, y, root.x.size, root.y.size, 0, 0);
    } else if (pane.has(Trait.BACKGROUND)) {
      float radius = root.metric(Metric.WINDOW_RADIUS);
      brush.shadow(
          x, y, root.x.size, root.y.size, radius, root.metric(Metric.SHADOW), root.ink(Ink.SHADOW));
      brush.box(root, radius, root.ink(Ink.WINDOW));
      Node bar = root.first;
      if (bar != null && bar.kind == Kind.TITLE_BAR) {
        float border = root.metric(Metric.BORDER);
        brush.draw(
            brush.corners(x, y, bar.x.size, bar.y.size, radius, 0).fill(root.ink(Ink.TITLE)));
        brush.rule(
            x,
            bar.y.end() - brush.thickness(border),
            bar.x.size,
            true,
            border,
            root.ink(Ink.BORDER));
      }
    }
  }

  /** Goes over the content: the border, and the signs that a window can be resized. */
  void edges(Pane pane) {
    Node root = pane.root;
    if (pane.isPopup()) {
      return;
    }
    float radius = root.metric(Metric.WINDOW_RADIUS);
    if (pane.has(Trait.BACKGROUND) && root.theme.get(Skin.WINDOW) == null) {
      float active = highlights.isActive(pane) && !pane.isMenu() ? 0.55f : 0;
      brush.border(
          root,
          radius,
          root.metric(Metric.BORDER),
          Colors.mix(root.ink(Ink.BORDER), root.ink(Ink.ACCENT), active));
    }
    if (!pane.has(Trait.RESIZABLE)) {
      return;
    }
    boolean offered =
        mouse.grip == Grip.EDGES
            ? mouse.held == root
            : mouse.offer == Grip.EDGES && mouse.target == root;
    int edges = offered ? mouse.edges : 0;
    int hot = root.ink(Ink.FOCUS);
    float right = root.x.end();
    float bottom = root.y.end();
    int grip = edges == (Mouse.RIGHT_EDGE | Mouse.BOTTOM_EDGE) ? hot : root.ink(Ink.THUMB);
    brush.line(right - 12, bottom - 4.5f, right - 4.5f, bottom - 12, 1.2f, grip);
    brush.line(right - 8, bottom - 4.5f, right - 4.5f, bottom - 8, 1.2f, grip);
    float across = root.x.size - 2 * radius;
    float down = root.y.size - 2 * radius;
    if ((edges & (Mouse.LEFT_EDGE | Mouse.RIGHT_EDGE)) != 0) {
      brush.box(
          ((edges & Mouse.LEFT_EDGE) != 0 ? root.x.start : right) - 1,
          root.y.start + radius,
          2,
          down,
          1,
          hot);
    }
    if ((edges & (Mouse.TOP_EDGE | Mouse.BOTTOM_EDGE)) != 0) {
      brush.box(
          root.x.start + radius,
          ((edges & Mouse.TOP_EDGE) != 0 ? root.y.start : bottom) - 1,
          across,
          2,
          1,
          hot);
    }
  }

  void scrollBar(Node node, boolean horizontal) {
    if (!node.scroll().axis(horizontal).overflows()) {
      return;
    }
    Grip grip = horizontal ? Grip.THUMB_X : Grip.THUMB_Y;
    boolean held = mouse.grip == grip && mouse.held == node;
    boolean hot = held || (mouse.offer == grip && mouse.target == node);
    float lane = Anatomy.lane(node);
    float thick = Math.max(1, Math.round(lane * (hot ? 0.67f : 0.34f)));
    float across = node.span(!horizontal).end() - (lane + thick) / 2;
    float start = Anatomy.thumbStart(node, horizontal);
    float length = Anatomy.thumbLength(node, horizontal);
    boolean focused = node.kind == Kind.BODY && highlights.showsFocus(node);
    int color = node.ink(held || focused ? Ink.FOCUS : Ink.THUMB);
    if (horizontal) {
      brush.box(start, across, length, thick, thick / 2, color);
    } else {
      brush.box(across, start, thick, length, thick / 2, color);
    }
  }

  /** Shows a node's tooltip below a point, or above it at the bottom of the screen. */
  void tooltip(Node node, float pointX, float pointY) {
    Pane pane = node.pane();
    TextStyle style = lettering.note(node);
    float side = Math.round(node.metric(Metric.INSET));
    float above = Math.round(side * 0.6f);
    float widest = Math.min(1.8f * node.metric(Metric.FIELD_WIDTH), pane.screenWidth - 2 * side);
    float width =
        (float) Math.ceil(Math.max(1, Math.min(widest, brush.text.width(node.tooltip, style))));
    float height = (float) Math.ceil(brush.text.height(node.tooltip, style, width)) + 2 * above;
    float x = Math.round(Math.max(0, Math.min(pointX + 4, pane.screenWidth - width - 2 * side)));
    float below = pointY + 22 / pane.scale;
    float y =
        Math.round(below + height <= pane.screenHeight ? below : Math.max(0, pointY - 8 - height));
    card(node, x, y, width + 2 * side, height);
    brush.text.draw(
        brush.ink(node.ink(Ink.TEXT)),
        node.tooltip,
        brush.snap(x + side),
        brush.snap(y + above),
        style,
        width);
  }

  private void card(Node node, float x, float y, float width, float height) {
    NineSlice skin = node.theme.get(Skin.POPUP);
    float radius = node.metric(Metric.RADIUS) * 1.33f;
    if (skin != null) {
      brush.skin(skin, x, y, width, height, 0, 0);
      return;
    }
    brush.shadow(
        x, y, width, height, radius, node.metric(Metric.SHADOW) * 0.6f, node.ink(Ink.SHADOW));
    brush.box(x, y, width, height, radius, node.ink(Ink.POPUP));
    brush.border(
        x,
        y,
        width,
        height,
        radius,
        node.metric(Metric.BORDER),
        Colors.mix(node.ink(Ink.BORDER), node.ink(Ink.THUMB), 0.3f));
  }
}
