package dev.keel.ui.paint;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.DrawList;
import dev.keel.api.shapes.Shapes;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Painter;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.ui.layout.Anatomy;
import dev.keel.ui.layout.Lettering;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.tree.Kind;
import dev.keel.ui.tree.Mouse;
import dev.keel.ui.tree.Node;
import dev.keel.ui.tree.Pane;
import java.util.function.Consumer;

/** Paints every pane from back to front: walks the trees, clips, and moves highlights on. */
public final class DeskPainter {
  private static final float DISABLED_OPACITY = 0.45f;

  private final Desk desk;
  private final Brush brush;
  private final Highlights highlights;
  private final Chrome chrome;
  private final Controls controls;
  private final Consumer<Throwable> blame;

  public DeskPainter(
      Desk desk, DrawList frame, Shapes shapes, Lettering lettering, Consumer<Throwable> blame) {
    this.desk = desk;
    this.blame = blame;
    brush = new Brush(frame, shapes, lettering.text());
    highlights = new Highlights(desk, brush);
    chrome = new Chrome(desk, brush, lettering, highlights);
    controls =
        new Controls(brush, lettering, highlights, new Editors(desk, brush, lettering, highlights));
  }

  public void paint(float seconds) {
    if (desk.shown.isEmpty()) {
      return;
    }
    highlights.beginFrame(seconds);
    for (int i = 0; i < desk.shown.size(); i++) {
      Pane pane = desk.shown.get(i);
      if (pane.isOpen()) {
        paintPane(pane);
      }
    }
    paintTooltip();
    brush.canvas.reset();
  }

  private void paintPane(Pane pane) {
    if (!pane.isPopup() && pane.has(Trait.MODAL)) {
      brush.canvas.reset().layer(pane.panel.layer()).color(pane.root.ink(Ink.DIM));
      brush.canvas.rect(0, 0, brush.canvas.width(), brush.canvas.height());
    }
    brush.enter(pane);
    brush.clip(0, 0, pane.screenWidth, pane.screenHeight);
    brush.opacity = 1;
    chrome.background(pane);
    paintChildren(pane.root);
    brush.opacity = 1;
    chrome.edges(pane);
  }

  private void paintNode(Node node) {
    highlights.advance(node);
    if (!brush.shows(node)) {
      return;
    }
    brush.opacity = node.disabled ? DISABLED_OPACITY : 1;
    if (node.scroll != null) {
      paintScrolled(node);
    } else if (node.kind == Kind.CUSTOM) {
      paintCustom(node);
    } else {
      controls.paint(node);
      paintChildren(node);
    }
  }

  private void paintChildren(Node node) {
    for (Node child = node.first; child != null; child = child.next) {
      paintNode(child);
    }
  }

  private void paintScrolled(Node node) {
    boolean framed = node.kind != Kind.BODY && !Anatomy.isBare(node);
    if (framed) {
      highlights.sunken(node, false);
    }
    float left = brush.clipLeft;
    float top = brush.clipTop;
    float right = brush.clipRight;
    float bottom = brush.clipBottom;
    float edge = framed ? node.metric(Metric.BORDER) : 0;
    brush.clip(
        Math.max(left, node.x.start + edge),
        Math.max(top, node.y.start + edge),
        Math.min(
            right,
            node.x.end()
                - (node.scroll().x.overflows() && node.scroll().lane ? Anatomy.lane(node) : edge)),
        Math.min(bottom, node.y.end() - (node.scroll().x.overflows() ? Anatomy.lane(node) : edge)));
    paintChildren(node);
    brush.clip(left, top, right, bottom);
    brush.opacity = node.disabled ? DISABLED_OPACITY : 1;
    chrome.scrollBar(node, false);
    chrome.scrollBar(node, true);
    if (framed) {
      highlights.focusRing(node, node.metric(Metric.RADIUS));
    }
  }

  private void paintCustom(Node node) {
    Painter painter = node.painter;
    if (painter == null) {
      return;
    }
    float left = brush.clipLeft;
    float top = brush.clipTop;
    float right = brush.clipRight;
    float bottom = brush.clipBottom;
    brush.clip(
        Math.max(left, node.x.start),
        Math.max(top, node.y.start),
        Math.min(right, node.x.end()),
        Math.min(bottom, node.y.end()));
    brush
        .canvas
        .translate(brush.snap(node.x.start), brush.snap(node.y.start))
        .color(Colors.WHITE)
        .save();
    try {
      painter.paint(brush.canvas, node.x.size, node.y.size);
    } catch (Throwable thrown) {
      blame.accept(thrown);
    }
    // Whatever state it has left, balanced or not.
    brush.enter(node.pane());
    brush.clip(left, top, right, bottom);
  }

  private void paintTooltip() {
    Mouse mouse = desk.mouse;
    Node node = mouse.over;
    while (node != null && node.tooltip.isEmpty()) {
      node = node.parent;
    }
    if (node != null
        && mouse.grip == Mouse.Grip.NONE
        && desk.time - mouse.restingSince >= node.metric(Metric.TOOLTIP_DELAY)) {
      brush.enter(node.pane());
      brush.opacity = 1;
      chrome.tooltip(node, node.pane().toX(mouse.restX), node.pane().toY(mouse.restY));
    }
  }
}
