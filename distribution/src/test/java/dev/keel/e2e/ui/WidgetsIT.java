package dev.keel.e2e.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.api.text.Markup;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Panel.Trait;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.Window;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;

/** Each widget and container, worked with the mouse and the keyboard. */
class WidgetsIT extends Rig {
  private boolean flag;
  private float level = 0.5f;
  private int number;

  @Test
  void aButtonFiresOnReleaseInsideAndNeverWhenDisabled() {
    show(
        ui -> {
          button(ui, "go");
          button(ui.disabled(true), "off");
        });
    Vector2f go = corner("go");
    drag(go.x + 5, go.y + 5, 500, 300);
    click("off");
    assertThat(log).isEmpty();
    click("go");
    press(Key.TAB);
    press(Key.SPACE);
    assertThat(log).containsExactly("go", "go");
    assertThat(puppet.heard()).isEmpty();
  }

  @Test
  void aWidgetNeedsNoWindowAndEqualLabelsAreToldApart() {
    play(
        ui -> {
          for (int i = 0; i < 3; i++) {
            if (ui.button("Buy")) {
              log.add("item " + i);
            }
            mark(ui, "buy" + i);
          }
        });
    click("buy1");
    press(Key.SPACE);
    assertThat(log).containsExactly("item 1");
    assertThat(puppet.heard()).containsExactly("SPACE");
  }

  @Test
  void checkBoxesRadiosAndTabsChoose() {
    List<String> pages = List.of("One", "Two", "Three");
    show(
        ui -> {
          flag = ui.checkBox("Flag", flag);
          mark(ui, "flag");
          number = ui.tabs(number, pages);
          mark(ui, "tabs");
          number = ui.radio("First", number == 0) ? 0 : number;
        });
    click("flag");
    assertThat(flag).isTrue();
    click("tabs", 70, 10);
    press(Key.RIGHT);
    assertThat(number).isEqualTo(2);
    press(Key.DOWN);
    press(Key.ENTER);
    assertThat(number).isZero();
  }

  @Test
  void slidersFollowTheMouseBeyondTheirEndsAndStepByKeys() {
    number = 500;
    show(
        ui -> {
          level = ui.slider("", level, 0.1f, 0.9f);
          mark(ui, "level");
          number = ui.slider("", number, Integer.MIN_VALUE, Integer.MAX_VALUE);
          mark(ui, "wide");
        });
    assertThat(number).isEqualTo(500);
    Vector2f at = corner("level");
    drag(at.x + 30, at.y + 10, 630, 390);
    assertThat(level).isEqualTo(0.9f);
    press(Key.LEFT);
    assertThat(level).isEqualTo(0.86f);
    press(Key.HOME);
    assertThat(level).isEqualTo(0.1f);
    press(Key.DOWN);
    press(Key.END);
    press(Key.RIGHT);
    assertThat(number).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void aComboBoxOpensAtItsChoiceAndClosesWithoutClickingThrough() {
    List<String> choices = IntStream.range(0, 5000).mapToObj(i -> "Choice " + i).toList();
    number = 3000;
    show(
        ui -> {
          button(ui, "above");
          number = ui.comboBox("Pick", number, choices);
          mark(ui, "combo");
        });
    click("combo");
    press(Key.DOWN);
    press(Key.ESCAPE);
    assertThat(number).isEqualTo(3000);
    press(Key.ENTER);
    press(Key.HOME);
    click("combo", 20, 30 + 8 + 2 * 26 + 10);
    assertThat(number).isEqualTo(2);
    press(Key.RIGHT);
    assertThat(number).isEqualTo(3);

    click("combo");
    click("above");
    assertThat(log).isEmpty();
    click("above");
    assertThat(log).containsExactly("above");
    assertThat(puppet.heard()).isEmpty();
  }

  @Test
  void aColourIsPickedByDraggingAndByDigits() {
    number = 0x008000ff;
    show(
        ui -> {
          number = ui.colorPicker("", number);
          mark(ui, "swatch");
        });
    click("swatch");
    Vector2f at = corner("swatch");
    drag(at.x + 50, at.y + 80, 630, 0);
    assertThat(number).isEqualTo(0x00ff00ff);
    press(Key.TAB);
    press(Key.HOME);
    assertThat(number).isEqualTo(0xff0000ff);
    press(Key.TAB);
    press(Key.HOME);
    assertThat(number).isEqualTo(0xff000000);
    press(Key.TAB);
    type("#12abcd80");
    assertThat(number).isEqualTo(0x12abcd80);
  }

  @Test
  void aTreeRemembersInnerNodesWhileAnOuterOneIsClosed() {
    show(
        ui -> {
          log.clear();
          boolean open = ui.initiallyOpen().beginTree("outer");
          mark(ui, "outer");
          if (open) {
            if (ui.beginTree("inner")) {
              log.add("leaf");
              ui.endTree();
            }
            ui.endTree();
          }
        });
    click("outer", 40, 26 + 10);
    assertThat(log).containsExactly("leaf");
    press(Key.UP);
    press(Key.LEFT);
    assertThat(log).isEmpty();
    press(Key.RIGHT);
    assertThat(log).containsExactly("leaf");
  }

  @Test
  void aContextMenuOpensAtTheMouseAndClosesOnAChoice() {
    show(
        ui -> {
          flag = ui.beginPopup("menu");
          if (flag) {
            if (ui.selectable("Delete", false)) {
              log.add("delete");
            }
            mark(ui, "delete");
            ui.endPopup();
          }
          ui.label("A file");
          mark(ui, "file");
          if (ui.wasRightClicked()) {
            ui.openPopup("menu");
          }
        });
    pointAt("file", 100, 5);
    engine.mouse().press(MouseButton.RIGHT);
    engine.mouse().release(MouseButton.RIGHT);
    settle();
    assertThat(corner("delete").x - corner("file").x).isEqualTo(104);
    click("delete");
    assertThat(log).containsExactly("delete");
    assertThat(flag).isFalse();
  }

  @Test
  void aLongCaptionLeavesHalfOfANarrowWindowToItsControl() {
    show(
        ui -> {
          ui.slider("A caption that is wider than the whole window", 0, 0, 1);
          mark(ui, "slider");
        });
    // The window is from 20 to 320, and 12 units lie between the two.
    assertThat(corner("slider").x).isEqualTo(176);
  }

  @Test
  void onlyMarkupHasLinks() {
    String source = "<a href=\"shop\">The shop</a>";
    Markup markup = new Markup(source);
    show(
        ui -> {
          String link = ui.markup(markup);
          if (link != null) {
            log.add(link);
          }
          mark(ui, "link");
        });
    click("link", 200, 8);
    click("link");
    assertThat(log).containsExactly("shop");
  }

  @Test
  void aWindowIsMovedResizedClosedAndComesBackAsItWas() {
    flag = true;
    Panel closable = WINDOW.with(Trait.CLOSABLE);
    play(
        ui -> {
          if (flag) {
            ui.beginWindow("Tools", closable);
            mark(ui, "window");
            flag = !ui.wasCloseClicked();
            ui.grow().space(0);
            ui.beginRow();
            ui.grow().space(0);
            button(ui.width(50), "corner");
            ui.endRow();
            ui.endWindow();
          }
        });
    drag(100, 30, 150, 60);
    assertThat(corner("window")).isEqualTo(new Vector2f(70, 50));
    drag(366, 346, 466, 246);
    assertThat(corner("corner")).isEqualTo(new Vector2f(470 - 14 - 50, 250 - 14 - 30));
    drag(69, 150, 639, 150);
    assertThat(corner("window").x).isEqualTo(470 - 120);

    click("window", 100, 17);
    assertThat(flag).isFalse();
    flag = true;
    settle();
    assertThat(corner("window")).isEqualTo(new Vector2f(350, 50));
    drag(370, 60, -500, -500);
    assertThat(corner("window")).isEqualTo(new Vector2f(64 - 120, 0));
  }

  @Test
  void aClickRaisesAWindowButNeverAboveAHigherLayer() {
    Panel tool = WINDOW.at(200, 20).onLayer(Panel.TOOL_LAYER);
    Panel second = WINDOW.at(100, 20);
    play(
        ui -> {
          for (Panel panel : List.of(tool, WINDOW, second)) {
            ui.beginWindow("at " + panel.x(), panel);
            button(ui, "at " + (int) panel.x());
            ui.endWindow();
          }
        });
    for (int x : new int[] {150, 50, 150, 250}) {
      click("at 20", x - 34, 8);
    }
    assertThat(log).containsExactly("at 100", "at 20", "at 20", "at 200");
  }

  @Test
  void aMenuIsCentredInItsFirstFrameAndClickedThroughItsViewport() {
    Panel menu = Panel.MENU.virtual(160, 200); // Twice the size, between bars of 160.
    Sprite red =
        Sprite.of(Texture.of(Pixels.generate(40, 20, (x, y) -> 0xff0000ff), Sampling.NEAREST));
    puppet.play(
        ui -> {
          ui.beginWindow("centred", menu);
          ui.width(80).image(red);
          button(ui, "play");
          ui.endWindow();
        });
    engine.step();
    Pixels shot = engine.screenshot();
    assertThat(shot.get(240, 122)).isEqualTo(shot.get(399, 201)).isEqualTo(0xff0000ff);
    assertThat(List.of(shot.get(239, 122), shot.get(400, 201), shot.get(240, 121)))
        .doesNotContain(0xff0000ff);
    engine.mouse().click(395, 270);
    assertThat(log).containsExactly("play");
  }

  @Test
  void theScaleSettingMovesWhatIsClickedAndACapturedMouseClicksNothing() {
    show(ui -> button(ui, "go"));
    Vector2f go = corner("go");
    engine.set("ui.scale", 2);
    engine.step();
    engine.mouse().click(go.x + 8, go.y + 8);
    assertThat(log).isEmpty();
    engine.step(2);
    engine.mouse().click(2 * go.x + 8, 2 * go.y + 8);
    assertThat(log).containsExactly("go");
    engine.set("ui.scale", 1);

    engine.service(Window.class).setCursorMode(CursorMode.RELATIVE);
    moveTo(go.x + 8, go.y + 8);
    settle();
    queueClick();
    engine.step();
    engine.service(Window.class).setCursorMode(CursorMode.NORMAL);
    assertThat(log).containsExactly("go");
    assertThat(puppet.heard()).containsExactly("button");
  }

  @Test
  void aCustomAreaIsClippedAndSeesTheShortestClick() {
    show(
        ui -> {
          ui.width(50)
              .height(20)
              .custom(
                  (canvas, width, height) ->
                      canvas.color(0x00ff00ff).noClip().rect(-99, -99, 999, 999));
          mark(ui, "area");
          if (ui.isPressed()) {
            log.add(ui.mouseX() + " " + ui.mouseY());
          }
        });
    click("area", 7, 9);
    assertThat(log).containsExactly("7.0 9.0");
    Pixels shot = engine.screenshot();
    assertThat(
            IntStream.range(0, 640 * 400)
                .filter(i -> shot.get(i % 640, i / 640) == 0x00ff00ff)
                .count())
        .isEqualTo(50 * 20);
  }

  @Test
  void aTooltipWaitsAndAppearsWhileTheGameIsPaused() {
    show(ui -> button(ui.disabled(true).tooltip("Not enough gold"), "buy"));
    engine.set("loop.timeScale", 0);
    pointAt("buy", 8, 8);
    engine.step(10);
    byte[] without = engine.screenshot().bytes();
    engine.step(15);
    assertThat(engine.screenshot().bytes()).isEqualTo(without);
    engine.step(10);
    assertThat(Arrays.mismatch(engine.screenshot().bytes(), without)).isNotNegative();
    engine.set("loop.timeScale", 1);
  }
}
