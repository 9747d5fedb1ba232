package dev.keel.input;

import dev.keel.api.Clock;
import dev.keel.api.Keep;
import dev.keel.api.OptionalService;
import dev.keel.api.Phase;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.input.Input;
import dev.keel.api.input.InputListener;
import dev.keel.api.window.Surface;

/** Publishes {@link Input}, and feeds it and the listeners while there is a {@link Surface}. */
public final class InputPlugin implements Plugin {
  private static final int DISPATCH_PRIORITY = 900;

  @Keep private InputState state = new InputState();

  @Override
  public void start(PluginContext context) {
    OptionalService<Surface> surface = context.optional(Surface.class);
    Dispatcher dispatcher =
        new Dispatcher(state, context.track(InputListener.class), context::blame);
    GlfwDevices devices = new GlfwDevices(state, dispatcher, context.drawList());
    context.onLeave(devices::release);
    PolledInput input = new PolledInput(state, new KeyLabels(surface));
    context.publish(Input.class, input);

    Clock clock = context.clock();
    context.on(
        Phase.INPUT,
        Surface.POLL_PRIORITY + 1,
        delta -> {
          state.frame.clear();
          if (surface.isPresent()) {
            devices.beforePoll(surface.get().glfwWindow(), clock.frame());
          } else {
            dispatcher.releaseAll();
          }
        });
    context.on(
        Phase.INPUT,
        DISPATCH_PRIORITY,
        delta -> {
          devices.afterPoll();
          if (clock.delta() == 0) {
            // The click on "Resume" must not fire a shot. Releases wait, so nothing sticks.
            state.step.clearAllButReleases();
          }
        });
    context.on(Phase.FIXED_UPDATE, Integer.MAX_VALUE, delta -> input.beginStep());
    context.on(Phase.FIXED_UPDATE, Integer.MIN_VALUE, delta -> input.endStep());
  }
}
