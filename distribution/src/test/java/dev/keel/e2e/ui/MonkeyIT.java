package dev.keel.e2e.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.api.ui.Theme;
import dev.keel.api.ui.Ui;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Random input on random, changing UIs. Any exception in the bundle fails the test. */
class MonkeyIT extends Rig {
  private static final int ROUNDS = Integer.getInteger("keel.fuzz", 20);
  private static final List<String> WORDS =
      List.of("", "a", "same", "שלום abc", "A rather long line of words, which wraps");
  private static final List<Panel> PANELS =
      List.of(
          Panel.WINDOW.with(Trait.CLOSABLE),
          WINDOW,
          Panel.MENU,
          Panel.DIALOG,
          Panel.HUD.fill(1, 1),
          Panel.WINDOW.size(1, 1),
          Panel.MENU.virtual(300, 300));
  private static final List<Theme> THEMES =
      List.of(Theme.DARK, Theme.LIGHT.scaled(1.7f), Theme.DARK.scaled(0.01f));
  private static final List<Key> KEYS =
      List.of(
          Key.TAB,
          Key.TAB,
          Key.ENTER,
          Key.SPACE,
          Key.ESCAPE,
          Key.UP,
          Key.DOWN,
          Key.LEFT,
          Key.RIGHT,
          Key.HOME,
          Key.END,
          Key.PAGE_UP,
          Key.PAGE_DOWN,
          Key.BACKSPACE,
          Key.DELETE,
          Key.A,
          Key.V,
          Key.X,
          Key.Z);

  private int hidden;
  private int number;
  private int changes;
  private String text = "";

  @Test
  void nothingThrowsAndTheUiStillWorksAfterwards() {
    for (int round = 0; round < ROUNDS; round++) {
      long seed = round;
      Random monkey = new Random(-seed);
      puppet.play(ui -> windows(ui, new Random(seed * 7919)));
      for (int frame = 0; frame < 100; frame++) {
        hidden = monkey.nextInt(15) == 0 ? monkey.nextInt(9) : hidden;
        for (int events = monkey.nextInt(3); events > 0; events--) {
          act(monkey);
        }
        engine.step();
      }
      if (round % 20 == 10) {
        engine.reload("ui");
      }
    }
    assertThat(changes).as("widgets that the monkey changed").isGreaterThan(ROUNDS);

    engine.mouse().release(MouseButton.LEFT);
    clearScreen();
    show(ui -> button(ui, "alive"));
    press(Key.W);
    click("alive");
    assertThat(log).containsExactly("alive");
    assertThat(puppet.heard()).containsExactly("W");
  }

  private void act(Random monkey) {
    switch (monkey.nextInt(10)) {
      case 0, 1 -> moveTo(monkey.nextInt(450), monkey.nextInt(320));
      case 2, 3 -> queueClick();
      case 4 -> engine.mouse().press(MouseButton.LEFT);
      case 5 -> engine.mouse().scroll(monkey.nextInt(3) - 1, monkey.nextInt(9) - 4);
      case 6 -> {
        engine.mouse().press(MouseButton.RIGHT);
        engine.mouse().release(MouseButton.RIGHT);
        engine.keyboard().type(pick(monkey, WORDS));
      }
      case 7 -> queue(monkey.nextBoolean() ? Key.LEFT_CONTROL : Key.LEFT_SHIFT, pick(monkey, KEYS));
      default -> queue(pick(monkey, KEYS));
    }
  }

  private void windows(Ui ui, Random shape) {
    for (int i = shape.nextInt(3); i >= 0; i--) {
      Random own = new Random(shape.nextLong());
      if (own.nextInt(9) != hidden) {
        ui.theme(pick(own, THEMES)).beginWindow(pick(own, WORDS), pick(own, PANELS));
        ui.shortcut(Key.X);
        widgets(ui, own, 0);
        ui.endWindow();
      }
    }
  }

  private void widgets(Ui ui, Random shape, int depth) {
    for (int i = shape.nextInt(8 - 2 * depth); i >= 0; i--) {
      Random own = new Random(shape.nextLong());
      if (own.nextInt(9) != hidden) {
        switch (own.nextInt(12)) {
          case 0 -> ui.grow();
          case 1 -> ui.width(own.nextInt(3) * 200);
          case 2 -> ui.height(own.nextInt(3) * 100);
          case 3 -> ui.disabled(hidden % 2 == 0).tooltip("tip");
          default -> {}
        }
        if (depth < 3 && own.nextInt(3) == 0) {
          container(ui, own, depth + 1);
        } else {
          widget(ui, own);
        }
      }
    }
  }

  private void container(Ui ui, Random shape, int depth) {
    String name = pick(shape, WORDS);
    switch (shape.nextInt(5)) {
      case 0 -> {
        ui.beginRow();
        widgets(ui, shape, depth);
        ui.endRow();
      }
      case 1 -> {
        ui.beginScroll(name);
        widgets(ui, shape, depth);
        ui.endScroll();
      }
      case 2 -> {
        ui.beginList(name, hidden * hidden * 50, 20);
        for (int row = ui.firstVisible(); row < ui.endVisible(); row++) {
          widget(ui, new Random(row * 7919L));
        }
        ui.endList();
      }
      case 3 -> {
        if (ui.beginTree(name, shape.nextBoolean())) {
          widgets(ui, shape, depth);
          ui.endTree();
        }
      }
      default -> {
        if (ui.button(name) || ui.wasRightClicked()) {
          ui.openPopup(name);
        }
        if (ui.beginPopup(name)) {
          widgets(ui, shape, depth);
          ui.endPopup();
        }
      }
    }
  }

  private void widget(Ui ui, Random shape) {
    String label = pick(shape, WORDS);
    switch (shape.nextInt(12)) {
      case 0 -> ui.paragraph(label);
      case 1 -> ui.button(label);
      case 2 -> ui.checkBox(label, number % 2 == 0);
      case 3 -> ui.selectable(label, false);
      case 4 -> number = ui.tabs(number, WORDS.subList(0, hidden % 6));
      case 5 -> number = ui.slider(label, number, -hidden, hidden);
      case 6 -> number = ui.comboBox(label, number, WORDS.subList(0, hidden % 6));
      case 7 -> number = ui.colorPicker(label, number);
      case 8 -> number = ui.list(label, number, hidden * 9, row -> label);
      case 9 -> ui.slider(label, Float.NaN, -Float.MAX_VALUE, Float.MAX_VALUE);
      default -> text = ui.maxLength(200).textField(label, text);
    }
    changes += ui.wasChanged() ? 1 : 0;
  }

  private static <T> T pick(Random random, List<T> from) {
    return from.get(random.nextInt(from.size()));
  }
}
