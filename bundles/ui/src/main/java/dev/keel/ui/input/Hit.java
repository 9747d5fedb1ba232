package dev.keel.ui.input;

import dev.keel.api.ui.Panel.Trait;
import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Mouse;
import dev.keel.ui.tree.Mouse.Grip;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import dev.keel.ui.tree.Scroll;
import org.jspecify.annotations.Nullable;

/** What lies at a point. One object is filled again and again. */
final class Hit {
  private static final float EDGE_OUTSIDE = 5;
  private static final float EDGE_INSIDE = 2;
  private static final float CORNER = 14;

  /** The innermost node there, even one that lets the mouse through. */
  @Nullable Node over;

  /** What a press there would hold, and of which node. */
  Grip grip = Grip.GAME;

  @Nullable Node target;
  int edges;

  void clear() {
    over = null;
    target = null;
    grip = Grip.GAME;
    edges = 0;
  }

  /** Looks at a point in window units. */
  Hit find(Desk desk, float windowX, float windowY) {
    clear();
    for (int i = desk.shown.size() - 1; i >= 0 && grip == Grip.GAME; i--) {
      Pane pane = desk.shown.get(i);
      if (pane.isOpen() && !pane.has(Trait.PASSIVE)) {
        lookIn(pane, pane.toX(windowX), pane.toY(windowY));
        if (grip == Grip.GAME && !pane.isPopup() && pane.has(Trait.MODAL)) {
          grip = Grip.IDLE;
        }
      }
    }
    return this;
  }

  private void lookIn(Pane pane, float x, float y) {
    Node root = pane.root;
    edges = !pane.isPopup() && pane.has(Trait.RESIZABLE) ? edgesAt(root, x, y) : 0;
    if (edges != 0) {
      hold(Grip.EDGES, root, root);
    } else if (root.contains(x, y)) {
      Node node = descend(root, x, y);
      if (grip != Grip.GAME) {
        return;
      }
      if (node.kind.isClicked() || node.kind.isDragged() || node.kind == Kind.CUSTOM) {
        hold(node.disabled ? Grip.IDLE : Grip.WIDGET, node, node);
      } else if (isSunken(node) || pane.isPopup()) {
        hold(Grip.IDLE, node, node);
      } else if (pane.has(Trait.MOVABLE)) {
        hold(Grip.WINDOW, root, node);
      } else if (pane.has(Trait.BACKGROUND)) {
        hold(Grip.IDLE, node, node);
      } else if (over == null) {
        over = node;
      }
    }
  }

  private Node descend(Node node, float x, float y) {
    Scroll scroll = node.scroll;
    if (scroll != null && !node.disabled) {
      if (scroll.y.overflows() && x >= node.x.end() - Anatomy.lane(node)) {
        hold(Grip.THUMB_Y, node, node);
        return node;
      } else if (scroll.x.overflows() && y >= node.y.end() - Anatomy.lane(node)) {
        hold(Grip.THUMB_X, node, node);
        return node;
      }
    }
    for (Node child = node.first; child != null; child = child.next) {
      if (child.contains(x, y)) {
        return descend(child, x, y);
      }
    }
    return node;
  }

  private void hold(Grip what, Node of, Node below) {
    grip = what;
    target = of;
    over = below;
  }

  private static boolean isSunken(Node node) {
    for (Node each = node; each != null; each = each.parent) {
      if (each.kind == Kind.LIST || each.kind == Kind.SCROLL) {
        return true;
      }
    }
    return false;
  }

  private static int edgesAt(Node root, float x, float y) {
    float left = x - root.x.start;
    float right = root.x.end() - x;
    float top = y - root.y.start;
    float bottom = root.y.end() - y;
    float depth = Math.min(Math.min(left, right), Math.min(top, bottom));
    boolean onGrip = right < CORNER && bottom < CORNER;
    if (depth < -EDGE_OUTSIDE || (depth >= EDGE_INSIDE && !onGrip)) {
      return 0;
    }
    return (left < CORNER ? Mouse.LEFT_EDGE : right < CORNER ? Mouse.RIGHT_EDGE : 0)
        | (top < CORNER ? Mouse.TOP_EDGE : bottom < CORNER ? Mouse.BOTTOM_EDGE : 0);
  }
}
