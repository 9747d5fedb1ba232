package dev.keel.ui;

import dev.keel.ui.input.Router;
import dev.keel.ui.layout.Layout;
import dev.keel.ui.paint.DeskPainter;
import dev.keel.ui.tree.Client;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.widgets.Workbench;

/** Ends a build: lays out and paints what the bundles have declared, and forgets the rest. */
final class Presenter {
  private final Desk desk;
  private final Workbench bench;
  private final Layout layout;
  private final Router router;
  private final DeskPainter painter;

  Presenter(Desk desk, Workbench bench, Layout layout, Router router, DeskPainter painter) {
    this.desk = desk;
    this.bench = bench;
    this.layout = layout;
    this.router = router;
    this.painter = painter;
  }

  void present(float seconds) {
    desk.time += seconds;
    desk.shown.clear();
    for (int i = desk.clients.size() - 1; i >= 0; i--) {
      Client client = desk.clients.get(i);
      if (client.owner.isRemoved()) {
        desk.clients.remove(i);
      } else {
        client.finish(desk.build, desk.shown);
      }
    }
    // Whatever fails below, the next version has to find a finished build.
    bench.painting = true;
    try {
      desk.sort();
      for (int i = 0; i < desk.shown.size(); i++) {
        layout.arrange(desk, desk.shown.get(i));
      }
      router.afterLayout();
      painter.paint(seconds);
    } finally {
      bench.painting = false;
      desk.mouse.dropIfGone();
      for (int i = 0; i < desk.clients.size(); i++) {
        desk.clients.get(i).sweep();
      }
      desk.mailbox.endBuild();
      desk.build++;
    }
  }
}
