package dev.keel.e2e.ui.typist;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;

/** A text field above a button, which print what they are given. */
public final class Typist implements Plugin {
  private static final Panel SCREEN = Panel.MENU.fill(1, 1);

  @Keep private String line = "";

  @Override
  public void start(PluginContext context) {
    Ui ui = context.require(Ui.class);
    context.onUpdate(
        delta -> {
          ui.beginWindow("typist", SCREEN);
          line = ui.textField("", line);
          if (ui.wasSubmitted()) {
            context.notice("line " + line);
            line = "";
          }
          if (ui.grow().button("Show")) {
            context.notice("shown " + line + "|");
          }
          ui.endWindow();
        });
  }
}
