package dev.keel.ui.layout;

import dev.keel.api.draw.DrawList;
import dev.keel.api.draw.Viewport;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import dev.keel.ui.tree.Span;
import org.joml.Vector2f;

/** The units, size and place of windows and popups. */
public final class PanePlaces {
  /** How much of a window stays on the screen wherever it is dragged. */
  private static final float HANDHOLD = 64;

  private static final float MARGIN = 8;

  private PanePlaces() {}

  /**
   * Sets a pane's units for the frame's size.
   *
   * @param zoom applies unless it has a viewport
   * @param point is overwritten
   */
  public static void setUnits(Pane pane, DrawList frame, float zoom, Vector2f point) {
    Viewport viewport = pane.panel.viewport();
    pane.scale = zoom;
    pane.originX = 0;
    pane.originY = 0;
    boolean barred = false;
    if (viewport != null) {
      viewport.toWindow(frame, point.zero());
      float left = point.x;
      float top = point.y;
      viewport.toWindow(frame, point.set(viewport.width(), viewport.height()));
      pane.scale =
          Math.min((point.x - left) / viewport.width(), (point.y - top) / viewport.height());
      barred =
          viewport.fit() == Viewport.Fit.LETTERBOX || viewport.fit() == Viewport.Fit.WHOLE_PIXELS;
      pane.originX = barred ? left : 0;
      pane.originY = barred ? top : 0;
    }
    float width = viewport != null && barred ? viewport.width() : frame.width() / pane.scale;
    float height = viewport != null && barred ? viewport.height() : frame.height() / pane.scale;
    pane.screenChanged = width != pane.screenWidth || height != pane.screenHeight;
    pane.screenWidth = width;
    pane.screenHeight = height;
  }

  /** The smallest that the user can make a window. */
  public static float least(Pane pane, boolean horizontal) {
    return Math.round(pane.root.metric(Metric.CONTROL_HEIGHT) * (horizontal ? 4 : 2.5f));
  }

  /** Moves a window and all in it at once, so that a click in the same frame finds it there. */
  public static void move(Pane pane, float x, float y) {
    Node root = pane.root;
    pane.moved = true;
    pane.x = x;
    pane.y = y;
    float right = Math.round(reachableX(pane)) - root.x.start;
    float down = Math.round(reachableY(pane)) - root.y.start;
    root.x.start += right;
    root.y.start += down;
    Scrolling.moveChildren(root, right, down);
  }

  static float width(Pane pane) {
    Span x = pane.root.x;
    float width;
    if (pane.isPopup()) {
      width = Math.max(x.wanted, x.fixed == Span.AUTO ? pane.width : 0);
    } else {
      pane.widest = pane.has(Trait.MOVABLE) ? Math.max(pane.widest, x.wanted) : x.wanted;
      width = pane.resized ? pane.width : asked(pane, true, pane.widest);
    }
    return (float) Math.min(Math.ceil(width), Math.ceil(pane.screenWidth));
  }

  static float height(Pane pane) {
    float wanted = pane.root.y.wanted;
    float height;
    if (pane.isPopup()) {
      height = Math.min(wanted, Math.max(roomBelow(pane), pane.y - Anatomy.RIM - MARGIN));
    } else if (pane.resized) {
      height = pane.height;
    } else {
      // One that fits its content stops at the screen's edge, and scrolls.
      float top = pane.moved ? Math.max(0, pane.y) : Math.abs(pane.panel.y()) + pane.cascade;
      float room = pane.screenHeight - top - (top > 0 ? MARGIN : 0);
      height =
          asked(
              pane,
              false,
              pane.has(Trait.MOVABLE)
                  ? Math.min(wanted, Math.max(room, 2 * least(pane, false)))
                  : wanted);
    }
    return (float) Math.max(0, Math.min(Math.ceil(height), Math.ceil(pane.screenHeight)));
  }

  static void place(Desk desk, Pane pane) {
    Node root = pane.root;
    Panel panel = pane.panel;
    float freeX = pane.screenWidth - root.x.size;
    float freeY = pane.screenHeight - root.y.size;
    float x;
    float y;
    if (pane.isPopup()) {
      boolean below = root.y.size <= Math.ceil(roomBelow(pane));
      x = clamp(pane.x, 0, freeX);
      y =
          clamp(
              below ? pane.y + pane.height + Anatomy.RIM : pane.y - Anatomy.RIM - root.y.size,
              0,
              freeY);
    } else if (pane.moved) {
      x = reachableX(pane);
      y = reachableY(pane);
    } else {
      x = panel.anchorX() * freeX + panel.x();
      y = panel.anchorY() * freeY + panel.y();
      if (pane.has(Trait.MOVABLE)) {
        if (root.born == desk.build && !pane.isMenu()) {
          cascade(desk, pane, x, y);
        }
        x = clamp(x + pane.cascade, 0, freeX);
        y = clamp(y + pane.cascade, 0, freeY);
      }
    }
    root.x.start = Math.round(x);
    root.y.start = Math.round(y);
  }

  /** Steps a new window aside from each one behind it that has the same corner. */
  private static void cascade(Desk desk, Pane pane, float x, float y) {
    for (int i = 0; desk.shown.get(i) != pane; i++) {
      Node other = desk.shown.get(i).root;
      if (other.x.start == Math.round(x + pane.cascade)
          && other.y.start == Math.round(y + pane.cascade)) {
        pane.cascade += pane.root.metric(Metric.CONTROL_HEIGHT) + Anatomy.RIM;
      }
    }
  }

  private static float asked(Pane pane, boolean horizontal, float fitting) {
    Panel panel = pane.panel;
    float fixed = pane.root.span(horizontal).fixed;
    float size =
        horizontal
            ? panel.width() + panel.widthShare() * pane.screenWidth
            : panel.height() + panel.heightShare() * pane.screenHeight;
    return fixed != Span.AUTO ? fixed : size > 0 ? size : fitting;
  }

  private static float reachableX(Pane pane) {
    return clamp(pane.x, HANDHOLD - pane.root.x.size, pane.screenWidth - HANDHOLD);
  }

  private static float reachableY(Pane pane) {
    return clamp(pane.y, 0, pane.screenHeight - HANDHOLD / 2);
  }

  private static float roomBelow(Pane popup) {
    return popup.screenHeight - popup.y - popup.height - Anatomy.RIM - MARGIN;
  }

  private static float clamp(float value, float least, float most) {
    return Math.max(least, Math.min(most, value));
  }
}
