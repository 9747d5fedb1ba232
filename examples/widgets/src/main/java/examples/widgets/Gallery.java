package examples.widgets;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import dev.keel.api.draw.Canvas;
import dev.keel.api.input.Key;
import dev.keel.api.shapes.Shape;
import dev.keel.api.shapes.Shapes;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Theme;
import dev.keel.api.ui.Ui;

/** Every widget, in movable windows. The third theme follows its file as that changes. */
public final class Gallery implements Plugin {
  private static final Panel QUESTION = Panel.DIALOG.size(360, 0);

  @Keep private Options options = new Options();
  @Keep private Ship ship = new Ship();
  @Keep private StarMap map = new StarMap();
  @Keep private boolean asking;

  private final Shape sky = new Shape();

  @Override
  public void start(PluginContext context) {
    Ui ui = context.require(Ui.class);
    Shapes shapes = context.require(Shapes.class);
    Asset<Theme> ember = context.require(Assets.class).load("widgets/ember.theme", Theme.class);
    Radio radio = new Radio(shapes, context.clock());

    context.onUpdate(
        delta -> {
          ui.setTheme(
              switch (options.theme) {
                case 0 -> Theme.DARK;
                case 1 -> Theme.LIGHT;
                default -> ember.orElse(Theme.DARK);
              });
          map.show(ui);
          radio.show(ui, options.music);
          ship.show(ui);
          asking |= options.show(ui);
          if (asking) {
            ask(ui);
          }
        });
    context.onDraw(canvas -> drawSky(canvas, shapes));
  }

  private void ask(Ui ui) {
    ui.beginWindow("Reset the options?", QUESTION);
    ui.paragraph("Video, sound and controls go back to what they were at first.");
    ui.space(2);
    ui.beginRow();
    boolean escaped = ui.shortcut(Key.ESCAPE);
    if (ui.grow().button("Keep them") || escaped) {
      asking = false;
    }
    if (ui.grow().primary().button("Reset")) {
      options = new Options();
      asking = false;
    }
    ui.endRow();
    ui.endWindow();
  }

  private void drawSky(Canvas canvas, Shapes shapes) {
    sky.rect(canvas.width(), canvas.height()).linearGradient(1.1f, 0x1b2a52ff, 0x4a2a55ff);
    shapes.draw(canvas, sky);
  }
}
