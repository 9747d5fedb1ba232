package examples.widgets;

import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;
import java.util.function.IntFunction;

/** A tree, a list of a million rows and a context menu. */
final class StarMap {
  private static final int STARS = 1_000_000;
  private static final Panel PLACE =
      Panel.WINDOW.at(856, 32).size(392, 656).with(Panel.Trait.CLOSABLE);
  private static final Panel CORNER = Panel.HUD.anchor(1, 0).at(-28, 28);
  private static final String[] GREEK = {
    "Alpha", "Beta", "Gamma", "Delta", "Sigma", "Tau", "Omega"
  };
  private static final String[] SKIES = {"Lyrae", "Cygni", "Draconis", "Orionis", "Ceti"};

  private final transient StringBuilder row = new StringBuilder();
  private final transient IntFunction<CharSequence> names = this::nameOf;
  private boolean open = true;
  private String place = "Port Meridian";
  private int star = 2;

  void show(Ui ui) {
    if (!open) {
      ui.beginWindow("reopen", CORNER);
      open = ui.button("Star map");
      ui.endWindow();
      return;
    }
    ui.beginWindow("Star map", PLACE);
    open = !ui.wasCloseClicked();
    if (ui.initiallyOpen().beginTree("Inner worlds")) {
      if (ui.initiallyOpen().beginTree("Meridian")) {
        leaf(ui, "Port Meridian");
        leaf(ui, "The shipyards");
        ui.endTree();
      }
      leaf(ui, "Cinder");
      ui.endTree();
    }
    if (ui.beginTree("Ashen Belt")) {
      leaf(ui, "The silent beacon");
      ui.endTree();
    }
    ui.separator();
    ui.label("1,000,000 stars; right-click for a menu");
    star = ui.list("stars", star, STARS, names);
    if (ui.wasRightClicked()) {
      ui.openPopup("star");
    }
    if (ui.beginPopup("star")) {
      if (ui.selectable("Set course", false)) {
        place = "";
      }
      ui.disabled(true).selectable("Jump (no fuel)", false);
      ui.separator();
      if (ui.selectable("Choose none", false)) {
        star = -1;
      }
      ui.endPopup();
    }
    ui.endWindow();
  }

  private void leaf(Ui ui, String name) {
    if (ui.selectable(name, name.equals(place))) {
      place = name;
    }
  }

  /** One builder serves every row, since the UI copies the text. */
  private CharSequence nameOf(int index) {
    row.setLength(0);
    row.append(GREEK[index % GREEK.length]).append(' ').append(SKIES[index % SKIES.length]);
    return row.append(' ').append(index + 1);
  }
}
