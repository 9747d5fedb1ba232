package dev.keel.states;

import dev.keel.api.Event;
import dev.keel.api.OptionalService;
import dev.keel.api.input.Input;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.api.states.Loaded;
import dev.keel.api.states.WindowEvent;
import dev.keel.api.states.runner.Batch;
import dev.keel.api.states.runner.Entry;
import dev.keel.api.states.runner.StackStorage;
import dev.keel.api.window.Window;
import org.jspecify.annotations.Nullable;

/**
 * Tells states what has happened. Once a handler has asked for a change, the rest waits for the
 * next frame and the stack that it finds: two presses in one frame open a menu and close it, and
 * losing the focus by being minimised pauses once.
 */
final class Events {
  private final OptionalService<Window> window;
  private final OptionalService<Input> input;

  Events(OptionalService<Window> window, OptionalService<Input> input) {
    this.window = window;
    this.input = input;
  }

  void deliver(StackStorage stack) {
    int lowest = Reach.EVENTS.lowest(stack);
    int changes = stack.changes.size();
    tellWindow(stack, lowest, true);
    int left = stack.events.size();
    for (; left > 0 && stack.changes.size() == changes; left--) {
      route(stack, lowest, stack.events.remove());
    }
    if (left == 0) {
      releaseMissed(stack);
    }
    tellWindow(stack, lowest, false);
    tellLoads(stack, lowest);
  }

  private static void route(StackStorage stack, int lowest, Event event) {
    if (event instanceof InputEvent.KeyUp up) {
      release(stack, up.key(), event);
    } else if (event instanceof InputEvent.ButtonUp up) {
      release(stack, up.button(), event);
    } else if (event instanceof InputEvent || stack.entries.isEmpty() || top(stack).running) {
      offer(stack, lowest, event);
    } else {
      stack.events.add(event);
    }
  }

  private static void offer(StackStorage stack, int lowest, Event event) {
    for (int i = stack.entries.size() - 1; i >= lowest; i--) {
      Entry entry = stack.entries.get(i);
      if (entry.running && admit(entry, event) && entry.state.on(event)) {
        return;
      }
    }
  }

  /** Notes a press. The repeats of a key that went down elsewhere are not this state's. */
  private static boolean admit(Entry entry, Event event) {
    Enum<?> control = null;
    if (event instanceof InputEvent.KeyDown down) {
      if (down.repeat()) {
        return entry.held.contains(down.key());
      }
      control = down.key();
    } else if (event instanceof InputEvent.ButtonDown down) {
      control = down.button();
    }
    if (control != null && !entry.held.contains(control)) {
      entry.held.add(control);
    }
    return true;
  }

  private static void release(StackStorage stack, Enum<?> control, Event event) {
    for (int i = stack.entries.size() - 1; i >= 0; i--) {
      Entry entry = stack.entries.get(i);
      if (entry.running && entry.held.remove(control)) {
        entry.state.on(event);
      }
    }
  }

  /** Makes up for releases that came while the game was suspended, or the state was waiting. */
  private void releaseMissed(StackStorage stack) {
    for (int i = stack.entries.size() - 1; i >= 0; i--) {
      Entry entry = stack.entries.get(i);
      for (int at = entry.held.size() - 1; at >= 0 && entry.running; at--) {
        Event release = releaseIfUp(entry.held.get(at));
        if (release != null) {
          entry.held.remove(at);
          entry.state.on(release);
        }
      }
    }
  }

  private @Nullable Event releaseIfUp(Enum<?> control) {
    Input polled = input.isPresent() ? input.get() : null;
    if (control instanceof Key key) {
      return polled != null && polled.isHeld(key) ? null : new InputEvent.KeyUp(key);
    }
    MouseButton button = (MouseButton) control;
    if (polled == null) {
      return new InputEvent.ButtonUp(button, 0, 0);
    }
    return polled.isHeld(button)
        ? null
        : new InputEvent.ButtonUp(button, polled.mouseX(), polled.mouseY());
  }

  /**
   * @param gains whether to tell of the window's return, which comes before input, or of its loss
   */
  private void tellWindow(StackStorage stack, int lowest, boolean gains) {
    if (!window.isPresent()) {
      return;
    }
    boolean unfocused = !window.get().isFocused();
    boolean minimized = window.get().isMinimized();
    for (int i = stack.entries.size() - 1; i >= lowest; i--) {
      Entry entry = stack.entries.get(i);
      if (gains && !minimized && entry.minimized && mayTell(stack, entry)) {
        entry.minimized = false;
        entry.state.on(WindowEvent.RESTORED);
      }
      if (gains != unfocused && entry.unfocused != unfocused && mayTell(stack, entry)) {
        entry.unfocused = unfocused;
        entry.state.on(unfocused ? WindowEvent.FOCUS_LOST : WindowEvent.FOCUS_GAINED);
      }
      if (!gains && minimized && !entry.minimized && mayTell(stack, entry)) {
        entry.minimized = true;
        entry.state.on(WindowEvent.MINIMIZED);
      }
    }
  }

  private static void tellLoads(StackStorage stack, int lowest) {
    for (int i = stack.entries.size() - 1; i >= lowest; i--) {
      Entry entry = stack.entries.get(i);
      // A handler may begin another load. That one ends in a later frame, even if it is empty.
      for (int at = 0, left = entry.background.size(); left > 0; left--) {
        Batch batch = entry.background.get(at);
        if (mayTell(stack, entry) && Batches.isDone(batch)) {
          // If the store is away this throws, and the load has to be there when it is back.
          Loaded loaded = new Loaded(batch.name, Batches.end(stack, batch));
          entry.background.remove(at);
          entry.state.on(loaded);
        } else {
          at++;
        }
      }
    }
  }

  private static boolean mayTell(StackStorage stack, Entry entry) {
    return entry.running && stack.changes.isEmpty();
  }

  /** It runs only if all below it do. */
  private static Entry top(StackStorage stack) {
    return stack.entries.get(stack.entries.size() - 1);
  }
}
