package dev.keel.ui.input;

import dev.keel.api.input.Key;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Gesture;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import dev.keel.ui.tree.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the focus goes: by order for Tab, and by position for the four directions. */
final class Navigation {
  /** What a step aside costs, beside one ahead. */
  private static final float ASIDE = 0.25f;

  private Navigation() {}

  /** The node that a key moves the focus to, if it does. */
  static @Nullable Node next(Pane pane, @Nullable Node from, Gesture.Stroke stroke) {
    List<Node> all = pane.focusables;
    Key key = stroke.key();
    if (all.isEmpty()) {
      return null;
    } else if (key == Key.TAB) {
      int at = all.indexOf(from);
      return all.get(Math.floorMod(stroke.shift() ? Math.max(0, at) - 1 : at + 1, all.size()));
    } else if (from == null || !Keys.isArrow(key)) {
      return null;
    }
    boolean horizontal = key == Key.LEFT || key == Key.RIGHT;
    int sign = key == Key.LEFT || key == Key.UP ? -1 : 1;
    Node ahead = nearest(all, from, horizontal, sign, false);
    return ahead == null && !horizontal && pane.isMenu()
        ? nearest(all, from, false, sign, true)
        : ahead;
  }

  /** Keeps a pane's focus on something that is there. */
  static void mend(Desk desk, Pane pane) {
    List<Node> all = pane.focusables;
    Node focused = pane.focused();
    if (focused == null && pane.focus != 0 && !all.isEmpty()) {
      // A button whose label has changed is a new node in the old place.
      Node heir = all.get(Math.min(pane.focusIndex, all.size() - 1));
      boolean renamed =
          heir.kind == pane.focusKind && heir.born == desk.build && heir.kind != Kind.FIELD;
      focused = renamed || pane.isMenu() ? heir : null;
    } else if (focused == null && pane.isMenu()) {
      focused = firstChoice(all);
    }
    pane.focus = focused == null ? 0 : focused.id;
    if (focused != null) {
      pane.focusIndex = Math.max(0, all.indexOf(focused));
      pane.focusKind = focused.kind;
    }
  }

  /**
   * The primary one among nothing but buttons, or else the first widget that does more than scroll.
   */
  private static @Nullable Node firstChoice(List<Node> all) {
    Node first = null;
    for (int i = 0; i < all.size(); i++) {
      Node node = all.get(i);
      if (node.primary) {
        return node;
      } else if (node.kind == Kind.BUTTON) {
        first = first == null ? node : first;
      } else if (node.scroll == null || node.on) {
        return first == null ? node : first;
      }
    }
    return first != null || all.isEmpty() ? first : all.get(0);
  }

  /**
   * Finds the best node in a direction.
   *
   * @param around whether to look behind instead, for the farthest
   */
  private static @Nullable Node nearest(
      List<Node> all, Node from, boolean horizontal, int sign, boolean around) {
    Node best = null;
    float bestCost = Float.POSITIVE_INFINITY;
    for (int i = 0; i < all.size(); i++) {
      Node node = all.get(i);
      Span own = extent(from, node, horizontal);
      Span other = extent(node, from, horizontal);
      float ahead = sign > 0 ? other.start - own.end() : own.start - other.end();
      Span ownSide = from.span(!horizontal);
      Span otherSide = node.span(!horizontal);
      float aside =
          Math.max(
              0, Math.max(otherSide.start - ownSide.end(), ownSide.start - otherSide.end()) + 1);
      if (node == from
          || (ahead < -1) != around
          || (horizontal && aside > 0 && own == from.x && other == node.x)) {
        continue;
      }
      // Among the rows of another area, the nearest that is in view.
      float cost =
          ahead
              + ASIDE * aside
              + (isInView(node) || other == node.span(horizontal) ? 0 : 1e5f)
              + 1e-3f * Math.abs(node.y.start - from.y.start);
      if (cost < bestCost) {
        best = node;
        bestCost = cost;
      }
    }
    return best;
  }

  /**
   * Seen from outside its scroll area, a node is where that area is, however far it is scrolled.
   */
  private static Span extent(Node node, Node seenFrom, boolean horizontal) {
    Node outermost = node;
    for (Node area = node.parent; area != null && !area.holds(seenFrom); area = area.parent) {
      if (area.scroll != null) {
        outermost = area;
      }
    }
    return outermost.span(horizontal);
  }

  private static boolean isInView(Node node) {
    for (Node area = node.parent; area != null; area = area.parent) {
      if ((area.kind == Kind.LIST || area.kind == Kind.SCROLL)
          && !area.y.contains(node.y.middle())) {
        return false;
      }
    }
    return true;
  }
}
