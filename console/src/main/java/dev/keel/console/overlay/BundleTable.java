package dev.keel.console.overlay;

import dev.keel.api.PluginContext;
import dev.keel.api.UsageException;
import dev.keel.api.draw.Canvas;
import dev.keel.api.host.BundleInfo;
import dev.keel.api.host.BundleState;
import dev.keel.api.host.Bundles;
import dev.keel.api.host.Console;
import dev.keel.api.host.Engine;
import dev.keel.api.host.Scratch;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Painter;
import dev.keel.api.ui.Placement;
import dev.keel.api.ui.Theme;
import dev.keel.api.ui.Ui;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The toolbar's bundles: the legend of the graph, with each one's state and a button. */
final class BundleTable {
  private static final Theme THEME =
      Look.DOCKED
          .with(Ink.FIELD, 0)
          .with(Ink.BORDER, 0)
          .with(Metric.CONTROL_HEIGHT, 19)
          .with(Metric.SPACING, 3)
          .with(Metric.TEXT_SIZE, 12);

  /**
   * @param index in the graph, or -1 for a jar that does not run
   * @param state null for the kernel
   */
  private record Row(
      String name,
      int index,
      @Nullable BundleState state,
      String status,
      String tooltip,
      Chip chip) {}

  private record Chip(int color) implements Painter {
    @Override
    public void paint(Canvas canvas, float width, float height) {
      canvas.color(color).rect(0, 0, height, height);
    }
  }

  private final Bundles bundles;
  private final Engine engine;
  private final Console console;
  private final FrameGraph graph;
  private final Scratch scratch;
  private List<Row> rows = List.of();
  private @Nullable List<String> graphed;

  BundleTable(PluginContext context, FrameGraph graph) {
    this.graph = graph;
    bundles = context.require(Bundles.class);
    engine = context.require(Engine.class);
    console = context.require(Console.class);
    scratch = context.require(Scratch.class);
  }

  void outdate() {
    graphed = null;
  }

  @SuppressWarnings("ReferenceEquality") // The list is the same object until it changes.
  void declare(Ui ui) {
    if (graphed != graph.bundles()) {
      graphed = graph.bundles();
      rows = list(graphed);
    }
    ui.grow().theme(THEME).beginScroll("bundles");
    for (int i = 0; i < rows.size(); i++) {
      declare(ui, rows.get(i));
    }
    ui.endScroll();
  }

  private void declare(Ui ui, Row row) {
    boolean runs = row.state() == null || row.state() == BundleState.ACTIVE;
    boolean paused = row.state() == BundleState.SUSPENDED || row.state() == BundleState.STOPPED;
    ui.height(19).beginRow();
    ui.width(13).height(9).custom(row.chip());
    ui.grow().color(runs ? Look.TEXT : Look.MUTED).tooltip(row.tooltip()).label(row.name());
    if (runs && row.index() >= 0) {
      float millis = graph.millisOf(row.index());
      ui.id("time")
          .align(Placement.RIGHT)
          .monospace()
          .color(millis < 0.005f ? Look.FAINT : Look.TEXT);
      ui.label(Figures.append(scratch.text(), millis, 2));
    } else {
      boolean failed = row.state() == BundleState.SUSPENDED || row.state() == BundleState.REFUSED;
      ui.color(failed ? Look.RED : Look.YELLOW).tooltip(row.tooltip()).label(row.status());
    }
    ui.space(2);
    if (row.state() == null) {
      ui.space(60);
    } else if (ui.id(row.name()).width(60).textSize(11).button(paused ? "Start" : "Reload")) {
      try {
        Future<Boolean> unused = paused ? bundles.start(row.name()) : bundles.reload(row.name());
      } catch (UsageException refusal) {
        console.warn(String.valueOf(refusal.getMessage()));
      }
    }
    ui.endRow();
  }

  /** The game and its mods come first. The order ignores time, so that buttons stay in place. */
  private List<Row> list(List<String> names) {
    List<Row> all = new ArrayList<>();
    bundles.list().stream()
        .filter(bundle -> bundle.state() != BundleState.UNUSED)
        .sorted(Comparator.comparing(this::isEngines))
        .forEach(bundle -> all.add(rowOf(bundle, names)));
    int kernel = names.size() - 1;
    String tooltip = "Swaps, and all else between frames";
    all.add(new Row("kernel", kernel, null, "", tooltip, new Chip(graph.colorOf(kernel))));
    return all;
  }

  private boolean isEngines(BundleInfo bundle) {
    return engine.jars().stream().anyMatch(jar -> jar.engine() && jar.file().equals(bundle.file()));
  }

  private Row rowOf(BundleInfo bundle, List<String> names) {
    int index = bundle.state() == BundleState.REFUSED ? -1 : names.indexOf(bundle.name());
    String tooltip =
        bundle.detail().isEmpty()
            ? bundle.file().getFileName()
                + ", "
                + bundle.swaps()
                + (bundle.swaps() == 1 ? " swap" : " swaps")
            : bundle.detail();
    return new Row(
        bundle.name(),
        index,
        bundle.state(),
        bundle.state().name().toLowerCase(Locale.ROOT),
        tooltip,
        new Chip(index < 0 ? 0 : graph.colorOf(index)));
  }
}
