package dev.keel.ui.layout;

import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Placement;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import dev.keel.ui.tree.Scroll;
import dev.keel.ui.tree.Span;
import java.util.Objects;

/**
 * Lays out a pane in three passes: widths that are wanted, upwards; widths that are given,
 * downwards, which yields the heights that are wanted; and heights and places, downwards.
 */
public final class Layout {
  /** The rows that a list or scroll area shows if nothing says how high it is. */
  private static final int USUAL_ROWS = 6;

  private final Measure measure;

  public Layout(Lettering lettering) {
    this.measure = new Measure(lettering);
  }

  public void arrange(Desk desk, Pane pane) {
    Node root = pane.root;
    wantWidth(root);
    fit(root, PanePlaces.width(pane));
    root.y.size = PanePlaces.height(pane);
    PanePlaces.place(desk, pane);
    pane.focusables.clear();
    place(root);
    pane.revealFocus = false;
  }

  private void wantWidth(Node node) {
    if (!node.kind.isContainer()) {
      measure.width(node);
      return;
    }
    for (Node child = node.first; child != null; child = child.next) {
      wantWidth(child);
    }
    if (!node.kind.isRow()) {
      alignCaptions(node);
    }
    gather(node, true);
  }

  private void fit(Node node, float width) {
    node.x.size = width;
    if (!node.kind.isContainer()) {
      measure.height(node);
      return;
    }
    float inner = Anatomy.inner(node, true);
    if (node.kind == Kind.FORM) {
      limitCaption(node, inner - Anatomy.gap(node));
    }
    if (node.kind.isRow()) {
      Shares.divide(node, true, inner);
    } else if (node.scroll != null) {
      inner = Math.max(inner, widest(node));
    }
    for (Node child = node.first; child != null; child = child.next) {
      boolean fills = child.x.fixed == Span.AUTO && child.kind != Kind.IMAGE;
      fit(child, node.kind.isRow() ? child.x.size : fills ? inner : child.x.wanted);
    }
    gather(node, false);
  }

  private void place(Node node) {
    Scroll scroll = node.scroll;
    if (scroll != null) {
      keepLane(node, scroll);
    }
    int focusables = node.pane().focusables.size();
    if (node.focusable) {
      node.pane().focusables.add(node);
    }
    if (node.kind.isRow()) {
      placeRow(node);
    } else if (node.kind.isContainer()) {
      placeColumn(node);
    }
    if (scroll != null) {
      Scrolling.apply(node, scroll);
      // With nothing in it to move the focus to, the keys have to scroll it themselves.
      boolean barren = focusables == node.pane().focusables.size();
      if (barren && scroll.y.overflows() && !node.disabled) {
        node.focusable = true;
        node.pane().focusables.add(node);
      }
    }
  }

  private void placeRow(Node row) {
    float free = Shares.divide(row, true, Anatomy.inner(row, true));
    float x = row.x.start + Anatomy.padBefore(row, true) + aligned(row.align, free);
    for (Node child = row.first; child != null; child = child.next) {
      boolean stretches =
          child.y.grows
              || child.kind == Kind.COLUMN
              || child.kind == Kind.SEPARATOR
              || child.kind == Kind.TAB;
      child.y.size = stretches && child.y.fixed == Span.AUTO ? row.y.size : child.y.wanted;
      child.y.start = row.y.start + Math.round((row.y.size - child.y.size) / 2);
      child.x.start = x;
      x += child.x.size + Anatomy.gap(row);
      place(child);
    }
  }

  private void placeColumn(Node column) {
    if (column.kind != Kind.LIST) {
      Shares.divide(column, false, Anatomy.inner(column, false));
    }
    float width = Anatomy.inner(column, true);
    float y = column.y.start + Anatomy.padBefore(column, false);
    for (Node child = column.first; child != null; child = child.next) {
      if (column.kind == Kind.LIST) {
        child.y.size = Math.max(child.y.wanted, column.scroll().rowHeight);
      }
      child.x.start =
          column.x.start
              + Anatomy.padBefore(column, true)
              + aligned(
                  child.kind == Kind.IMAGE ? child.align : column.align,
                  Math.max(0, width - child.x.size));
      child.y.start = y;
      y += child.y.size + (child.next == null ? 0 : Anatomy.gapBetween(column, child, child.next));
      place(child);
    }
  }

  /** Makes room for the scroll bar, or takes it back, in the frame in which that changes. */
  private void keepLane(Node node, Scroll scroll) {
    float content = Shares.gaps(node);
    for (Node child = node.first; child != null; child = child.next) {
      content +=
          node.kind == Kind.LIST ? Math.max(child.y.wanted, scroll.rowHeight) : child.y.least;
    }
    boolean needed =
        content > Anatomy.inner(node, false)
            || (node.kind == Kind.LIST && node.children < scroll.rows);
    if (needed != scroll.lane) {
      scroll.lane = needed;
      fit(node, node.x.size);
    }
  }

  /** Works out what a container needs along one axis from what its children need. */
  private static void gather(Node node, boolean horizontal) {
    boolean along = node.kind.isRow() == horizontal;
    float least = 0;
    float wanted = 0;
    float largestGrower = 0;
    int growers = 0;
    for (Node child = node.first; child != null; child = child.next) {
      Span span = child.span(horizontal);
      least = along ? least + span.least : Math.max(least, span.least);
      if (span.grows) {
        growers++;
        largestGrower = Math.max(largestGrower, span.wanted);
      } else {
        wanted = along ? wanted + span.wanted : Math.max(wanted, span.wanted);
      }
    }
    wanted = along ? wanted + growers * largestGrower : Math.max(wanted, largestGrower);
    float extra = Anatomy.padding(node, horizontal) + (along ? Shares.gaps(node) : 0);
    Span span = node.span(horizontal);
    if (!horizontal && growers > 0 && span.fixed == Span.AUTO) {
      span.grows = true;
    }
    if (node.scroll != null) {
      needForScrolling(node, horizontal, wanted + extra);
    } else if (node.kind == Kind.TITLE_BAR && !horizontal) {
      float height = Math.max(wanted, node.metric(Metric.CONTROL_HEIGHT) + Anatomy.RIM);
      span.need(height, height);
    } else {
      span.need(least + extra, wanted + extra);
    }
  }

  private static void needForScrolling(Node node, boolean horizontal, float content) {
    float padding = Anatomy.padding(node, horizontal);
    float row = node.kind == Kind.LIST ? node.scroll().rowHeight : node.metric(Metric.ROW_HEIGHT);
    Span span = node.span(horizontal);
    if (node.kind == Kind.BODY) {
      span.need(0, content);
    } else if (horizontal) {
      // A list must not change its width with the rows that happen to be in view.
      float field = node.metric(Metric.FIELD_WIDTH);
      float wanted =
          Anatomy.isBare(node) ? node.reserve + padding : node.kind == Kind.LIST ? field : content;
      span.need(2 * node.em() + padding, wanted);
    } else if (node.kind == Kind.LIST) {
      int rows = Anatomy.isBare(node) ? Math.min(node.scroll().rows, 10) : USUAL_ROWS;
      span.need(2 * row + padding, Math.max(1, rows) * row + padding);
    } else {
      span.need(2 * row + padding, Math.min(content, USUAL_ROWS * row + padding));
    }
  }

  /** Makes the captions of a column's controls equally wide. */
  private static void alignCaptions(Node column) {
    float widest = 0;
    for (Node child = column.first; child != null; child = child.next) {
      if (child.kind == Kind.FORM && child.first != null) {
        widest = Math.max(widest, child.first.x.wanted);
      }
    }
    for (Node child = column.first; child != null; child = child.next) {
      if (child.kind == Kind.FORM && child.first != null) {
        child.first.x.need(Math.min(widest, 5 * child.em()), widest);
        gather(child, true);
      }
    }
  }

  /** When room is short, a long caption leaves half of it to the control. */
  private static void limitCaption(Node form, float room) {
    Span caption = Objects.requireNonNull(form.first).x;
    Span control = Objects.requireNonNull(form.last).x;
    if (control.grows) {
      float most = (float) Math.floor(Math.max(room / 2, room - control.wanted));
      caption.wanted = Math.max(caption.least, Math.min(caption.wanted, most));
    }
  }

  private static float widest(Node node) {
    float least = 0;
    for (Node child = node.first; child != null; child = child.next) {
      least = Math.max(least, child.x.least);
    }
    return least;
  }

  private static float aligned(Placement align, float free) {
    return switch (align) {
      case LEFT -> 0;
      case CENTER -> Math.round(free / 2);
      case RIGHT -> free;
    };
  }
}
