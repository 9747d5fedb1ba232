package dev.keel.e2e.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.input.Input;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.api.ui.Ui;
import dev.keel.api.window.Window;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;

/** Text fields, navigation, the order of input, and what the game gets of it. */
class TypingIT extends Rig {
  private String text = "";
  private String other = "";
  private int caret;
  private boolean open;

  @Test
  void selectionClipboardAndUndo() {
    show(this::field);
    click("field");
    type("red green");
    press(Key.LEFT_CONTROL, Key.LEFT_SHIFT, Key.LEFT);
    press(Key.LEFT_CONTROL, Key.X);
    assertThat(engine.service(Window.class).clipboard()).isEqualTo("green");
    press(Key.HOME);
    press(Key.LEFT_CONTROL, Key.V);
    assertThat(text).isEqualTo("greenred ");
    press(Key.LEFT_CONTROL, Key.Z);
    press(Key.LEFT_CONTROL, Key.Z);
    assertThat(text).isEqualTo("red green");
    press(Key.LEFT_CONTROL, Key.Y);
    assertThat(text).isEqualTo("red ");
    assertThat(puppet.heard()).isEmpty();
  }

  @Test
  void theMouseSelectsByDraggingByWordAndAll() {
    text = "red green blue";
    show(this::field);
    pointAt("field", 55, 15);
    queueClick();
    queueClick();
    type("X");
    assertThat(text).isEqualTo("red X blue");
    drag(corner("field").x + 200, corner("field").y + 15, 0, 0);
    type("Y");
    assertThat(text).isEqualTo("Y");
  }

  @Test
  void editingGoesByGrapheme() {
    text = "ae\u0301👩\u200d👩\u200d👧🇩🇪z";
    show(this::field);
    click("field", 250, 15);
    press(Key.LEFT);
    press(Key.BACKSPACE);
    press(Key.BACKSPACE);
    assertThat(text).isEqualTo("ae\u0301z");
    press(Key.LEFT);
    assertThat(caret).isEqualTo(1);
    press(Key.DELETE);
    assertThat(text).isEqualTo("az");
  }

  @Test
  void arrowsMoveAsTheTextLiesOnTheScreen() {
    text = "שלום";
    show(this::field);
    click("field", 265, 15);
    assertThat(caret).isZero();
    press(Key.LEFT);
    assertThat(caret).isEqualTo(1);
    press(Key.LEFT_SHIFT, Key.LEFT);
    type("א");
    assertThat(text).isEqualTo("שאום");

    text = "ab שלום cd";
    settle();
    press(Key.HOME);
    for (int i = 0; i < text.length(); i++) {
      press(Key.RIGHT);
      log.add(String.valueOf(caret));
    }
    assertThat(String.join(" ", log)).isEqualTo("1 2 3 6 5 4 7 8 9 10");
  }

  @Test
  void aGameThatRewritesEachEditLeavesTheCaretWhereItIs() {
    text = "AD";
    show(
        ui -> {
          field(ui.maxLength(4));
          text = text.toUpperCase(Locale.ROOT);
        });
    click("field", 250, 15);
    press(Key.LEFT);
    engine.keyboard().type("b");
    type("cx");
    assertThat(text).isEqualTo("ABCD");
    press(Key.LEFT_CONTROL, Key.Z);
    assertThat(text).isEqualTo("AD");
  }

  @Test
  void hugeAndBrokenTextsAreShownAndLeftWhole() {
    String huge = "\ud800a\nb\0" + "x".repeat(300_000);
    text = huge;
    show(this::field);
    click("field");
    press(Key.END);
    type("y");
    press(Key.LEFT_CONTROL, Key.A);
    press(Key.LEFT_CONTROL, Key.C);
    assertThat(text).isSameAs(huge);
    press(Key.LEFT_CONTROL, Key.V);
    assertThat(text).hasSize(65_536).startsWith("\ud800a bx");
  }

  @Test
  void nothingIsLostOrReorderedWhenAllArrivesInOneFrame() {
    show(
        ui -> {
          // Declared before the fields that it reads.
          if (ui.button("save")) {
            log.add(text + "/" + other);
          }
          mark(ui, "save");
          field(ui);
          other = ui.textField("", other);
        });
    Vector2f save = corner("save");
    queueClick("save");
    queueClick("field");
    queue(Key.A);
    engine.keyboard().type("ab");
    queue(Key.TAB);
    engine.keyboard().type("cd");
    queue(Key.BACKSPACE);
    moveTo(save.x + 8, save.y + 8);
    for (int i = 0; i < 3; i++) {
      queueClick();
    }
    queue(Key.W);
    moveTo(600, 380);
    queueClick();
    queue(Key.SPACE);
    engine.step(20);

    assertThat(log).containsExactly("/", "ab/c", "ab/c", "ab/c");
    assertThat(puppet.heard()).containsExactly("W", "button", "SPACE");
  }

  @Test
  void aConsoleGetsLinesTypedInTheFrameThatOpensIt() {
    puppet.intercept(
        (ui, event) -> {
          boolean opens = !open && event instanceof InputEvent.KeyDown down && down.key() == Key.F6;
          if (opens) {
            open = true;
            ui.awaitWindow();
          }
          return opens;
        });
    play(
        ui -> {
          if (open) {
            ui.beginWindow("console", Panel.MENU);
            open = !ui.shortcut(Key.F7);
            field(ui);
            if (ui.wasSubmitted()) {
              log.add(text);
              text = "";
            } else if (ui.shortcut(Key.TAB)) {
              text += "()";
              ui.select(text.length() - 1, text.length() - 1);
            }
            ui.endWindow();
          }
        });
    engine.service(Window.class).setClipboard("ab");
    queue(Key.F6);
    for (Key key : new Key[] {Key.V, Key.ENTER, Key.V, Key.TAB, Key.V, Key.ENTER, Key.F7}) {
      queue(key == Key.V ? new Key[] {Key.LEFT_CONTROL, key} : new Key[] {key});
    }
    engine.step(15);
    assertThat(log).containsExactly("ab", "ab(ab)");
    assertThat(open).isFalse();
    assertThat(puppet.heard()).containsExactly("F7");
  }

  @Test
  void aKeyHeldWhileAFieldTakesTheKeyboardIsReleasedAndNotStuck() {
    Input input = engine.service(Input.class);
    show(this::field);
    engine.keyboard().press(Key.W);
    click("field");
    assertThat(input.isHeld(Key.W)).isTrue();
    engine.keyboard().release(Key.W);
    engine.keyboard().press(Key.S);
    engine.step();
    assertThat(input.isHeld(Key.W) || input.isHeld(Key.S)).isFalse();
    engine.keyboard().release(Key.S);
    press(Key.F5);
    press(Key.ESCAPE);
    press(Key.S);
    assertThat(puppet.heard()).containsExactly("W", "F5", "S");
  }

  @Test
  void aMenuWrapsRoundSkipsWhatIsDisabledAndKeepsItsPlaceWhenALabelChanges() {
    show(
        Panel.MENU,
        ui -> {
          button(ui, "play");
          button(ui.disabled(true), "load");
          open ^= ui.button(open ? "Sound: on" : "Sound: off");
          ui.beginRow();
          button(ui, "help");
          button(ui, "quit");
          ui.endRow();
        });
    for (Key key :
        new Key[] {
          Key.ENTER,
          Key.DOWN,
          Key.ENTER,
          Key.DOWN,
          Key.RIGHT,
          Key.ENTER,
          Key.DOWN,
          Key.SPACE,
          Key.UP,
          Key.ENTER,
          Key.ESCAPE,
          Key.P
        }) {
      press(key);
    }
    assertThat(log).containsExactly("play", "quit", "play", "help");
    assertThat(open).isTrue();
    assertThat(puppet.heard()).containsExactly("ESCAPE", "P");
  }

  @Test
  void aModalWindowBlocksWhatIsBelowAndGivesTheKeyboardBack() {
    play(
        ui -> {
          ui.beginWindow("below", Panel.MENU.anchor(0, 0));
          button(ui, "first");
          open |= ui.button("ask");
          ui.endWindow();
          if (open) {
            ui.beginWindow("sure?", Panel.DIALOG);
            open = !ui.button("ok");
            ui.endWindow();
          }
        });
    press(Key.DOWN);
    engine.keyboard().press(Key.ENTER);
    settle();
    engine.keyboard().press(Key.ENTER); // The keyboard's auto-repeat.
    engine.keyboard().release(Key.ENTER);
    click("first");
    assertThat(open).isTrue();
    press(Key.ENTER);
    assertThat(open).isFalse();
    press(Key.UP);
    press(Key.ENTER);
    assertThat(log).containsExactly("first");
    assertThat(puppet.heard()).isEmpty();
  }

  @Test
  void theEscapeThatClosesAListOpenedInTheSameFrameIsNotTheGames() {
    show(Panel.MENU, ui -> caret = ui.comboBox("", caret, List.of("a", "b", "c")));
    Stream.of(Key.ENTER, Key.DOWN, Key.ESCAPE, Key.ENTER, Key.END, Key.ENTER, Key.ESCAPE)
        .forEach(this::queue);
    engine.step(12);
    assertThat(caret).isEqualTo(2);
    assertThat(puppet.heard()).containsExactly("ESCAPE");
  }

  @Test
  void aPluginCanGiveAFieldTheKeyboardButNotTakeItFromAHigherLayer() {
    Panel tool = Panel.MENU.onLayer(Panel.TOOL_LAYER);
    open = true;
    play(
        ui -> {
          field(ui);
          ui.focus();
          if (open) {
            ui.beginWindow("tool", tool);
            other = ui.textField("", other);
            ui.endWindow();
          }
        });
    type("above");
    open = false;
    settle();
    type("below");
    assertThat(List.of(other, text)).containsExactly("above", "below");
  }

  @Test
  void aHudLetsTheMouseThroughExceptOnItsButtons() {
    Panel passive = WINDOW.at(300, 20).with(Trait.PASSIVE);
    play(
        ui -> {
          ui.label("Score: 100");
          mark(ui, "score");
          button(ui, "pause");
          ui.beginWindow("map", passive);
          button(ui, "ghost");
          ui.endWindow();
        });
    click("score");
    click("ghost");
    engine.mouse().scroll(0, 1);
    click("pause");
    assertThat(log).containsExactly("pause");
    assertThat(puppet.heard()).containsExactly("button", "button", "wheel");
  }

  @Test
  void aPasswordShowsOneDotForEachGraphemeAndGivesNothingAway() {
    Window window = engine.service(Window.class);
    window.setClipboard("before");
    show(ui -> field(ui.password()));
    text = "abcde";
    settle();
    byte[] five = engine.screenshot().bytes();
    text = "e\u0301 👩\u200d👧שW";
    settle();
    assertThat(Arrays.mismatch(engine.screenshot().bytes(), five)).isNegative();

    click("field", 250, 15);
    press(Key.LEFT);
    press(Key.LEFT);
    press(Key.LEFT);
    assertThat(caret).isEqualTo(3);
    press(Key.DELETE);
    press(Key.LEFT_CONTROL, Key.Z);
    press(Key.END);
    press(Key.LEFT_CONTROL, Key.LEFT_SHIFT, Key.LEFT);
    assertThat(caret).isZero();
    press(Key.LEFT_CONTROL, Key.C);
    press(Key.LEFT_CONTROL, Key.X);
    assertThat(text).isEqualTo("e\u0301 שW");
    press(Key.LEFT_CONTROL, Key.V);
    assertThat(text).isEqualTo("before");
  }

  @Test
  void aChatLineGivesTheKeyboardBackWhenItIsSent() {
    show(
        Panel.HUD,
        ui -> {
          field(ui);
          if (ui.wasSubmitted()) {
            ui.blur();
          }
        });
    click("field");
    press(Key.A);
    press(Key.ENTER);
    press(Key.W);
    assertThat(puppet.heard()).containsExactly("W");
  }

  @Test
  void aHeldKeyDoesNotRunOnAfterItsReleaseThoughTheMouseMoves() {
    show(Panel.MENU, ui -> caret += ui.shortcut(Key.F6) ? 1 : 0);
    for (int frame = 0; frame < 40; frame++) {
      engine.keyboard().press(Key.F6);
      moveTo(600, frame);
      engine.step();
    }
    engine.keyboard().release(Key.F6);
    int atRelease = caret;
    engine.step(40);
    assertThat(atRelease).isEqualTo(20);
    assertThat(caret).isLessThanOrEqualTo(atRelease + 1);
  }

  private void field(Ui ui) {
    text = ui.textField("", text);
    caret = ui.caret();
    mark(ui, "field");
  }
}
