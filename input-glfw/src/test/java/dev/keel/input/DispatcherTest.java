package dev.keel.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.Contribution;
import dev.keel.api.UsageException;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;
import dev.keel.api.input.MouseButton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class DispatcherTest {
  private static final int A = Controls.of(Key.A);
  private static final int LEFT = Controls.of(MouseButton.LEFT);
  private static final Set<Modifier> NONE = Set.of();

  private final InputState state = new InputState();
  private final List<Contribution<InputListener>> listeners = new ArrayList<>();
  private final List<Throwable> blamed = new ArrayList<>();
  private final Dispatcher dispatcher = new Dispatcher(state, () -> listeners, blamed::add);
  private final PolledInput input = new PolledInput(state, null);

  @Example
  void aTapWithinOneFrameIsSeen() {
    dispatcher.press(A, NONE);
    dispatcher.release(A);
    assertThat(input.wasPressed(Key.A)).isTrue();
    assertThat(input.wasReleased(Key.A)).isTrue();
    assertThat(input.isHeld(Key.A)).isFalse();
    assertThat(input.wasPressed(MouseButton.LEFT)).isFalse();
  }

  @Example
  void autoRepeatIsAnEventButNoPress() {
    List<InputEvent> heard = listen(false);
    dispatcher.press(A, NONE);
    state.frame.clear();
    dispatcher.press(A, NONE);
    assertThat(input.wasPressed(Key.A)).isFalse();
    assertThat(input.isHeld(Key.A)).isTrue();
    assertThat(heard)
        .containsExactly(
            new InputEvent.KeyDown(Key.A, NONE, false), new InputEvent.KeyDown(Key.A, NONE, true));
  }

  @Example
  void whatIsConsumedReachesNobodyElse() {
    listen(true);
    List<InputEvent> below = listen(false);
    dispatcher.place(1, 1);
    dispatcher.press(LEFT, NONE);
    dispatcher.type('a');
    dispatcher.move(5, 6);
    dispatcher.scroll(0, 1);

    assertThat(below).isEmpty();
    assertThat(input.isHeld(MouseButton.LEFT)).isFalse();
    assertThat(input.wasPressed(MouseButton.LEFT)).isFalse();
    assertThat(List.of(input.mouseDeltaX(), input.wheelY())).containsOnly(0f);
    assertThat(List.of(input.mouseX(), input.mouseY())).containsExactly(5f, 6f);
    dispatcher.release(LEFT);
    assertThat(input.wasReleased(MouseButton.LEFT)).isFalse();
  }

  @Example
  void aConsoleThatOpensCannotSwallowARelease() {
    dispatcher.press(A, NONE);
    listen(true);
    List<InputEvent> below = listen(false);
    dispatcher.release(A);
    assertThat(input.isHeld(Key.A)).isFalse();
    assertThat(input.wasReleased(Key.A)).isTrue();
    assertThat(below).containsExactly(new InputEvent.KeyUp(Key.A));
  }

  @Example
  void aListenerThatThrowsIsBlamedAndTheNextStillHears() {
    Error thrown = new StackOverflowError();
    listeners.add(
        new Contribution<>(
            "broken",
            event -> {
              throw thrown;
            }));
    List<InputEvent> below = listen(false);
    dispatcher.press(A, NONE);
    assertThat(blamed).containsExactly(thrown);
    assertThat(below).hasSize(1);
    assertThat(input.wasPressed(Key.A)).isTrue();
  }

  @Example
  void comingBackIntoTheWindowIsNoMotion() {
    dispatcher.place(10, 10);
    dispatcher.enter();
    dispatcher.move(600, 400);
    dispatcher.move(597, 402);
    assertThat(List.of(input.mouseDeltaX(), input.mouseDeltaY())).containsExactly(-3f, 2f);
  }

  @Example
  void relativeMotionStaysExactFarFromTheStart() {
    dispatcher.place(10, 20);
    state.cursor.relative = true;
    dispatcher.place(1e9, 0);
    dispatcher.move(1e9 + 0.25, 0);
    assertThat(input.mouseDeltaX()).isEqualTo(0.25f);
    assertThat(List.of(input.mouseX(), input.mouseY())).containsExactly(10f, 20f);
  }

  @Example
  void aNullIsTheCallersFault() {
    assertThatThrownBy(() -> input.isHeld((Key) null)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> input.wasPressed((MouseButton) null))
        .isInstanceOf(UsageException.class);
  }

  @Property(seed = "1", tries = 200)
  void aPressReachesOneFrameAndOneStep(
      @ForAll @Size(min = 1, max = 12) List<@IntRange(max = 3) Integer> stepsOfEachFrame) {
    dispatcher.press(A, NONE);
    dispatcher.scroll(0, 2);
    int frames = 0;
    int steps = 0;
    float wheel = 0;
    for (int count : stepsOfEachFrame) {
      for (int i = 0; i < count; i++) {
        input.beginStep();
        steps += input.wasPressed(Key.A) ? 1 : 0;
        wheel += input.wheelY();
        input.endStep();
      }
      frames += input.wasPressed(Key.A) ? 1 : 0;
      state.frame.clear();
    }
    int expected = stepsOfEachFrame.stream().anyMatch(count -> count > 0) ? 1 : 0;
    assertThat(frames).isEqualTo(1);
    assertThat(steps).isEqualTo(expected);
    assertThat(wheel).isEqualTo(2f * expected);
    dispatcher.release(A);
    state.frame.clear();
    state.step.clear();
  }

  @Example
  void theQueueKeepsTheOrderOfALongBurst() {
    List<InputEvent> heard = listen(false);
    List<InputEvent> typed = new ArrayList<>();
    EventQueue queue = new EventQueue();
    for (int c = 'a'; c < 'a' + 5000; c++) {
      queue.add(EventQueue.Kind.TEXT, c, 0, 0);
      typed.add(new InputEvent.Text(c));
    }
    queue.drainInto(dispatcher, 1, 1);
    queue.drainInto(dispatcher, 1, 1);
    assertThat(heard).isEqualTo(typed);
  }

  private List<InputEvent> listen(boolean consume) {
    List<InputEvent> heard = new ArrayList<>();
    listeners.add(new Contribution<>("test", event -> heard.add(event) && consume));
    return heard;
  }
}
