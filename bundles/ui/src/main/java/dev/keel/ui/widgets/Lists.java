package dev.keel.ui.widgets;

import dev.keel.api.UsageException;
import dev.keel.api.ui.Metric;
import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.tree.Gesture;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Mouse.Grip;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Scroll;
import dev.keel.ui.tree.Span;
import java.util.List;
import java.util.function.IntFunction;

/** Scroll areas, and lists that declare only the rows in view. */
final class Lists {
  /** Rows beyond each edge, for the arrow keys to move to and the wheel to measure. */
  private static final int OVERSCAN = 3;

  private final Builder builder;

  Lists(Builder builder) {
    this.builder = builder;
  }

  Node area(Kind kind, CharSequence id) {
    boolean sticky = builder.options().stickToEnd;
    Node node = builder.labelled(kind, id);
    node.scope = node.id;
    node.scroll().sticky = sticky;
    node.y.grows = node.y.fixed == Span.AUTO;
    return node;
  }

  Node list(CharSequence id, int rows, float rowHeight) {
    if (rows < 0) {
      throw new UsageException("a list cannot have " + rows + " rows");
    }
    Arguments.size(rowHeight, "a row's height");
    Node node = area(Kind.LIST, id);
    Scroll scroll = node.scroll();
    scroll.rows = rows;
    scroll.rowHeight =
        Math.max(
            1,
            (float)
                Math.ceil(rowHeight > 0 ? rowHeight : builder.bench.lettering.lineHeight(node)));
    scroll.ranged = false;
    return node;
  }

  /** Decides which rows to declare, the first time that it is asked in a build. */
  Scroll range(Node list) {
    Scroll scroll = list.scroll();
    if (!scroll.ranged) {
      scroll.ranged = true;
      long fitting = rowsInView(list);
      long top = scroll.isStuck() ? scroll.rows : (long) scroll.y.offset;
      scroll.firstRow = (int) Math.max(0, Math.min(top, scroll.rows - fitting) - OVERSCAN);
      scroll.endRow = (int) Math.min(scroll.rows, top + fitting + OVERSCAN);
    }
    return scroll;
  }

  void scrollTo(Node list, int row) {
    Scroll scroll = unranged(list);
    if (scroll.rows > 0) {
      scroll.reveal = Math.max(0, Math.min(scroll.rows - 1, row));
      // Near enough for the row to be declared; the layout does the rest.
      double least = scroll.reveal + 1.0 - rowsInView(list);
      scroll.y.offset = Math.max(0, Math.min(scroll.reveal, Math.max(scroll.y.offset, least)));
      scroll.detached = true;
    }
  }

  void scrollBy(Node list, int rows) {
    Scroll scroll = unranged(list);
    if (rows != 0) {
      scroll.moveTo(Math.min(scroll.rows, scroll.y.offset + rows));
    }
  }

  /** The list in which a row is chosen. {@code submitted} tells of Enter or a double click. */
  Node chooser(
      CharSequence id,
      int chosen,
      int rows,
      IntFunction<? extends CharSequence> text,
      boolean reveal) {
    Node list = list(id, rows, 1);
    list.scroll().rowHeight =
        (float)
            Math.ceil(
                list.em()
                    + Math.max(0, list.metric(Metric.ROW_HEIGHT) - list.metric(Metric.TEXT_SIZE)));
    list.on = true;
    list.focusable = !list.disabled;
    boolean chosenByGame = chosen != list.value && !list.scroll().sticky;
    list.value = chosen;
    if (followKeys(list) || ((reveal || chosenByGame) && chosen >= 0)) {
      scrollTo(list, list.value);
    }
    Scroll scroll = range(list);
    for (int index = scroll.firstRow; index < scroll.endRow; index++) {
      Node row = builder.part(list, Kind.SELECTABLE, 0);
      row.focusable = false;
      Arguments.copy(text.apply(index), row.text);
      Gesture.Click click = builder.click(row);
      if (click != null) {
        list.value = index;
        list.submitted = click.count() == 2 || list.pane().isPopup();
      } else if (!builder.gestures(row).isEmpty()) {
        list.value = index;
      }
    }
    int index = scroll.firstRow;
    for (Node row = list.first; row != null; row = row.next) {
      row.on = index++ == list.value;
    }
    list.changed = list.value != chosen;
    builder.client().last = list;
    return list;
  }

  private boolean followKeys(Node list) {
    List<Gesture> gestures = builder.gestures(list);
    int rows = list.scroll().rows;
    long page = Math.max(1, (long) (Anatomy.inner(list, false) / list.scroll().rowHeight) - 1);
    boolean moved = false;
    for (int i = 0; i < gestures.size() && rows > 0; i++) {
      if (gestures.get(i) instanceof Gesture.Stroke stroke) {
        long wanted =
            switch (stroke.key()) {
              case UP -> list.value - 1L;
              case DOWN -> list.value + 1L;
              case PAGE_UP -> list.value - page;
              case PAGE_DOWN -> list.value + page;
              case HOME -> 0;
              case END -> rows;
              default -> {
                list.submitted = list.value >= 0 && list.value < rows;
                yield list.value;
              }
            };
        if (wanted != list.value) {
          list.value = (int) Math.max(0, Math.min(rows - 1, wanted));
          moved = true;
        }
      }
    }
    return moved;
  }

  /** By the list's last height, or by the screen's when that may be about to change. */
  private long rowsInView(Node list) {
    boolean unsure =
        list.y.size == 0 || list.pane().screenChanged || builder.desk.mouse.grip == Grip.EDGES;
    float height =
        list.y.fixed != Span.AUTO
            ? list.y.fixed
            : unsure ? Math.max(list.y.size, list.pane().screenHeight) : list.y.size;
    return (long) Math.ceil(height / list.scroll().rowHeight) + 1;
  }

  private static Scroll unranged(Node list) {
    if (list.scroll().ranged) {
      throw new UsageException("a list has to be scrolled before firstVisible() and its rows");
    }
    return list.scroll();
  }
}
