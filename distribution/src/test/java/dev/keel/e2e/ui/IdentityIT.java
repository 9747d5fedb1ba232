package dev.keel.e2e.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Input reaches the entry that it was meant for, while labels and entries change. */
class IdentityIT extends Rig {
  private final List<String> cargo = new ArrayList<>(List.of("ore", "grain", "fuel"));
  private String label = "Cancel";
  private int chosen = 500;

  @Test
  void aPopupThatEveryEntryDeclaresIsThatOfTheEntryThatOpenedIt() {
    show(ui -> cargo.forEach(item -> entry(ui, item)));
    sell("grain");
    show(
        ui -> {
          ui.beginList("hold", cargo.size(), 26);
          for (int row = ui.firstVisible(); row < ui.endVisible(); row++) {
            entry(ui, cargo.get(row));
          }
          ui.endList();
        });
    sell("fuel");
    assertThat(log).containsExactly("grain", "fuel");
  }

  @Test
  void aRowWithAnIdKeepsTheCaretWhenAnotherIsInsertedAbove() {
    Map<String, String> notes = new HashMap<>();
    show(
        ui -> {
          ui.beginList("hold", cargo.size(), 30);
          for (int row = ui.firstVisible(); row < ui.endVisible(); row++) {
            String item = cargo.get(row);
            ui.id(item).beginRow();
            notes.put(item, ui.textField("", notes.getOrDefault(item, "")));
            mark(ui, item);
            ui.endRow();
          }
          ui.endList();
        });
    click("grain");
    type("da");
    cargo.add(0, "ice");
    settle();
    type("mp");
    assertThat(notes).containsEntry("grain", "damp").containsEntry("ore", "");
  }

  @Test
  void aButtonThatCountsInEveryFrameCanBeClicked() {
    show(
        Panel.MENU,
        ui -> {
          if (ui.button("Launch in " + (100_000 - 7 * engine.frames()))) {
            log.add("launch");
          }
        });
    drag(320, 200, 321, 200);
    press(Key.ENTER);
    assertThat(log).containsExactly("launch", "launch");
  }

  @Test
  void aPressDoesNotPassToAnotherButtonThatTakesItsPlace() {
    show(ui -> button(ui, label));
    pointAt("Cancel", 8, 8);
    engine.mouse().press(MouseButton.LEFT);
    engine.step();
    label = "Buy";
    engine.step();
    engine.mouse().release(MouseButton.LEFT);
    settle();
    assertThat(log).isEmpty();
  }

  @Test
  void aListShowsTheRowThatTheGameChoosesAndThenScrollsFreely() {
    show(
        ui -> {
          log.clear();
          chosen = ui.list("stars", chosen, 1000, row -> log.add("" + row) ? "star" : "");
          mark(ui, "list");
        });
    assertThat(log).contains("500");
    chosen = 900;
    settle();
    assertThat(log).contains("900");
    pointAt("list", 20, 20);
    engine.mouse().scroll(0, 30);
    settle();
    assertThat(log).contains("805").doesNotContain("900");
  }

  private void entry(Ui ui, String item) {
    ui.selectable(item, false);
    mark(ui, item);
    if (ui.wasRightClicked()) {
      ui.openPopup("menu");
    }
    if (ui.beginPopup("menu")) {
      if (ui.selectable("Sell", false)) {
        log.add(item);
      }
      ui.endPopup();
    }
  }

  private void sell(String item) {
    pointAt(item, 8, 8);
    engine.mouse().press(MouseButton.RIGHT);
    engine.mouse().release(MouseButton.RIGHT);
    settle();
    press(Key.ENTER);
  }
}
