package examples.arcade;

import dev.keel.api.Event;
import dev.keel.api.Keep;
import dev.keel.api.PluginContext;
import dev.keel.api.draw.Canvas;
import dev.keel.api.host.Settings;
import dev.keel.api.input.Key;
import dev.keel.api.render.Renderer;
import dev.keel.api.states.State;
import dev.keel.api.store.Store;
import dev.keel.api.ui.Placement;
import dev.keel.api.ui.Ui;
import dev.keel.api.window.Window;
import dev.keel.api.window.WindowMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A menu of settings. A change applies at once, and is stored when the menu closes. */
final class Options extends State {
  private static final List<String> RENDERERS = List.of("gl", "soft");
  private static final List<String> RENDERER_LABELS = List.of("OpenGL", "Software");
  private static final float[] PACES = {0.7f, 1, 1.4f};
  private static final List<String> PACE_LABELS = List.of("Gentle", "Normal", "Fierce");

  @Keep private final Arcade game;
  @Keep private final Map<String, String> changes = new LinkedHashMap<>();

  private Settings settings;
  private Store store;
  private Window window;
  private int renderer;

  Options(Arcade game) {
    this.game = game;
  }

  @Override
  public void wire(PluginContext context) {
    settings = context.require(Settings.class);
    store = context.require(Store.class);
    window = context.require(Window.class);
    context.onSettings(now -> renderer = RENDERERS.indexOf(now.getString(Renderer.SETTING)));
  }

  /** The title's stars fly on, so that the setting for them shows. A paused game stays paused. */
  @Override
  public boolean ticksBelow() {
    return true;
  }

  @Override
  public boolean on(Event event) {
    if (isPress(event, Key.ESCAPE)) {
      pop();
    }
    return true;
  }

  @Override
  public void render(Canvas canvas) {
    Ui ui = game.livery.beginMenu("options", Livery.WIDE);
    ui.align(Placement.CENTER).heading("Options");
    showGame(ui, game.tuning);
    ui.separator();
    showPicture(ui, game.tuning);
    ui.separator();
    if (ui.primary().button("Done")) {
      pop();
    }
    ui.endWindow();
  }

  @Override
  public void exit() {
    changes.forEach(store::setSetting);
  }

  private void showGame(Ui ui, Tuning tuning) {
    int pace = ui.comboBox("Enemies", paceOf(tuning), PACE_LABELS);
    if (ui.wasChanged()) {
      set("arcade.enemies.pace", PACES[pace]);
    }
    int lives = ui.tooltip("From the next game").slider("Ships", tuning.lives(), 1, 9);
    if (ui.wasChanged()) {
      set("arcade.ship.lives", lives);
    }
  }

  private void showPicture(Ui ui, Tuning tuning) {
    int shake = ui.slider("Shake", Math.round(tuning.shake()), 0, 40);
    if (ui.wasChanged()) {
      set("arcade.effects.shake", shake);
    }
    int stars = ui.slider("Stars", tuning.stars(), 0, 1000);
    if (ui.wasChanged()) {
      set("arcade.effects.stars", stars);
    }
    int chosen = ui.comboBox("Renderer", renderer, RENDERER_LABELS);
    if (ui.wasChanged()) {
      set(Renderer.SETTING, RENDERERS.get(chosen));
    }
    boolean full = ui.checkBox("Fullscreen", window.mode() != WindowMode.WINDOWED);
    if (ui.wasChanged()) {
      // The setting may hold this value already, since a key can change the window too.
      window.setMode(full ? WindowMode.BORDERLESS : WindowMode.WINDOWED);
      set("window.mode", full ? "borderless" : "windowed");
    }
  }

  private void set(String key, Object value) {
    settings.set(key, value.toString());
    changes.put(key, value.toString());
  }

  /** -1 for a pace that was set by other means. */
  private static int paceOf(Tuning tuning) {
    for (int i = 0; i < PACES.length; i++) {
      if (PACES[i] == tuning.enemyPace()) {
        return i;
      }
    }
    return -1;
  }
}
