package dev.keel.ui.layout;

import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Span;

/** Divides the length of a row or column among its children, in whole units. */
final class Shares {
  private Shares() {}

  /** The gaps between a container's children, together. */
  static float gaps(Node parent) {
    float sum = 0;
    for (Node child = parent.first; child != null && child.next != null; child = child.next) {
      sum += Anatomy.gapBetween(parent, child, child.next);
    }
    return sum;
  }

  /** Sets the children's sizes, and returns the room that stays free. */
  static float divide(Node parent, boolean horizontal, float length) {
    float left = length - gaps(parent);
    float slack = 0;
    int growers = 0;
    for (Node child = parent.first; child != null; child = child.next) {
      Span span = child.span(horizontal);
      span.size = span.grows ? span.least : span.wanted;
      left -= span.size;
      slack += span.size - span.least;
      growers += span.grows ? 1 : 0;
    }
    if (left < 0) {
      shrink(parent, horizontal, Math.min(-left, slack), slack);
    } else if (growers > 0) {
      grow(parent, horizontal, left);
    }
    return growers > 0 ? 0 : Math.max(0, left);
  }

  private static void shrink(Node parent, boolean horizontal, float lack, float slack) {
    float lackLeft = lack;
    float slackLeft = slack;
    for (Node child = parent.first; child != null && slackLeft > 0; child = child.next) {
      Span span = child.span(horizontal);
      float own = span.size - span.least;
      float cut = Math.min(own, Math.round(lackLeft * own / slackLeft));
      span.size -= cut;
      lackLeft -= cut;
      slackLeft -= own;
    }
  }

  /** Makes all that grow equally large, but for those that cannot be that small. */
  private static void grow(Node parent, boolean horizontal, float extra) {
    float level = Float.POSITIVE_INFINITY;
    float room;
    int count;
    while (true) {
      room = extra;
      count = 0;
      for (Node child = parent.first; child != null; child = child.next) {
        Span span = child.span(horizontal);
        if (span.grows && span.least <= level) {
          room += span.least;
          count++;
        }
      }
      if (count == 0 || room / count >= level) {
        break;
      }
      level = room / count;
    }
    for (Node child = parent.first; child != null; child = child.next) {
      Span span = child.span(horizontal);
      if (span.grows && span.least <= level) {
        span.size = (float) Math.floor(room / count--);
        room -= span.size;
      }
    }
  }
}
