package dev.keel.ui.widgets;

import dev.keel.api.OptionalService;
import dev.keel.api.draw.DrawList;
import dev.keel.api.window.Window;
import dev.keel.ui.input.Router;
import dev.keel.ui.layout.Lettering;
import dev.keel.ui.tree.Desk;

/** What the views of all bundles share, in one version of this bundle. */
public final class Workbench {
  final Desk desk;
  final Router router;
  final Lettering lettering;
  final DrawList frame;
  final OptionalService<Window> window;
  final Thread frameThread = Thread.currentThread();

  /** The setting {@code ui.scale}. */
  public float zoom = 1;

  /** Whether the tree is being painted, and so must not change. */
  public boolean painting;

  public Workbench(
      Desk desk,
      Router router,
      Lettering lettering,
      DrawList frame,
      OptionalService<Window> window) {
    this.desk = desk;
    this.router = router;
    this.lettering = lettering;
    this.frame = frame;
    this.window = window;
  }
}
