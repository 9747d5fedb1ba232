package dev.keel.ui.layout;

import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Scroll;
import dev.keel.ui.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * Scrolls containers. A list's offset is a row and a fraction of it, which stays exact among
 * millions of rows of any heights; distances are converted by the few rows that are declared.
 */
public final class Scrolling {
  private Scrolling() {}

  /** Scrolls by a distance, and returns whether there was room to. */
  public static boolean by(Node node, boolean horizontal, float distance) {
    Scroll scroll = node.scroll();
    Scroll.Axis axis = scroll.axis(horizontal);
    if (distance == 0 || (distance < 0 ? axis.offset <= 0 : axis.offset >= axis.max)) {
      return false;
    }
    if (horizontal) {
      axis.offset = Math.max(0, Math.min(axis.max, axis.offset + distance));
    } else {
      scroll.moveTo(Math.min(axis.max, toOffset(node, toDistance(node, axis.offset) + distance)));
    }
    return true;
  }

  /** Settles the offsets of a container whose children lie as if unscrolled, and moves them. */
  static void apply(Node node, Scroll scroll) {
    Node focused = node.pane().revealFocus ? node.pane().focused() : null;
    Node wanted = focused != node && node.holds(focused) ? focused : rowOf(node, scroll.reveal);
    scroll.reveal = -1;
    float right = settle(node, scroll, true, wanted);
    float down = settle(node, scroll, false, wanted);
    if (right != 0 || down != 0) {
      moveChildren(node, -right, -down);
    }
  }

  private static float settle(Node node, Scroll scroll, boolean horizontal, @Nullable Node wanted) {
    Scroll.Axis axis = scroll.axis(horizontal);
    float origin = node.span(horizontal).start + Anatomy.padBefore(node, horizontal);
    float view = Anatomy.inner(node, horizontal);
    float content = 0;
    for (Node child = node.first; child != null; child = child.next) {
      content = Math.max(content, child.span(horizontal).end() - origin);
    }
    boolean byRows = !horizontal && node.kind == Kind.LIST;
    double farthest = Math.max(0, content - view);
    double distance = horizontal ? axis.offset : toDistance(node, axis.offset);
    if (!horizontal && scroll.isStuck()) {
      distance = farthest;
    }
    if (wanted != null) {
      Span span = wanted.span(horizontal);
      distance = Math.min(span.start - origin, Math.max(distance, span.end() - origin - view));
    }
    distance = Math.max(0, Math.min(farthest, distance));

    axis.offset = horizontal ? distance : toOffset(node, distance);
    axis.max = horizontal ? farthest : toOffset(node, farthest);
    axis.share = view / Math.max(1, content);
    if (byRows) {
      if (scroll.endRow < scroll.rows) {
        axis.max = Math.max(axis.max, scroll.rows - view / (double) scroll.rowHeight);
      }
      float hidden = (scroll.rows - node.children) * scroll.rowHeight;
      axis.share = view / Math.max(1, content + hidden);
    }
    if (!horizontal) {
      scroll.detached = axis.offset < axis.max;
    }
    return (float) Math.rint(distance);
  }

  /** The distance from the first declared child to an offset. */
  private static double toDistance(Node node, double offset) {
    if (node.kind != Kind.LIST) {
      return offset;
    }
    double rows = offset - node.scroll().firstRow;
    double distance = 0;
    for (Node row = node.first; row != null && rows > 0; row = row.next) {
      distance += Math.min(1, rows) * row.y.size;
      rows = Math.max(0, rows - 1);
    }
    return distance + rows * node.scroll().rowHeight;
  }

  private static double toOffset(Node node, double distance) {
    if (node.kind != Kind.LIST) {
      return distance;
    }
    double offset = node.scroll().firstRow;
    double left = distance;
    for (Node row = node.first; row != null && left > 0; row = row.next) {
      offset += Math.min(1, left / row.y.size);
      left = Math.max(0, left - row.y.size);
    }
    return offset + left / node.scroll().rowHeight;
  }

  private static @Nullable Node rowOf(Node list, int index) {
    int at = list.scroll().firstRow;
    for (Node row = list.first; row != null && index >= 0; row = row.next) {
      if (at++ == index) {
        return row;
      }
    }
    return null;
  }

  static void moveChildren(Node node, float right, float down) {
    for (Node child = node.first; child != null; child = child.next) {
      child.x.start += right;
      child.y.start += down;
      moveChildren(child, right, down);
    }
  }
}
