package dev.keel.ui;

import dev.keel.api.Keep;
import dev.keel.api.OptionalService;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.input.Input;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Key;
import dev.keel.api.shapes.Shapes;
import dev.keel.api.text.Text;
import dev.keel.api.ui.Ui;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.Window;
import dev.keel.ui.input.Backlog;
import dev.keel.ui.input.Router;
import dev.keel.ui.layout.Layout;
import dev.keel.ui.layout.Lettering;
import dev.keel.ui.paint.DeskPainter;
import dev.keel.ui.theme.ThemeLoader;
import dev.keel.ui.tree.Desk;
import dev.keel.ui.widgets.UiView;
import dev.keel.ui.widgets.Workbench;

/** Publishes {@link Ui} and the loader of themes, and takes input before the game does. */
public final class UiPlugin implements Plugin {
  @Keep private Desk desk = new Desk();
  @Keep private Backlog backlog = new Backlog();

  @Override
  public void start(PluginContext context) {
    Lettering lettering = new Lettering(context.require(Text.class));
    Shapes shapes = context.require(Shapes.class);
    OptionalService<Window> window = context.optional(Window.class);
    OptionalService<Input> input = context.optional(Input.class);
    Router router =
        new Router(
            desk,
            backlog,
            key -> input.isPresent() ? named(input.get().label(key), key) : key,
            () -> window.isPresent() && window.get().cursorMode() == CursorMode.RELATIVE);
    Workbench bench = new Workbench(desk, router, lettering, context.drawList(), window);
    DeskPainter painter =
        new DeskPainter(desk, context.drawList(), shapes, lettering, context::blame);
    Presenter presenter = new Presenter(desk, bench, new Layout(lettering), router, painter);

    context.onSettings(settings -> bench.zoom = (float) settings.getDouble("ui.scale"));
    context.on(Phase.INPUT, Integer.MAX_VALUE, delta -> router.catchUp());
    context.on(
        Phase.DRAW, Integer.MIN_VALUE, delta -> presenter.present(context.clock().unscaledDelta()));
    context.publish(InputListener.class, router, Ui.INPUT_RANK);
    context.publish(AssetLoader.class, new ThemeLoader());
    context.publish(Ui.class, new UiView(bench, context.owner()));
  }

  /** The key of a Latin letter. In other alphabets, shortcuts stay where they are on QWERTY. */
  private static Key named(String label, Key position) {
    boolean letter = label.length() == 1 && label.charAt(0) >= 'A' && label.charAt(0) <= 'Z';
    return letter ? Key.valueOf(label) : position;
  }
}
