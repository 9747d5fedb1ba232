package dev.keel.e2e.window.probe;

import dev.keel.api.PluginContext;
import dev.keel.api.input.Input;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.input.Key;
import dev.keel.api.input.Modifier;
import dev.keel.api.input.MouseButton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What the probe saw since it was last asked: {@code +A} is a press and {@code -A} a release. */
final class Sightings {
  final List<String> events = new ArrayList<>();
  final List<String> frames = new ArrayList<>();
  final List<String> steps = new ArrayList<>();
  boolean menu;
  int closeRequests;
  private final float[] motion = new float[4];

  void watch(PluginContext context, Input input) {
    context.publish(InputListener.class, event -> menu, 1);
    context.publish(
        InputListener.class,
        event -> {
          events.add(describe(event));
          return false;
        });
    context.onFixedUpdate(delta -> poll(input, steps));
    context.onUpdate(
        delta -> {
          poll(input, frames);
          motion[0] += input.mouseDeltaX();
          motion[1] += input.mouseDeltaY();
          motion[2] += input.wheelX();
          motion[3] += input.wheelY();
        });
  }

  boolean refuseToClose() {
    closeRequests++;
    return false;
  }

  String takeMotion() {
    String sum = "move " + motion[0] + "," + motion[1] + " wheel " + motion[2] + "," + motion[3];
    Arrays.fill(motion, 0);
    return sum;
  }

  /** Adds one word for an interval in which anything happened. */
  private static void poll(Input input, List<String> log) {
    StringBuilder word = new StringBuilder();
    for (Key key : Key.values()) {
      word.append(input.wasPressed(key) ? "+" + key : "")
          .append(input.wasReleased(key) ? "-" + key : "");
    }
    for (MouseButton button : MouseButton.values()) {
      word.append(input.wasPressed(button) ? "+" + button : "")
          .append(input.wasReleased(button) ? "-" + button : "");
    }
    if (!word.isEmpty()) {
      log.add(word.toString());
    }
  }

  private static String describe(InputEvent event) {
    if (event instanceof InputEvent.KeyDown down) {
      return (down.repeat() ? "~" : "+") + down.key() + describe(down.modifiers());
    } else if (event instanceof InputEvent.KeyUp up) {
      return "-" + up.key();
    } else if (event instanceof InputEvent.Text text) {
      return "'" + text.text() + "'";
    } else if (event instanceof InputEvent.ButtonDown down) {
      return "+" + down.button() + describe(down.modifiers()) + "@" + down.x() + "," + down.y();
    } else if (event instanceof InputEvent.ButtonUp up) {
      return "-" + up.button() + "@" + up.x() + "," + up.y();
    } else if (event instanceof InputEvent.Move move) {
      return "move(" + move.deltaX() + "," + move.deltaY() + ")@" + move.x() + "," + move.y();
    } else if (event instanceof InputEvent.Wheel wheel) {
      return "wheel(" + wheel.deltaX() + "," + wheel.deltaY() + ")";
    }
    throw new AssertionError(event);
  }

  private static String describe(Set<Modifier> modifiers) {
    return modifiers.isEmpty() ? "" : new TreeSet<>(modifiers).toString();
  }
}
