package dev.keel.e2e.ui.rival;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** A second user of the UI, which makes the mistake that the file {@code mistake} names. */
public final class Rival implements Plugin {
  public static final Panel PLACE = Panel.MENU.anchor(1, 1).size(150, 60);

  @Keep public String text = "";

  @Override
  public void start(PluginContext context) {
    Ui ui = context.require(Ui.class);
    String mistake = mistake();
    context.onUpdate(
        delta -> {
          ui.beginWindow("Shop", PLACE);
          ui.beginRow();
          text = ui.textField("", text);
          switch (mistake) {
            case "throw" -> throw new IllegalStateException("out of stock");
            case "mismatch" -> ui.endWindow();
            case "null" -> ui.label(null);
            case "painter" ->
                ui.custom(
                    (canvas, width, height) -> {
                      canvas.save().translate(50, 50).layer(-5);
                      throw new IllegalStateException("out of paint");
                    });
            default -> {}
          }
          ui.endRow();
          if (!mistake.equals("unended")) {
            ui.endWindow();
          }
        });
  }

  private static String mistake() {
    try (InputStream in = Rival.class.getResourceAsStream("/mistake")) {
      return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }
}
