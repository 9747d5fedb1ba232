package dev.keel.states;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.Event;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.api.states.WindowEvent;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EventsTest {
  private record Answer(boolean yes) implements Event {}

  private final Rig rig = new Rig();
  private final Scripted play = new Scripted(rig, "play");
  private final Scripted pause = new Scripted(rig, "pause");

  @BeforeEach
  void start() {
    rig.start(play).frame();
  }

  private List<String> heard() {
    return rig.frame(" on ");
  }

  @Test
  void aKeyThatIsHeldWhenAMenuOpensIsReleasedWhereItWasPressed() {
    play.onPress(Key.P, () -> rig.stack.push(pause));
    rig.press(Key.W);
    rig.press(Key.P);
    assertThat(heard()).containsExactly("play on down W", "play on down P");

    rig.press(Key.P);
    rig.release(Key.P);
    rig.release(Key.W);
    rig.press(Key.S);
    rig.press(Key.S);
    assertThat(heard())
        .containsExactly("play on up P", "play on up W", "pause on down S", "pause on repeat S");

    pause.popSelf();
    rig.frame();
    rig.press(Key.S);
    rig.release(Key.S);
    assertThat(heard()).isEmpty();
  }

  @Test
  void aReleaseThatNobodyWasThereToHearIsMadeUp() {
    rig.press(Key.W);
    rig.down.add(MouseButton.LEFT);
    rig.hear(new InputEvent.ButtonDown(MouseButton.LEFT, Set.of(), 1, 2));
    rig.frame();
    assertThat(heard()).isEmpty();

    rig.down.clear();

    assertThat(heard())
        .containsExactly("play on ButtonUp[button=LEFT, x=0.0, y=0.0]", "play on up W");
    assertThat(heard()).isEmpty();
  }

  @Test
  void whatFollowsAChangeInOneFrameGoesToTheNewStack() {
    play.onPress(Key.P, () -> rig.stack.push(pause));
    pause.onPress(Key.P, pause::popSelf);
    for (int i = 0; i < 2; i++) {
      rig.press(Key.P);
      rig.release(Key.P);
    }

    assertThat(heard()).containsExactly("play on down P");
    assertThat(heard()).containsExactly("play on up P", "pause on down P");
    assertThat(heard()).isEmpty();
    assertThat(rig.labels()).containsExactly("play");
  }

  @Test
  void aStateThatPassesEventsCanStillHideOne() {
    pause.transparent().onEvent =
        event -> event instanceof InputEvent.KeyDown down && down.key() == Key.A;
    rig.stack.push(pause);
    rig.frame();
    rig.press(Key.A);
    rig.press(Key.B);
    rig.release(Key.A);

    assertThat(heard())
        .containsExactly("pause on down A", "pause on down B", "play on down B", "pause on up A");
  }

  @Test
  void beingMinimisedPausesOnceAndEachStateLearnsWhatItHasMissed() {
    play.onEvent =
        event -> {
          if (event == WindowEvent.FOCUS_LOST || event == WindowEvent.MINIMIZED) {
            rig.stack.push(new Scripted(rig, "pause"));
          }
          return false;
        };
    rig.focused = false;
    rig.minimized = true;
    assertThat(heard()).containsExactly("play on FOCUS_LOST");
    assertThat(heard()).containsExactly("pause on FOCUS_LOST", "pause on MINIMIZED");
    assertThat(heard()).isEmpty();

    rig.focused = true;
    rig.minimized = false;
    rig.press(Key.A);
    rig.stack.send(new Answer(true));
    assertThat(heard())
        .containsExactly("pause on RESTORED", "pause on FOCUS_GAINED", "pause on down A");
    rig.stack.pop();
    rig.frame();
    assertThat(heard()).containsExactly("play on FOCUS_GAINED");
  }

  @Test
  void aDialogsAnswerReachesTheStateBelowIt() {
    pause.onPress(
        Key.Y,
        () -> {
          rig.stack.send(new Answer(true));
          pause.popSelf();
        });
    rig.stack.push(pause);
    rig.frame();
    rig.press(Key.Y);

    assertThat(heard()).containsExactly("pause on down Y");
    assertThat(heard()).containsExactly("play on Answer[yes=true]");
  }

  @Test
  void whileAStateLoadsInputIsDroppedButTheGamesOwnEventsAndTheFocusWait() {
    rig.stack.change(pause.preloading(load -> load.texture("a.png")));
    rig.stack.send(new Answer(false));
    rig.frame();
    rig.press(Key.A);
    rig.focused = false;
    assertThat(heard()).isEmpty();

    rig.assets.finish("a.png");

    assertThat(heard()).containsExactly("pause on Answer[yes=false]", "pause on FOCUS_LOST");
  }

  @Test
  void aDialogThatAnswersInItsInitIsGoneWhenTheAnswerArrives() {
    pause.onInit =
        () -> {
          rig.stack.send(new Answer(true));
          pause.popSelf();
        };
    rig.stack.push(pause);

    assertThat(heard()).isEmpty();
    assertThat(heard()).isEmpty();
    assertThat(heard()).containsExactly("play on Answer[yes=true]");
  }
}
