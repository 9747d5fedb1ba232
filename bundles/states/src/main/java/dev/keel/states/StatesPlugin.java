package dev.keel.states;

import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.host.Development;
import dev.keel.api.host.Engine;
import dev.keel.api.input.Input;
import dev.keel.api.states.LoadingScreen;
import dev.keel.api.states.StateStack;
import dev.keel.api.states.runner.StateRunner;
import dev.keel.api.text.Text;
import dev.keel.api.window.Window;

/** Publishes the {@link StateRunner} and its commands. */
public final class StatesPlugin implements Plugin {
  @Override
  public void start(PluginContext context) {
    Tasks tasks = new Tasks();
    Failures failures =
        new Failures(context.require(Engine.class), context.optional(Development.class));
    Screens screens = new Screens(context.track(LoadingScreen.class), context.optional(Text.class));
    Entrance entrance = new Entrance(tasks, failures);
    Events events = new Events(context.optional(Window.class), context.optional(Input.class));
    context.onSettings(
        settings -> {
          tasks.setBlocking(settings.getBoolean("loop.fixedStep"));
          failures.setDevelopment(settings.getBoolean("game.development"));
          screens.setGameName(settings.getString("game.name"));
        });

    context.publish(StateRunner.class, new Runner(entrance, tasks, events, screens));
    StateCommands.of(context.track(StateStack.class))
        .forEach(command -> context.publish(Command.class, command));
  }
}
