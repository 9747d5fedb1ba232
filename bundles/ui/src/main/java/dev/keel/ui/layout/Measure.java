package dev.keel.ui.layout;

import dev.keel.api.draw.Sprite;
import dev.keel.api.text.Text;
import dev.keel.api.ui.Metric;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Span;
import java.util.Objects;

/** What each widget needs: a width by itself, and a height once it has been given a width. */
final class Measure {
  private final Lettering lettering;

  Measure(Lettering lettering) {
    this.lettering = lettering;
  }

  void width(Node node) {
    float field = node.metric(Metric.FIELD_WIDTH);
    float inset = Anatomy.inset(node);
    float mark = Anatomy.mark(node);
    float small = 2 * node.em();
    Span x = node.x;
    switch (node.kind) {
      case LABEL -> x.need(small, line(node));
      case PARAGRAPH -> x.need(small, Math.min(2 * field, lettering.width(node, node.text)));
      case MARKUP ->
          x.need(small, Math.min(2 * field, lettering.markup(node, Text.UNLIMITED).width()));
      case BUTTON, TAB -> x.need(small + inset, line(node) + 2 * inset);
      case BRANCH, SELECTABLE -> x.need(small + mark, Anatomy.rowIndent(node) + line(node) + inset);
      case CHECK, RADIO ->
          x.need(mark, mark + (node.text.isEmpty() ? 0 : Anatomy.markGap(node) + line(node)));
      case CLOSE -> x.need(mark + 6, mark + 6);
      case SLIDER -> x.need(2 * mark + node.reserve, field);
      case COMBO, SWATCH, FIELD, PROGRESS, HUE, OPACITY -> x.need(small + 2 * inset, field);
      case SHADE -> x.need(field, field * 1.15f);
      case CUSTOM -> x.need(0, field);
      case IMAGE -> {
        float width = imageSide(node, true);
        x.need(width, width);
      }
      case SEPARATOR, SPACE -> {
        float size = isInRow(node) ? thickness(node) : 0;
        x.need(size, size);
      }
      default -> throw new IllegalStateException(node.kind + " is a container");
    }
  }

  void height(Node node) {
    float height =
        switch (node.kind) {
          case LABEL ->
              Math.max(lettering.lineHeight(node), node.picture == null ? 0 : Anatomy.mark(node));
          case PARAGRAPH -> lettering.text().height(node.text, lettering.style(node), node.x.size);
          case MARKUP -> lettering.markup(node, node.x.size).height();
          case SELECTABLE, BRANCH ->
              isInList(node) ? lettering.lineHeight(node) : atLeast(node, Metric.ROW_HEIGHT);
          case CHECK, RADIO -> Math.max(Anatomy.mark(node), lettering.lineHeight(node)) + 4;
          case CLOSE -> Anatomy.mark(node) + 6;
          case SLIDER -> Math.max(Anatomy.mark(node), atLeast(node, Metric.ROW_HEIGHT));
          case HUE, OPACITY -> Anatomy.mark(node) - 4;
          case PROGRESS ->
              node.text.isEmpty() ? Anatomy.mark(node) / 2 : lettering.lineHeight(node) + 4;
          case SHADE -> node.metric(Metric.FIELD_WIDTH) * 0.75f;
          case CUSTOM -> 2 * node.metric(Metric.CONTROL_HEIGHT);
          case IMAGE -> imageSide(node, false);
          case SEPARATOR, SPACE -> isInRow(node) ? 0 : thickness(node);
          default -> atLeast(node, Metric.CONTROL_HEIGHT);
        };
    node.y.need(node.kind == Kind.CUSTOM && node.y.grows ? 0 : height, height);
  }

  private float line(Node node) {
    return Anatomy.iconRoom(node) + lettering.width(node, node.text);
  }

  /** A size from the theme, or more for large text. */
  private float atLeast(Node node, Metric metric) {
    float room = Math.max(0, node.metric(metric) - node.metric(Metric.TEXT_SIZE));
    return Math.max(lettering.lineHeight(node), node.em() + room);
  }

  private static float thickness(Node node) {
    if (node.kind == Kind.SPACE) {
      return node.fraction;
    }
    return node.pane().isPopup() ? 2 * Anatomy.RIM + 1 : Anatomy.RIM + 1;
  }

  private static float imageSide(Node node, boolean horizontal) {
    Sprite sprite = Objects.requireNonNull(node.picture);
    float own = Math.abs(horizontal ? sprite.width() : sprite.height());
    float other = Math.abs(horizontal ? sprite.height() : sprite.width());
    float given = node.span(!horizontal).fixed;
    return given == Span.AUTO || other == 0 ? own : own * given / other;
  }

  private static boolean isInRow(Node node) {
    return node.parent != null && node.parent.kind.isRow();
  }

  private static boolean isInList(Node node) {
    return node.parent != null && node.parent.kind == Kind.LIST;
  }
}
