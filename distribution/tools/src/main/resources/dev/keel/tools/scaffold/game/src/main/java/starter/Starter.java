package starter;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.states.StateStack;

/** Where the engine enters the game. META-INF/services/dev.keel.api.Plugin names this class. */
public final class Starter implements Plugin {
  // When you save a file, a field marked @Keep goes over to the new code, with all it refers to.
  @Keep final Play play = new Play();
  @Keep private final StateStack states = new StateStack(play);

  /** Runs when the game begins, and again for each new version of the code. */
  @Override
  public void start(PluginContext context) {
    context.publish(
        Command.class,
        Command.named("game.status")
            .help("Shows how the game stands.")
            .runs(call -> call.print(play.describe())));
    states.start(context);
  }
}
