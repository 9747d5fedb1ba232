package dev.keel.ui.paint;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Sprite;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Placement;
import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.layout.Lettering;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Node;
import java.util.Objects;

/** The look of each widget that is not one of the {@link Editors}. */
final class Controls {
  private final Brush brush;
  private final Lettering lettering;
  private final Highlights highlights;
  private final Editors editors;

  Controls(Brush brush, Lettering lettering, Highlights highlights, Editors editors) {
    this.brush = brush;
    this.lettering = lettering;
    this.highlights = highlights;
    this.editors = editors;
  }

  void paint(Node node) {
    float x = node.x.start;
    float y = node.y.start;
    switch (node.kind) {
      case LABEL -> caption(node, x, node.x.size, node.y.middle(), labelColor(node));
      case PARAGRAPH ->
          brush.text.draw(
              brush.ink(textColor(node)),
              node.text,
              brush.snap(x),
              brush.snap(y),
              lettering.style(node),
              node.x.size);
      case MARKUP -> editors.markup(node, textColor(node));
      case BUTTON -> button(node);
      case CLOSE -> close(node);
      case CHECK, RADIO -> toggle(node);
      case SELECTABLE, BRANCH -> row(node);
      case TREE ->
          brush.rule(
              x + Anatomy.mark(node) / 2 + 2,
              y + 2,
              node.y.size - 4,
              false,
              1,
              node.ink(Ink.BORDER));
      case TABS ->
          brush.rule(
              x, node.y.end() - brush.thickness(1), node.x.size, true, 1, node.ink(Ink.BORDER));
      case TAB -> tab(node);
      case SLIDER -> slider(node);
      case COMBO -> combo(node);
      case SWATCH -> editors.swatch(node, textColor(node));
      case SHADE -> editors.shade(node);
      case HUE, OPACITY -> editors.ramp(node);
      case FIELD -> editors.field(node, textColor(node));
      case IMAGE ->
          brush
              .ink(node.colored ? node.color : Colors.WHITE)
              .image(
                  Objects.requireNonNull(node.picture),
                  brush.snap(x),
                  brush.snap(y),
                  node.x.size,
                  node.y.size);
      case PROGRESS -> progress(node);
      case SEPARATOR -> separator(node);
      default -> {}
    }
  }

  private void button(Node node) {
    highlights.raised(node);
    float needed = Anatomy.iconRoom(node) + lettering.width(node, node.text);
    // It gives up its margins for a label that then fits.
    float spare = (float) Math.floor((node.x.size - needed) / 2);
    float inset = Math.min(Anatomy.inset(node), spare >= 2 ? spare : node.x.size / 8);
    int color = node.primary && !node.colored ? node.ink(Ink.ON_ACCENT) : textColor(node);
    float sunk = highlights.pressure(node) > 0.5f ? 1 : 0;
    caption(node, node.x.start + inset, node.x.size - 2 * inset, node.y.middle() + sunk, color);
  }

  private void close(Node node) {
    highlights.wash(node, node.metric(Metric.RADIUS));
    float arm = node.em() * 0.3f;
    float x = brush.snap(node.x.middle());
    float y = brush.snap(node.y.middle());
    int color = Colors.mix(node.ink(Ink.TEXT_MUTED), node.ink(Ink.TEXT), node.glow);
    brush.line(x - arm, y - arm, x + arm, y + arm, arm * 0.38f, color);
    brush.line(x - arm, y + arm, x + arm, y - arm, arm * 0.38f, color);
  }

  private void toggle(Node node) {
    float side = Anatomy.mark(node);
    float x = node.x.start;
    float y = Math.round(node.y.middle() - side / 2);
    float radius =
        node.kind == Kind.RADIO ? side / 2 : Math.min(side / 3, node.metric(Metric.RADIUS) * 0.7f);
    int mark = node.ink(Ink.ON_ACCENT);
    if (node.on) {
      brush.raised(x, y, side, side, radius, node.ink(Ink.ACCENT));
    } else {
      brush.box(x, y, side, side, radius, node.ink(Ink.FIELD));
      brush.border(
          x,
          y,
          side,
          side,
          radius,
          Math.max(1, node.metric(Metric.BORDER)),
          Colors.mix(node.ink(Ink.THUMB), node.ink(Ink.FOCUS), node.glow));
    }
    highlights.wash(node, x, y, side, side, radius);
    if (node.on && node.kind == Kind.RADIO) {
      brush.disc(x + side / 2, y + side / 2, side * 0.21f, mark);
    } else if (node.on) {
      brush.bend(
          x + side * 0.26f,
          y + side * 0.52f,
          x + side * 0.43f,
          y + side * 0.69f,
          x + side * 0.75f,
          y + side * 0.32f,
          side * 0.115f,
          mark);
    }
    highlights.focusRing(node, x, y, side, side, radius);
    float left = side + Anatomy.markGap(node);
    line(node, Placement.LEFT, x + left, node.x.size - left, node.y.middle(), textColor(node));
  }

  private void row(Node node) {
    float radius = node.metric(Metric.RADIUS) * 0.7f;
    if (node.on) {
      brush.box(node, radius, node.ink(Ink.SELECTION));
    }
    highlights.wash(node, radius);
    if (highlights.showsFocus(node)) {
      brush.border(node, radius, 1.5f, node.ink(Ink.FOCUS));
    }
    float left = Anatomy.rowIndent(node);
    if (node.kind == Kind.BRANCH) {
      int color = Colors.mix(node.ink(Ink.TEXT_MUTED), node.ink(Ink.TEXT), node.glow);
      brush.chevron(
          node.x.start + Anatomy.mark(node) / 2 + 2.5f,
          node.y.middle(),
          node.em() * 0.28f,
          node.open ? 0 : 1,
          node.open ? 1 : 0,
          color);
    }
    caption(
        node,
        node.x.start + left,
        node.x.size - left - Anatomy.inset(node),
        node.y.middle(),
        textColor(node));
  }

  private void tab(Node node) {
    float radius = node.metric(Metric.RADIUS);
    float height = node.y.size - 4;
    highlights.wash(node, node.x.start, node.y.start, node.x.size, height, radius);
    if (node.on) {
      brush.box(node.x.start + 4, node.y.end() - 2, node.x.size - 8, 2, 1, node.ink(Ink.ACCENT));
      if (node.parent != null && highlights.showsFocus(node.parent)) {
        brush.border(
            node.x.start, node.y.start, node.x.size, height, radius, 2, node.ink(Ink.FOCUS));
      }
    }
    int color = Colors.mix(node.ink(Ink.TEXT_MUTED), textColor(node), node.on ? 1 : node.glow);
    caption(node, node.x.start + 2, node.x.size - 4, node.y.start + height / 2, color);
  }

  private void slider(Node node) {
    float knob = Anatomy.mark(node) / 2;
    float thick = 2 * Math.round(knob / 3);
    float middle = Math.round(node.y.middle());
    float x = Anatomy.trackStart(node) + node.fraction * Anatomy.trackLength(node);
    float width = Anatomy.trackLength(node) + 2 * knob;
    brush.box(node.x.start, middle - thick / 2, width, thick, thick / 2, track(node));
    brush.box(
        node.x.start, middle - thick / 2, x - node.x.start, thick, thick / 2, node.ink(Ink.ACCENT));
    if (node.glow > 0) {
      brush.disc(
          x, middle, knob + 3 * node.glow, Brush.fade(node.ink(Ink.ACCENT), 0.35f * node.glow));
    }
    brush.disc(x, middle + 1, knob - 0.5f, node.ink(Ink.SHADOW));
    brush.disc(x, middle, knob - 1, node.ink(Ink.ON_ACCENT));
    brush.disc(x, middle, knob * (0.36f + 0.14f * highlights.pressure(node)), node.ink(Ink.ACCENT));
    if (highlights.showsFocus(node)) {
      brush.ring(x, middle, knob + 3, 2, node.ink(Ink.FOCUS));
    }
    int color =
        Colors.mix(
            node.ink(Ink.TEXT_MUTED),
            node.ink(Ink.TEXT),
            highlights.showsFocus(node) ? 1 : node.glow);
    line(node, Placement.RIGHT, node.x.end() - node.reserve, node.reserve, middle, color);
  }

  private void combo(Node node) {
    highlights.raised(node);
    float inset = Anatomy.inset(node);
    float arrow = node.em() * 0.28f;
    brush.chevron(
        node.x.end() - inset - arrow,
        node.y.middle(),
        arrow,
        0,
        node.open ? -1 : 1,
        node.ink(Ink.TEXT_MUTED));
    line(
        node,
        Placement.LEFT,
        node.x.start + inset,
        node.x.size - 2 * inset - 3 * arrow,
        node.y.middle(),
        textColor(node));
  }

  private void progress(Node node) {
    float radius = Math.min(node.y.size / 2, node.metric(Metric.RADIUS));
    float filled = node.x.size * node.fraction;
    brush.box(node, radius, track(node));
    // A sliver is as high as the rounded end of the track is there.
    float shrink = Math.max(0, radius - filled / 2);
    brush.raised(
        node.x.start,
        node.y.start + shrink,
        filled,
        node.y.size - 2 * shrink,
        radius,
        node.colored ? node.color : node.ink(Ink.ACCENT));
    if (node.text.isEmpty()) {
      return;
    }
    float left = brush.clipLeft;
    float right = brush.clipRight;
    float edge = Math.max(left, Math.min(right, node.x.start + filled));
    brush.clip(left, brush.clipTop, edge, brush.clipBottom);
    line(
        node,
        Placement.CENTER,
        node.x.start,
        node.x.size,
        node.y.middle(),
        node.colored ? legibleOn(node.color) : node.ink(Ink.ON_ACCENT));
    brush.clip(edge, brush.clipTop, right, brush.clipBottom);
    line(node, Placement.CENTER, node.x.start, node.x.size, node.y.middle(), node.ink(Ink.TEXT));
    brush.clip(left, brush.clipTop, right, brush.clipBottom);
  }

  private void separator(Node node) {
    int color = node.ink(Ink.BORDER);
    if (node.parent != null && node.parent.kind.isRow()) {
      brush.rule(node.x.middle() - 0.5f, node.y.start, node.y.size, false, 1, color);
    } else {
      brush.rule(node.x.start, node.y.middle() - 0.5f, node.x.size, true, 1, color);
    }
  }

  /** A node's icon and text, aligned together in a box. */
  private void caption(Node node, float x, float width, float middle, int color) {
    Sprite icon = node.picture;
    if (icon == null) {
      line(node, node.align, x, width, middle, color);
      return;
    }
    float room = Anatomy.iconRoom(node);
    float free = Math.max(0, width - room - lettering.width(node, node.text));
    float left =
        x
            + Math.round(
                node.align == Placement.LEFT
                    ? 0
                    : node.align == Placement.CENTER ? free / 2 : free);
    float height = Anatomy.mark(node);
    brush
        .ink(Colors.WHITE)
        .image(
            icon,
            brush.snap(left),
            brush.snap(middle - height / 2),
            Anatomy.iconWidth(node),
            height);
    line(node, Placement.LEFT, left + room, x + width - left - room, middle, color);
  }

  private void line(Node node, Placement align, float x, float width, float middle, int color) {
    brush.write(node.text, lettering.line(node, align), x, middle, width, color);
  }

  private int labelColor(Node node) {
    boolean title = node.parent != null && node.parent.kind == Kind.TITLE_BAR;
    boolean dull = title && !highlights.isActive(node.pane());
    return dull ? Colors.mix(textColor(node), node.ink(Ink.TEXT_MUTED), 0.7f) : textColor(node);
  }

  /** Black or white, whichever stands out more from a colour. */
  private static int legibleOn(int color) {
    float luma =
        0.299f * Colors.red(color) + 0.587f * Colors.green(color) + 0.114f * Colors.blue(color);
    return luma > 140 ? Colors.BLACK : Colors.WHITE;
  }

  private static int track(Node node) {
    return Colors.mix(node.ink(Ink.CONTROL), node.ink(Ink.BORDER), 0.6f);
  }

  private static int textColor(Node node) {
    return node.colored ? node.color : node.ink(Ink.TEXT);
  }
}
