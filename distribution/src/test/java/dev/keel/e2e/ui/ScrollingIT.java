package dev.keel.e2e.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.input.Key;
import dev.keel.api.ui.Ui;
import org.junit.jupiter.api.Test;

/** Scroll areas and virtual lists. */
class ScrollingIT extends Rig {
  private int rows;
  private int chosen = -1;
  private int asked;
  private int first;
  private int end;
  private int jumpTo = -1;

  @Test
  void aListOfTwoBillionRowsAsksOnlyForThoseInViewAndIsExactAtItsEnd() {
    show(
        ui -> {
          asked = 0;
          chosen = ui.height(8 + 5 * 26).list("rows", chosen, Integer.MAX_VALUE, this::row);
          mark(ui, "list");
          if (ui.wasSubmitted()) {
            log.add("opened " + chosen);
          }
        });
    click("list", 20, 4 + 26 + 5);
    assertThat(chosen).isEqualTo(1);
    press(Key.END);
    press(Key.UP);
    assertThat(chosen).isEqualTo(Integer.MAX_VALUE - 2);
    assertThat(asked).isBetween(5, 14);

    pointAt("list", 20, 6);
    engine.mouse().scroll(0, 1);
    settle();
    queueClick();
    click("list", 20, 6);
    assertThat(log).containsExactly("opened " + (Integer.MAX_VALUE - 5 - 3));

    float bar = corner("list").x + 272 - 6;
    drag(bar, corner("list").y + 125, bar, 0);
    click("list", 20, 6);
    assertThat(chosen).isZero();
  }

  @Test
  void aLogOfUnevenRowsSticksToItsEndUntilTheUserScrollsUp() {
    rows = 1000;
    show(this::declareLog);
    assertThat(bottomOf(999)).isEqualTo(corner("log").y + 200 - 4);
    rows += 500;
    engine.step(2);
    assertThat(bottomOf(1499)).isEqualTo(corner("log").y + 200 - 4);

    pointAt("log", 20, 20);
    engine.mouse().scroll(0, 1);
    settle();
    assertThat(bottomOf(1499)).isEqualTo(corner("log").y + 200 - 4 + 78);
    rows += 500;
    settle();
    assertThat(bottomOf(1499)).isEqualTo(corner("log").y + 200 - 4 + 78);
    assertThat(end).isLessThan(1530);

    engine.mouse().scroll(0, -1000);
    settle();
    rows++;
    settle();
    assertThat(bottomOf(2000)).isEqualTo(corner("log").y + 200 - 4);
  }

  @Test
  void aRowIsScrolledToFromEitherSideAndAListMayShrinkToNothing() {
    rows = 1000;
    show(this::declareLog);
    jumpTo = 100;
    settle();
    assertThat(corner("row100").y).isEqualTo(corner("log").y + 4);
    jumpTo = 700;
    settle();
    assertThat(bottomOf(700)).isEqualTo(corner("log").y + 200 - 4);
    rows = 2;
    settle();
    assertThat(corner("row0").y).isEqualTo(corner("log").y + 4);
    rows = 0;
    settle();
    assertThat(end - first).isZero();
  }

  @Test
  void theFocusIsScrolledIntoViewAndWhatIsClippedCannotBeClicked() {
    show(
        ui -> {
          ui.height(100).beginScroll("area");
          mark(ui, "area");
          for (int i = 0; i < 20; i++) {
            button(ui, "b" + i);
          }
          ui.endScroll();
        });
    click("b4");
    assertThat(log).isEmpty();
    click("b0");
    press(Key.LEFT_SHIFT, Key.TAB);
    assertThat(corner("b19").y + 30).isEqualTo(corner("area").y + 100 - 8);
    press(Key.ENTER);
    assertThat(log).containsExactly("b0", "b19");
  }

  @Test
  void arrowKeysWalkThroughRowsThatDoNotExistYet() {
    show(
        ui -> {
          ui.height(100).beginList("rows", 500, 26);
          for (int i = ui.firstVisible(); i < ui.endVisible(); i++) {
            if (ui.selectable("same", false)) {
              log.add("row " + i);
            }
            mark(ui, "row" + i);
          }
          ui.endList();
        });
    click("row0");
    for (int i = 0; i < 30; i++) {
      queue(Key.DOWN);
    }
    queue(Key.ENTER);
    engine.step(70);
    assertThat(log).containsExactly("row 0", "row 30");
  }

  @Test
  void aWindowScrollsBothWaysWhenItsContentIsTooLarge() {
    show(ui -> button(ui.width(500).height(500), "large"));
    moveTo(100, 100);
    engine.mouse().scroll(1, -50);
    settle();
    assertThat(corner("large").x).isEqualTo(34 - 78);
    assertThat(corner("large").y + 500).isEqualTo(320 - 14);
    assertThat(puppet.heard()).isEmpty();
  }

  private void declareLog(Ui ui) {
    ui.height(200).stickToEnd().beginList("log", rows, 10);
    mark(ui, "log");
    if (jumpTo >= 0) {
      ui.scrollTo(jumpTo);
      jumpTo = -1;
    }
    first = ui.firstVisible();
    end = ui.endVisible();
    for (int i = first; i < end; i++) {
      ui.space(heightOf(i));
      mark(ui, "row" + i);
    }
    ui.endList();
  }

  private float bottomOf(int row) {
    return corner("row" + row).y + heightOf(row);
  }

  private static int heightOf(int row) {
    return 10 + 15 * (row % 4);
  }

  private String row(int index) {
    asked++;
    return "Row " + index;
  }
}
