package dev.keel.input;

import dev.keel.api.Contribution;
import dev.keel.api.Keep;
import dev.keel.api.OptionalService;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.Published;
import dev.keel.api.input.Input;
import dev.keel.api.input.InputEvent;
import dev.keel.api.input.InputListener;
import dev.keel.api.window.CursorMode;
import dev.keel.api.window.Surface;
import dev.keel.api.window.Window;
import java.util.Queue;
import org.jspecify.annotations.NullMarked;

/**
 * The plugin of {@code input-glfw} under the test kit, which adds this class to its copy of that
 * bundle. A queue of the test's stands where GLFW does; the rest is the bundle's own code.
 */
@NullMarked
final class ScriptedInput implements Plugin {
  private static final int DISPATCH_PRIORITY = 900;

  @Keep private InputState state = new InputState();

  @Override
  public void start(PluginContext context) {
    OptionalService<Window> window = context.optional(Window.class);
    Published<?> queues = context.track(Queue.class);
    Dispatcher dispatcher =
        new Dispatcher(state, context.track(InputListener.class), context::blame);
    if (!context.isResuming()) {
      dispatcher.place(0, 0);
    }
    PolledInput input = new PolledInput(state, new KeyLabels(context.optional(Surface.class)));
    context.publish(Input.class, input);
    context.on(Phase.INPUT, Surface.POLL_PRIORITY + 1, delta -> state.frame.clear());
    context.on(
        Phase.INPUT,
        DISPATCH_PRIORITY,
        delta -> {
          state.cursor.relative =
              window.isPresent() && window.get().cursorMode() == CursorMode.RELATIVE;
          for (int i = 0; i < queues.all().size(); i++) {
            Contribution<?> queue = queues.all().get(i);
            if (queue.owner().equals("kernel")) {
              drain((Queue<?>) queue.value(), dispatcher);
            }
          }
          if (context.clock().delta() == 0) {
            state.step.clearAllButReleases();
          }
        });
    context.on(Phase.FIXED_UPDATE, Integer.MAX_VALUE, delta -> input.beginStep());
    context.on(Phase.FIXED_UPDATE, Integer.MIN_VALUE, delta -> input.endStep());
  }

  private static void drain(Queue<?> events, Dispatcher dispatcher) {
    for (Object event = events.poll(); event != null; event = events.poll()) {
      if (event instanceof InputEvent.KeyDown down) {
        dispatcher.press(Controls.of(down.key()), down.modifiers());
      } else if (event instanceof InputEvent.KeyUp up) {
        dispatcher.release(Controls.of(up.key()));
      } else if (event instanceof InputEvent.Text text) {
        dispatcher.type(text.codePoint());
      } else if (event instanceof InputEvent.ButtonDown down) {
        dispatcher.press(Controls.of(down.button()), down.modifiers());
      } else if (event instanceof InputEvent.ButtonUp up) {
        dispatcher.release(Controls.of(up.button()));
      } else if (event instanceof InputEvent.Move move) {
        dispatcher.move(move.x(), move.y());
      } else if (event instanceof InputEvent.Wheel wheel) {
        dispatcher.scroll(wheel.deltaX(), wheel.deltaY());
      }
    }
  }
}
