package dev.keel.ui.paint;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.NineSlice;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Skin;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Mouse.Grip;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import org.jspecify.annotations.Nullable;

/** How hovering, pressing and the focus show, on the two kinds of surface that widgets have. */
final class Highlights {
  private static final float RING = 2;

  private final Desk desk;
  private final Brush brush;
  private @Nullable Pane keyboard;
  private float seconds;

  Highlights(Desk desk, Brush brush) {
    this.desk = desk;
    this.brush = brush;
  }

  void beginFrame(float elapsed) {
    seconds = elapsed;
    keyboard = desk.keyboard();
  }

  void advance(Node node) {
    float time = node.metric(Metric.FADE_TIME);
    float step = time == 0 ? 1 : seconds / time;
    boolean hovered = desk.mouse.target == node && desk.mouse.offer == Grip.WIDGET;
    // A menu has one highlight, which the keys take away from a resting mouse.
    boolean menuItem =
        node.pane().isMenu() && node.focusable && node.kind.isClicked() && desk.navigating;
    boolean lit = menuItem ? isFocused(node) : hovered || desk.mouse.holds(node);
    node.glow = lit ? Math.min(1, node.glow + step) : Math.max(0, node.glow - step);
    node.flash = Math.max(0, node.flash - step / 2);
  }

  /** Whether the keyboard is with a window or one of its popups. */
  boolean isActive(Pane window) {
    return window.leadsTo(keyboard);
  }

  boolean isFocused(Node node) {
    return node.pane == keyboard && node.pane().focus == node.id;
  }

  boolean showsFocus(Node node) {
    Pane pane = node.pane();
    return isFocused(node) && (desk.navigating || (pane.isMenu() && !pane.isPopup()));
  }

  /** From 0 to 1. */
  float pressure(Node node) {
    boolean held = desk.mouse.holds(node) && (desk.mouse.target == node || node.kind.isDragged());
    return held ? 1 : node.flash;
  }

  /** Lays the colours for hovering and pressing over a rectangle. */
  void wash(Node node, float x, float y, float width, float height, float radius) {
    float pressure = pressure(node);
    brush.box(
        x, y, width, height, radius, Brush.fade(node.ink(Ink.HOVER), node.glow * (1 - pressure)));
    brush.box(x, y, width, height, radius, Brush.fade(node.ink(Ink.PRESS), pressure));
  }

  void wash(Node node, float radius) {
    wash(node, node.x.start, node.y.start, node.x.size, node.y.size, radius);
  }

  void focusRing(Node node, float radius) {
    focusRing(node, node.x.start, node.y.start, node.x.size, node.y.size, radius);
  }

  void focusRing(Node node, float x, float y, float width, float height, float radius) {
    if (showsFocus(node)) {
      float out = RING + 1;
      brush.border(
          x - out,
          y - out,
          width + 2 * out,
          height + 2 * out,
          radius == 0 ? 0 : radius + out,
          RING,
          node.ink(Ink.FOCUS));
    }
  }

  /** The face of a button, combo box or swatch. */
  void raised(Node node) {
    float radius = node.metric(Metric.RADIUS);
    NineSlice own = node.primary ? node.theme.get(Skin.PRIMARY_BUTTON) : null;
    NineSlice skin = own != null ? own : node.theme.get(Skin.BUTTON);
    float x = node.x.start;
    float y = node.y.start;
    if (skin != null) {
      brush.skin(
          skin, x, y, node.x.size, node.y.size, node.glow * (1 - pressure(node)), pressure(node));
    } else {
      int face = node.ink(node.primary ? Ink.ACCENT : Ink.CONTROL);
      if (!node.disabled && Colors.alpha(face) == 0xff) {
        int lip = Brush.fade(node.ink(Ink.SHADOW), 0.5f * (1 - pressure(node)));
        brush.box(x, y + 1, node.x.size, node.y.size, radius, lip);
      }
      brush.raised(x, y, node.x.size, node.y.size, radius, face);
      wash(node, radius);
      int edge =
          node.open
              ? node.ink(Ink.ACCENT)
              : Brush.fade(node.ink(Ink.TEXT), 0.08f + 0.1f * node.glow);
      brush.border(node, radius, node.metric(Metric.BORDER), edge);
    }
    focusRing(node, radius);
  }

  /** The well of a text field, list or scroll area. */
  void sunken(Node node, boolean active) {
    float radius = node.metric(Metric.RADIUS);
    NineSlice skin = node.theme.get(Skin.FIELD);
    if (active) {
      brush.border(
          node.x.start - 3,
          node.y.start - 3,
          node.x.size + 6,
          node.y.size + 6,
          radius == 0 ? 0 : radius + 3,
          4,
          Brush.fade(node.ink(Ink.ACCENT), 0.35f));
    }
    if (skin != null) {
      brush.skin(skin, node.x.start, node.y.start, node.x.size, node.y.size, node.glow, 0);
      return;
    }
    float glow = node.kind == Kind.FIELD ? node.glow : 0;
    int edge = Colors.mix(node.ink(Ink.BORDER), node.ink(Ink.THUMB), glow);
    brush.box(node, radius, node.ink(Ink.FIELD));
    brush.border(node, radius, node.metric(Metric.BORDER), active ? node.ink(Ink.FOCUS) : edge);
  }
}
