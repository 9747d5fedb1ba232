package dev.keel.console.overlay;

import com.typesafe.config.Config;
import dev.keel.api.Contribution;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.host.FrameTimes;
import dev.keel.api.host.Scratch;
import dev.keel.api.host.Settings;
import dev.keel.api.render.RenderStatistics;
import dev.keel.api.render.Renderer;
import dev.keel.api.render.ResourceType;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.api.ui.Ui;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The debug toolbar along the right edge. It takes no keys, so the game can be played under it. */
final class Toolbar {
  private static final String WIREFRAME = "render.gl.wireframe";
  private static final float WIDTH = 310;
  private static final List<ResourceType> RESOURCES = List.of(ResourceType.values());

  private final PluginContext context;
  private final OverlayState overlay;
  private final Settings settings;
  private final Published<Renderer> renderers;
  private final FrameGraph graph;
  private final BundleTable bundles;
  private final StateTable states;
  private final RenderStatistics statistics = new RenderStatistics();
  private final Scratch scratch;
  private Panel panel =
      Panel.HUD.with(Trait.BACKGROUND).anchor(1, 0).fill(0, 1).onLayer(Panel.TOOL_LAYER);

  private @Nullable Config read;
  private boolean hasWireframe;
  private boolean wireframe;

  Toolbar(PluginContext context, OverlayState overlay) {
    this.context = context;
    this.overlay = overlay;
    settings = context.require(Settings.class);
    scratch = context.require(Scratch.class);
    renderers = context.track(Renderer.class);
    graph = new FrameGraph(context.require(FrameTimes.class));
    bundles = new BundleTable(context, graph);
    states = new StateTable(context);
  }

  static float widthFor(float screenWidth) {
    return (float) Math.floor(Math.min(WIDTH, screenWidth / 2));
  }

  void bundlesChanged() {
    bundles.outdate();
  }

  void declare(Ui ui, float screenWidth) {
    if (panel.width() != widthFor(screenWidth)) {
      panel = panel.size(widthFor(screenWidth), 0);
    }
    graph.update();
    ui.theme(Look.DOCKED).beginWindow("Toolbar", panel);
    declareRate(ui);
    graph.declare(ui);
    declareScale(ui);
    section(ui, "BUNDLES", "ms");
    bundles.declare(ui);
    section(ui, "STATES", "");
    states.declare(ui);
    declareRenderer(ui);
    ui.endWindow();
  }

  private void declareRate(Ui ui) {
    ui.beginRow();
    ui.id("rate").textSize(20).label(Figures.append(scratch.text(), graph.framesPerSecond(), 1));
    ui.grow().color(Look.MUTED).label("fps");
    ui.id("busy").textSize(20).label(Figures.append(scratch.text(), graph.busyMillis(), 1));
    ui.color(Look.MUTED).label("ms");
    ui.space(4);
    if (ui.width(26).tooltip("Closes the toolbar").button("\u00d7")) {
      overlay.open.remove(Part.TOOLBAR);
    }
    ui.endRow();
  }

  private void declareScale(Ui ui) {
    ui.beginRow();
    ui.id("scale").grow().textSize(11).color(Look.FAINT);
    ui.label(Figures.append(scratch.text().append("0 to "), graph.topMillis(), 1).append(" ms"));
    ui.id("span").textSize(11).color(graph.pointedAge() < 0 ? Look.FAINT : Look.YELLOW);
    if (graph.pointedAge() < 0) {
      ui.label(scratch.text().append("last ").append(FrameTimes.FRAMES).append(" frames"));
    } else {
      ui.label(scratch.text().append("held at frame -").append(graph.pointedAge() + 1));
    }
    ui.endRow();
  }

  @SuppressWarnings("ReferenceEquality") // The settings are the same object until they change.
  private void declareRenderer(Ui ui) {
    if (read != context.settings()) {
      read = context.settings();
      hasWireframe = read.hasPath(WIREFRAME);
      wireframe = hasWireframe && read.getBoolean(WIREFRAME);
    }
    List<Contribution<Renderer>> all = renderers.all();
    String name = all.isEmpty() ? "none" : all.get(0).value().name();
    section(ui, "RENDERER", name);
    if (!all.isEmpty() && measure(all.get(0).value())) {
      declareStatistics(ui);
    }
    ui.disabled(!hasWireframe || !name.equals("gl")).tooltip("Needs the renderer gl");
    if (ui.checkBox("Wireframe", wireframe) != wireframe) {
      wireframe = !wireframe;
      settings.set(WIREFRAME, Boolean.toString(wireframe));
    }
  }

  private boolean measure(Renderer renderer) {
    try {
      return renderer.measure(statistics);
    } catch (Throwable thrown) {
      context.blame(thrown);
      return false;
    }
  }

  private void declareStatistics(Ui ui) {
    long bytes = 0;
    for (int i = 0; i < RESOURCES.size(); i++) {
      bytes += statistics.bytes(RESOURCES.get(i));
    }
    StringBuilder label = scratch.text().append(statistics.drawCalls()).append(" draws, ");
    label.append(statistics.triangles()).append(" triangles, ");
    ui.id("statistics")
        .textSize(12)
        .label(Figures.append(label, bytes / 1048576.0, 1).append(" MiB"));
  }

  private static void section(Ui ui, String title, String aside) {
    ui.separator();
    ui.beginRow();
    ui.grow().textSize(11).color(Look.BLUE).label(title);
    ui.textSize(11).color(Look.MUTED).label(aside);
    ui.endRow();
  }
}
