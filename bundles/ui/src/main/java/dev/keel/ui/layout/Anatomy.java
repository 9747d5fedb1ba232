package dev.keel.ui.layout;

import dev.keel.api.draw.Sprite;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Scroll;
import dev.keel.ui.tree.Span;

/** The measures inside widgets, on which layout, input and painting have to agree. */
public final class Anatomy {
  /** The gap round the rows of a list or popup. */
  public static final float RIM = 4;

  private Anatomy() {}

  /** The side of a check box, the diameter of a knob, the height of an icon. */
  public static float mark(Node node) {
    return 2 * Math.round(node.em() * 0.64f);
  }

  /** Between a mark or icon and its label. */
  public static float markGap(Node node) {
    return Math.round(node.em() * 0.57f);
  }

  public static float iconWidth(Node node) {
    Sprite icon = node.picture;
    return icon == null || icon.height() == 0
        ? 0
        : Math.round(mark(node) * Math.abs(icon.width() / icon.height()));
  }

  /** What an icon takes of the line, with the gap after it. */
  public static float iconRoom(Node node) {
    return node.picture == null ? 0 : iconWidth(node) + (node.text.isEmpty() ? 0 : markGap(node));
  }

  /** Between the sides of a control and its text. A narrow button gives it up for its label. */
  public static float inset(Node node) {
    return Math.round(
        node.metric(Metric.INSET) * (node.kind == Kind.BUTTON && !node.text.isEmpty() ? 1.4f : 1));
  }

  /** Before the text of a row. In a tree, leaves line up with the labels of branches. */
  public static float rowIndent(Node node) {
    boolean inTree =
        node.kind == Kind.BRANCH || (node.parent != null && node.parent.kind == Kind.TREE);
    return inTree ? mark(node) + RIM : inset(node);
  }

  /** Where the middle of a slider's knob is at its least value. */
  public static float trackStart(Node node) {
    return node.x.start + mark(node) / 2;
  }

  public static float trackLength(Node node) {
    return Math.max(1, node.x.size - mark(node) - node.reserve);
  }

  /** Between a container's children. */
  public static float gap(Node node) {
    return switch (node.kind) {
      case WINDOW, POPUP, LIST, TABS -> 0;
      case FORM -> Math.round(node.metric(Metric.SPACING) * 1.5f);
      default -> Math.round(node.metric(Metric.SPACING));
    };
  }

  /** The gap before a child. The rows of trees and menus touch. */
  public static float gapBetween(Node parent, Node before, Node after) {
    return !parent.kind.isRow() && isRowLike(before) && isRowLike(after) ? 0 : gap(parent);
  }

  /** Between a container's left or top edge and its children. */
  public static float padBefore(Node node, boolean horizontal) {
    return switch (node.kind) {
      case TREE -> horizontal ? Math.round(node.metric(Metric.INDENT)) : 0;
      case TITLE_BAR -> horizontal ? Math.round(node.metric(Metric.PADDING)) : 0;
      default -> pad(node);
    };
  }

  /** Between a container's children and its right or bottom edge. */
  public static float padAfter(Node node, boolean horizontal) {
    Scroll scroll = node.scroll;
    if (scroll != null && (horizontal ? scroll.lane : scroll.x.overflows())) {
      return Math.max(pad(node), lane(node));
    }
    return node.kind == Kind.TITLE_BAR && horizontal ? 2 * RIM : pad(node);
  }

  /** The room for a container's children. */
  public static float inner(Node node, boolean horizontal) {
    return Math.max(0, node.span(horizontal).size - padding(node, horizontal));
  }

  public static float padding(Node node, boolean horizontal) {
    return padBefore(node, horizontal) + padAfter(node, horizontal);
  }

  /** The thickness of a scroll bar's lane. */
  public static float lane(Node node) {
    return Math.round(node.metric(Metric.SCROLL_BAR));
  }

  public static float thumbLength(Node node, boolean horizontal) {
    float track = barLength(node, horizontal);
    return Math.min(track, Math.max(2 * lane(node), track * node.scroll().axis(horizontal).share));
  }

  /** How far a scroll bar's thumb can move. */
  public static float thumbTravel(Node node, boolean horizontal) {
    return barLength(node, horizontal) - thumbLength(node, horizontal);
  }

  public static float thumbStart(Node node, boolean horizontal) {
    Scroll.Axis axis = node.scroll().axis(horizontal);
    Span span = node.span(horizontal);
    return span.start
        + RIM
        + (float) (Math.min(1, axis.offset / axis.max) * thumbTravel(node, horizontal));
  }

  /** It stops short of the other bar, and of a window's corner. */
  private static float barLength(Node node, boolean horizontal) {
    boolean corner = node.kind == Kind.BODY || node.scroll().axis(!horizontal).overflows();
    boolean popup = node.pane().isPopup();
    return Math.max(0, node.span(horizontal).size - RIM - (corner && !popup ? lane(node) : RIM));
  }

  private static float pad(Node node) {
    return switch (node.kind) {
      case BODY -> bodyPad(node);
      case SCROLL -> Math.round(node.metric(Metric.SPACING));
      case LIST -> isBare(node) ? 0 : RIM;
      default -> 0;
    };
  }

  /** Whether a list is all that a popup holds, so that it needs no frame of its own. */
  public static boolean isBare(Node list) {
    Node parent = list.parent;
    return parent != null
        && parent.kind == Kind.BODY
        && parent.children == 1
        && list.pane().isPopup();
  }

  private static float bodyPad(Node body) {
    if (body.pane().isPopup()) {
      Node first = body.first;
      boolean menu = first != null && (first.kind == Kind.SELECTABLE || first.kind == Kind.LIST);
      return menu ? RIM : Math.round(body.metric(Metric.INSET));
    }
    return body.pane().has(Trait.BACKGROUND) ? Math.round(body.metric(Metric.PADDING)) : RIM;
  }

  private static boolean isRowLike(Node node) {
    return node.kind == Kind.SELECTABLE
        || node.kind == Kind.BRANCH
        || node.kind == Kind.TREE
        || (node.kind == Kind.SEPARATOR && node.pane().isPopup());
  }
}
