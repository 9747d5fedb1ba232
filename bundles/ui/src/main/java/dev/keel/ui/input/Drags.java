package dev.keel.ui.input;

import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.layout.PanePlaces;
import dev.keel.ui.tree.Mouse;
import dev.keel.ui.tree.Mouse.Grip;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import dev.keel.ui.tree.Scroll;

/** Moves windows, their edges and the thumbs of scroll bars with the mouse. */
final class Drags {
  private Drags() {}

  static void begin(Mouse mouse, Node node) {
    Pane pane = node.pane();
    float x = pane.toX(mouse.x);
    float y = pane.toY(mouse.y);
    if (mouse.grip == Grip.WINDOW || mouse.grip == Grip.EDGES) {
      int edges = mouse.grip == Grip.EDGES ? mouse.edges : 0;
      mouse.grabX = x - ((edges & Mouse.RIGHT_EDGE) != 0 ? node.x.end() : node.x.start);
      mouse.grabY = y - ((edges & Mouse.BOTTOM_EDGE) != 0 ? node.y.end() : node.y.start);
    } else if (mouse.grip == Grip.THUMB_X || mouse.grip == Grip.THUMB_Y) {
      boolean horizontal = mouse.grip == Grip.THUMB_X;
      float length = Anatomy.thumbLength(node, horizontal);
      float grab = (horizontal ? x : y) - Anatomy.thumbStart(node, horizontal);
      boolean onThumb = grab >= 0 && grab <= length;
      mouse.grabX = onThumb ? grab : length / 2;
      mouse.grabY = mouse.grabX;
      if (!onThumb) {
        follow(mouse, node);
      }
    }
  }

  static void follow(Mouse mouse, Node node) {
    Pane pane = node.pane();
    float x = pane.toX(mouse.x) - mouse.grabX;
    float y = pane.toY(mouse.y) - mouse.grabY;
    switch (mouse.grip) {
      case WINDOW -> PanePlaces.move(pane, x, y);
      case EDGES -> resize(pane, mouse.edges, Math.round(x), Math.round(y));
      case THUMB_X -> slide(node, true, x);
      case THUMB_Y -> slide(node, false, y);
      default -> {}
    }
  }

  private static void resize(Pane pane, int edges, float x, float y) {
    Node root = pane.root;
    float left = root.x.start;
    float right = root.x.end();
    float top = root.y.start;
    float bottom = root.y.end();
    if ((edges & Mouse.LEFT_EDGE) != 0) {
      left = Math.min(Math.max(Math.min(0, left), x), right - PanePlaces.least(pane, true));
    } else if ((edges & Mouse.RIGHT_EDGE) != 0) {
      right =
          Math.max(
              Math.min(Math.max(pane.screenWidth, right), x), left + PanePlaces.least(pane, true));
    }
    if ((edges & Mouse.TOP_EDGE) != 0) {
      top = Math.min(Math.max(0, y), bottom - PanePlaces.least(pane, false));
    } else if ((edges & Mouse.BOTTOM_EDGE) != 0) {
      bottom =
          Math.max(
              Math.min(Math.max(pane.screenHeight, bottom), y),
              top + PanePlaces.least(pane, false));
    }
    pane.moved = true;
    pane.resized = true;
    pane.x = left;
    pane.y = top;
    pane.width = right - left;
    pane.height = bottom - top;
  }

  private static void slide(Node node, boolean horizontal, float thumbStart) {
    Scroll scroll = node.scroll();
    float travel = Math.max(1, Anatomy.thumbTravel(node, horizontal));
    double share = (thumbStart - node.span(horizontal).start - Anatomy.RIM) / travel;
    if (horizontal) {
      scroll.x.offset = Math.max(0, Math.min(1, share)) * scroll.x.max;
    } else {
      // A list only estimates where its end is, until it gets there.
      scroll.moveTo(share >= 1 ? Math.max(scroll.y.max, scroll.rows) : share * scroll.y.max);
    }
  }
}
