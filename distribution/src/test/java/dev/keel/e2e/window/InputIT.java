package dev.keel.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real keys and a real mouse, on one game. Keys are pressed by X key code, which is a position. */
@TestInstance(Lifecycle.PER_CLASS)
class InputIT {
  private static final int W = 25;
  private static final int A = 38;
  private static final int D = 40;
  private static final int SHIFT = 50;
  private static final int CONTROL = 37;

  private Desk desk;
  private Game game;

  @BeforeAll
  void start(@TempDir Path folder) {
    desk = Desk.bare(folder);
    game = Game.on(desk, folder);
    game.expect("focused", "true");
  }

  @AfterAll
  void stop() {
    try {
      game.quit();
    } finally {
      game.close();
      desk.close();
    }
  }

  @BeforeEach
  void comeToRest() {
    desk.run("setxkbmap", "us");
    desk.run("xset", "r", "off");
    desk.xdotool("keyup %d %d %d %d mouseup 1", W, A, D, SHIFT);
    game.tell("setCursor NORMAL");
    desk.pointAt(10, 20);
    game.expect("mouse", "10.0,20.0");
    game.forget();
  }

  @Test
  void aKeyIsPressedThenHeldThenReleased() {
    desk.xdotool("keydown %d", A);
    game.expect("held", "[A]");
    assertThat(game.ask("frames")).isEqualTo("+A");
    assertThat(game.ask("frames")).isEmpty();

    desk.xdotool("keyup %d", A);
    game.expect("held", "[]");
    assertThat(game.ask("frames")).isEqualTo("-A");
    assertThat(game.ask("events")).isEqualTo("+A 'a' -A");
  }

  @Test
  void aTapWithinOneFrameIsSeen() {
    game.withinOneFrame(() -> desk.xdotool("key %d click 3", A));
    assertThat(game.ask("frames")).isEqualTo("+A-A+RIGHT-RIGHT");
    assertThat(game.ask("held")).isEqualTo("[]");
  }

  @Test
  void autoRepeatTypesButDoesNotPress() {
    desk.run("xset", "r", "on", "r", "rate", "50", "50");
    desk.xdotool("keydown %d", A);
    game.collect("events", "+A 'a' ~A 'a' ~A 'a'");
    assertThat(game.ask("frames")).isEqualTo("+A");
  }

  @Test
  void keysOfEveryKindGoByPosition() {
    desk.xdotool("key Escape 10 19 49 94 65 36 113 111 119 67 76 90 104 108 133");
    assertThat(game.ask("events").split(" "))
        .filteredOn(word -> word.startsWith("+"))
        .containsExactly(
            "+ESCAPE",
            "+DIGIT_1",
            "+DIGIT_0",
            "+GRAVE",
            "+ISO_EXTRA",
            "+SPACE",
            "+ENTER",
            "+LEFT",
            "+UP",
            "+DELETE",
            "+F1",
            "+F10",
            "+KEYPAD_0",
            "+KEYPAD_ENTER",
            "+RIGHT_ALT",
            "+LEFT_SUPER");
  }

  @Test
  void eventsCarryTheirModifiers() {
    desk.xdotool(
        "keydown %d key %d keydown %d click 1 keyup %d %d", SHIFT, A, CONTROL, CONTROL, SHIFT);
    assertThat(game.ask("events")).contains("+A[SHIFT] 'A' -A", "+LEFT[SHIFT, CONTROL]@10.0,20.0");
  }

  @Test
  void onAzertyKeysStayInPlaceWhileLabelsAndTextChange() {
    assertThat(game.ask("labels W A SEMICOLON LEFT_SHIFT")).isEqualTo("[W, A, ;, Left Shift]");
    desk.run("setxkbmap", "fr");
    desk.xdotool("key %d 11 34 26", W); // z, é, then the dead key ^ and e
    assertThat(game.ask("events"))
        .isEqualTo("+W 'z' -W +DIGIT_2 'é' -DIGIT_2 +LEFT_BRACKET -LEFT_BRACKET +E 'ê' -E");
    game.expect("labels W A SEMICOLON LEFT_SHIFT DIGIT_2", "[Z, Q, M, Left Shift, É]");
  }

  @Test
  void aCyrillicLayoutTypesAndLabelsInCyrillic() {
    desk.run("setxkbmap", "ru");
    desk.xdotool("keydown %d key %d keyup %d", SHIFT, W, SHIFT);
    assertThat(game.ask("events")).contains("+W[SHIFT] 'Ц' -W");
    game.expect("labels W", "[Ц]");
  }

  @Test
  void theMouseMovesClicksAndScrolls() {
    desk.xdotool("mousemove_relative 30 5 mousedown 1");
    game.expect("held", "[LEFT]");
    desk.xdotool("mouseup 1 click 2 click 8 click 9 click 4 click 4 click 5 click 7");
    assertThat(game.ask("events"))
        .isEqualTo(
            "move(30.0,5.0)@40.0,25.0 +LEFT@40.0,25.0 -LEFT@40.0,25.0"
                + " +MIDDLE@40.0,25.0 -MIDDLE@40.0,25.0 +BACK@40.0,25.0 -BACK@40.0,25.0"
                + " +FORWARD@40.0,25.0 -FORWARD@40.0,25.0"
                + " wheel(0.0,1.0) wheel(0.0,1.0) wheel(0.0,-1.0) wheel(1.0,0.0)");
    assertThat(game.ask("motion")).isEqualTo("move 30.0,5.0 wheel 1.0,1.0");
    assertThat(game.ask("mouse")).isEqualTo("40.0,25.0");
  }

  @Test
  void comingBackIntoTheWindowElsewhereIsNoMotion() {
    desk.xdotool("mousemove 0 0");
    desk.pointAt(300, 200);
    game.expect("mouse", "300.0,200.0");
    assertThat(game.ask("motion")).isEqualTo("move 0.0,0.0 wheel 0.0,0.0");
  }

  @Test
  void aRelativeMouseIsUnboundedAndSurvivesSwaps() {
    // Away from the other tests: GLFW reports no move to the pixel where it last put the cursor.
    desk.pointAt(110, 120);
    game.ask("motion");
    game.tell("setCursor RELATIVE");
    assertThat(game.ask("motion")).isEqualTo("move 0.0,0.0 wheel 0.0,0.0");
    for (String bundle : List.of("input-glfw", "window-glfw")) {
      desk.xdotool("mousemove_relative -- 900 -700");
      game.reload(bundle);
    }
    desk.xdotool("mousemove_relative -- 900 -700");
    assertThat(game.ask("motion")).isEqualTo("move 2700.0,-2100.0 wheel 0.0,0.0");
    assertThat(game.ask("mouse")).isEqualTo("110.0,120.0");

    game.tell("setCursor NORMAL");
    assertThat(game.ask("motion")).isEqualTo("move 0.0,0.0 wheel 0.0,0.0");
    desk.xdotool("mousemove_relative 1 2");
    assertThat(game.ask("motion")).isEqualTo("move 1.0,2.0 wheel 0.0,0.0");
    assertThat(game.ask("mouse")).isEqualTo("111.0,122.0");
  }

  @Test
  void losingTheFocusReleasesEverything() {
    desk.xdotool("keydown %d mousedown 1", A);
    game.expect("held", "[A, LEFT]");
    desk.focusAnotherProgram();
    try {
      game.expect("focused", "false");
      assertThat(game.ask("held")).isEqualTo("[]");
      assertThat(game.ask("frames")).endsWith(" -A-LEFT");
      desk.xdotool("keyup %d mouseup 1", A);
    } finally {
      desk.focusWindow();
    }
    game.expect("focused", "true");
    assertThat(game.ask("frames")).isEmpty();
  }

  @Test
  void aMenuTakesNewKeysAndLeavesNoneStuck() {
    desk.xdotool("keydown %d", A);
    game.expect("held", "[A]");
    game.tell("openMenu");
    desk.xdotool("keyup %d key %d", A, D);
    game.tell("closeMenu");
    assertThat(game.ask("frames")).isEqualTo("+A -A");
  }

  @ParameterizedTest
  @ValueSource(strings = {"input-glfw", "window-glfw", Game.PROBE})
  void aKeyHeldAcrossASwapStaysHeldUntilItsRelease(String bundle) {
    desk.xdotool("keydown %d mousedown 1", A);
    game.expect("held", "[A, LEFT]");
    game.ask("frames");
    game.reload(bundle);
    assertThat(game.ask("held")).isEqualTo("[A, LEFT]");
    assertThat(game.ask("frames")).isEmpty();
    assertThat(game.ask("mouse")).isEqualTo("10.0,20.0");

    game.withinOneFrame(() -> desk.xdotool("keyup %d mouseup 1", A));
    assertThat(game.ask("frames")).isEqualTo("-A-LEFT");
    assertThat(game.ask("events")).isEqualTo("+A 'a' +LEFT@10.0,20.0 -A -LEFT@10.0,20.0");
  }

  @Test
  void noEventIsLostOrDoubledWhileBundlesAreSwapped() {
    CompletableFuture<Void> swaps =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 3; i++) {
                List.of("input-glfw", "window-glfw", Game.PROBE).forEach(game::reload);
              }
            });
    int rounds = 0;
    do {
      desk.xdotool(
          "key --delay 2 %d %d mousemove_relative 3 0 mousemove_relative -- -3 0 click --delay 2 4",
          A, D);
      rounds++;
    } while (!swaps.isDone());
    swaps.join();

    String round =
        "+A 'a' -A +D 'd' -D move(3.0,0.0)@13.0,20.0 move(-3.0,0.0)@10.0,20.0 wheel(0.0,1.0)";
    assertThat(game.ask("events")).isEqualTo(String.join(" ", Collections.nCopies(rounds, round)));
    assertThat(game.ask("motion")).isEqualTo("move 0.0,0.0 wheel 0.0," + (float) rounds);
  }

  @Test
  void aStoppedInputBundleCatchesUpWithNoFalsePress() {
    desk.xdotool("keydown %d", A);
    game.expect("held", "[A]");
    game.command("k.stop input-glfw");
    desk.xdotool("keyup %d keydown %d mousemove_relative 5 5", A, D);
    game.command("c.wait 2");
    game.command("k.start input-glfw");
    game.expect("held", "[D]");
    assertThat(game.ask("frames")).isEqualTo("+A -A");
    assertThat(game.ask("mouse")).isEqualTo("15.0,25.0");
  }

  @Test
  void aBrokenInputBundleIsRolledBackWithTheKeyStillHeld() {
    desk.xdotool("keydown %d", A);
    game.expect("held", "[A]");
    game.failToReplace("input-glfw");
    assertThat(game.ask("held")).isEqualTo("[A]");
    desk.xdotool("keyup %d", A);
    assertThat(game.ask("frames")).isEqualTo("+A -A");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 600})
  void exactlyOneFixedStepSeesAPressAtAnyStepRate(int rate) {
    game.command("e.set loop.stepRate " + rate);
    try {
      game.withinOneFrame(() -> desk.xdotool("key %d", A));
      assertThat(game.collect("steps", "+A-A")).isEqualTo("+A-A");
      desk.xdotool("keydown %d", D);
      assertThat(game.collect("steps", "+D")).isEqualTo("+D");
    } finally {
      game.command("e.set loop.stepRate 60");
    }
  }

  @Test
  void aPauseSavesUpReleasesButNoPresses() {
    desk.xdotool("keydown %d", A);
    game.collect("steps", "+A");
    game.command("e.set loop.timeScale 0");
    game.command("c.wait 2");
    desk.xdotool("keyup %d keydown %d", A, D);
    game.expect("held", "[D]");
    game.command("e.set loop.timeScale 1");
    assertThat(game.collect("steps", "-A")).isEqualTo("-A");
  }

  @Test
  void aFrameWithAKeyHeldAllocatesNothing() {
    desk.xdotool("keydown %d", A);
    game.expect("held", "[A]");
    // On Java 25 each native call allocates until it is compiled, which takes thousands of frames.
    List.of("k.stop render-soft", "k.stop render-gl", "e.set loop.focusedLimit 0")
        .forEach(game::command);
    try {
      game.expect("garbage", "[0]");
    } finally {
      List.of("e.set loop.focusedLimit auto", "k.start render-gl", "k.start render-soft")
          .forEach(game::command);
    }
  }
}
