package examples.arcade;

import dev.keel.api.PluginContext;
import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import dev.keel.api.text.Font;
import dev.keel.api.text.FontFile;
import dev.keel.api.ui.Ink;
import dev.keel.api.ui.Metric;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Theme;
import dev.keel.api.ui.Ui;

/** The look that the HUD and the menus share: the typeface, the colours and the panels. */
final class Livery {
  static final String TYPEFACE = Picture.FOLDER + "/neon.ttf";

  static final int BRIGHT = 0xeafcffff;
  static final int DIM = 0x9aa6e0ff;
  static final int PINK = 0xff5fb0ff;
  static final int GOLD = 0xffd45aff;
  static final int NIGHT = 0x0a0622ff;

  private static final Panel MENU = Panel.MENU.size(360, 0).virtual(Scene.FIELD);

  /** A menu below a logo or a banner. */
  static final Panel LOWER = MENU.at(0, 150);

  static final Panel OVER_THE_GAME = MENU.with(Panel.Trait.MODAL);
  static final Panel WIDE = OVER_THE_GAME.size(700, 0);

  final Asset<FontFile> file;
  final Font font;

  private final Ui ui;

  Livery(PluginContext context) {
    file = context.require(Assets.class).load(TYPEFACE, FontFile.class);
    font = Font.of(file);
    ui = context.require(Ui.class);
    ui.setTheme(
        Theme.DARK
            .scaled(1.6f)
            .with(font)
            .with(Metric.HEADING_SIZE, 44)
            .with(Ink.TEXT, BRIGHT)
            .with(Ink.TEXT_MUTED, DIM)
            .with(Ink.ACCENT, 0xc92a86ff)
            .with(Ink.SELECTION, 0xc92a8690)
            .with(Ink.FOCUS, Ship.COLOR)
            .with(Ink.WINDOW, 0x0a0622e0)
            .with(Ink.POPUP, 0x1b1346ff)
            .with(Ink.BORDER, 0x4a3aa0ff)
            .with(Ink.CONTROL, 0x261b5cff)
            .with(Ink.FIELD, 0x05031aff)
            .with(Ink.DIM, 0x05031499));
  }

  /** The caller declares the widgets and ends the window. */
  Ui beginMenu(String name, Panel panel) {
    ui.beginWindow(name, panel);
    return ui;
  }
}
