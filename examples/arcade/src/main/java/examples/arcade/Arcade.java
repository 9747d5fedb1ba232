package examples.arcade;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.input.Input;

/**
 * The game's link to the engine. Rebuild the jar while it runs, and play goes on in the new code.
 */
public final class Arcade implements Plugin {
  // All that must outlive this version of the code hangs from these two fields.
  @Keep private World world;
  @Keep private Art art;

  private Tuning tuning;

  @Override
  public void start(PluginContext context) {
    tuning = Tuning.read(context.settings());
    // Not in the fields' initialisers, which run for every version, only to be overwritten.
    if (world == null) {
      world = new World(tuning);
    }
    if (art == null) {
      art = new Art();
    }

    Keyboard keyboard = new Keyboard(context.require(Input.class));
    Armoury armoury = new Armoury(context);
    Scene scene = new Scene(context.clock(), armoury);

    context.onSettings(settings -> tuning = Tuning.read(settings));
    context.onFixedUpdate(
        delta -> {
          keyboard.control(world, tuning);
          world.step(delta, tuning, armoury);
        });
    context.onDraw(canvas -> scene.draw(canvas, world, art, tuning));

    context.publish(
        Command.class,
        Command.named("arcade.status")
            .help("Shows the state of the game.")
            .runs(call -> call.print(world.describe())));
    context.publish(
        Command.class,
        Command.named("arcade.restart")
            .help("Drops all that is kept: starts from the seed, and paints the art anew.")
            .runs(
                call -> {
                  world = new World(tuning);
                  art = new Art();
                }));
  }
}
