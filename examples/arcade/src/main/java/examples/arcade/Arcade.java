package examples.arcade;

import dev.keel.api.Keep;
import dev.keel.api.Plugin;
import dev.keel.api.PluginContext;
import dev.keel.api.console.Command;
import dev.keel.api.shapes.Shapes;
import dev.keel.api.states.StateStack;
import dev.keel.api.text.Text;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The game's link to the engine, and what its states share. Rebuild the jar while it runs, and play
 * goes on in the new code.
 */
public final class Arcade implements Plugin {
  // All that must outlive this version of the code hangs from these fields.
  @Keep private final StateStack states = new StateStack(new Title(this, Title.GLIMPSE));
  @Keep final HighScores scores = new HighScores();
  @Keep World world;
  @Keep private @Nullable Art art;
  @Keep private boolean repaint;

  Tuning tuning;
  Scene scene;
  Armoury armoury;
  Livery livery;
  Hud hud;

  @Override
  public void start(PluginContext context) {
    tuning = Tuning.read(context.settings());
    context.onSettings(settings -> tuning = Tuning.read(settings));
    // Not in the field's initialiser, which cannot know the settings.
    if (world == null) {
      world = new World(tuning);
    }
    scores.outlastLoads(context);
    armoury = new Armoury(context);
    scene = new Scene(context.clock(), armoury);
    livery = new Livery(context);
    hud = new Hud(context.require(Text.class), context.require(Shapes.class), livery);

    List.of(
            Command.named("arcade.status")
                .help("Shows the state of the game.")
                .runs(call -> call.print(world.describe())),
            Command.named("arcade.scores")
                .help("Shows the high scores.")
                .runs(call -> call.print(scores.describe())),
            Command.named("arcade.restart")
                .help("Skips the title, starts from the seed, and paints the sky anew.")
                .runs(call -> restart()),
            new Easel(context).command())
        .forEach(command -> context.publish(Command.class, command));
    states.start(context);
  }

  boolean needsArt() {
    return art == null || repaint;
  }

  /** It is there from the first state's {@code init}. */
  Art art() {
    return Objects.requireNonNull(art);
  }

  void setArt(Art art) {
    this.art = art;
    repaint = false;
  }

  private void restart() {
    repaint = true;
    states.change(new Play(this, true));
  }
}
