package examples.widgets;

import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;
import java.util.List;

/** Tabs, combo boxes, sliders, check boxes and radio buttons. */
final class Options {
  private static final Panel PLACE = Panel.WINDOW.at(32, 32).size(392, 428);
  private static final List<String> PAGES = List.of("Video", "Sound", "Controls");
  private static final List<String> THEMES = List.of("Dark", "Light", "Ember (from a file)");
  private static final List<String> SIZES =
      List.of("1280 × 720", "1920 × 1080", "2560 × 1440", "3840 × 2160");
  private static final List<String> QUALITIES = List.of("Low", "Medium", "High");

  int theme;
  float music = 0.6f;
  private int page;
  private int size = 1;
  private int fieldOfView = 90;
  private int quality = 2;
  private float brightness = 0.75f;
  private float effects = 0.8f;
  private float sensitivity = 2.5f;
  private boolean vsync = true;
  private boolean blur;
  private boolean muted;
  private boolean inverted;

  /** Returns whether the user wants them reset. */
  boolean show(Ui ui) {
    ui.beginWindow("Options", PLACE);
    page = ui.tabs(page, PAGES);
    ui.space(0);
    switch (page) {
      case 0 -> video(ui);
      case 1 -> sound(ui);
      default -> controls(ui);
    }
    ui.grow().space(0);
    ui.beginRow();
    boolean reset = ui.tooltip("Asks before it changes anything").button("Reset…");
    ui.grow().space(0);
    ui.disabled(true).tooltip("There is nothing to undo").button("Undo");
    ui.primary().button("Apply");
    ui.endRow();
    ui.endWindow();
    return reset;
  }

  private void video(Ui ui) {
    theme = ui.comboBox("Theme", theme, THEMES);
    size = ui.comboBox("Resolution", size, SIZES);
    brightness = ui.slider("Brightness", brightness, 0, 1);
    fieldOfView = ui.slider("Field of view", fieldOfView, 60, 120);
    ui.separator();
    vsync =
        ui.tooltip("Waits for the monitor, so that no frame tears")
            .checkBox("Vertical sync", vsync);
    blur = ui.checkBox("Motion blur", blur);
    ui.beginRow();
    for (int i = 0; i < QUALITIES.size(); i++) {
      if (ui.grow().radio(QUALITIES.get(i), quality == i)) {
        quality = i;
      }
    }
    ui.endRow();
  }

  private void sound(Ui ui) {
    muted = ui.checkBox("Mute", muted);
    ui.disabled(muted).beginColumn();
    music = ui.slider("Music", music, 0, 1);
    effects = ui.slider("Effects", effects, 0, 1);
    ui.endColumn();
  }

  private void controls(Ui ui) {
    sensitivity = ui.slider("Sensitivity", sensitivity, 0.5f, 8);
    inverted = ui.checkBox("Invert the mouse", inverted);
    ui.separator();
    ui.paragraph(
        "Tab and the arrow keys move between widgets. Enter and Space work them, and Escape gives the keyboard back to the game.");
  }
}
